#pragma once

#include <string_view>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/misreadings/suspects.h"

namespace ucodec::repair {

// The misreadings that are worth judging in full, by the form of the line's bytes. Most sound lines have none.
std::vector<const Misreading*> shortlist(std::u16string_view line, const Suspects& suspects, TextCost& costs);

// The same, of only the misreadings of one Latin charset as another.
std::vector<const Misreading*> shortlistLatin(std::u16string_view line, const Suspects& suspects);

}  // namespace ucodec::repair
