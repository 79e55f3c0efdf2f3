#pragma once

#include <cstddef>

#include "detect/model/alphabetic_model.h"

namespace ucodec::detect {

// Letters are also listed for their own sake: in order, as in a string for folding case, or one at a time, as in a
// keyboard map. Such a list says which letters a language has, and nothing of how it spells.

// What the order of a run of letters costs as a list, or `kImpossible` if it is plainly a word.
Cost listOrderCost(const Letter* letters, size_t length);

// What is added to that in one language, for the letters that it lacks.
Cost listLettersCost(const Letter* letters, size_t length, const AlphabeticModel& language);

// What it costs to choose a letter that stands alone.
Cost loneLetterCost(Letter letter, const AlphabeticModel& language);

}  // namespace ucodec::detect
