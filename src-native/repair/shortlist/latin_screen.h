#pragma once

#include <string_view>
#include <vector>

#include "repair/misreadings/suspects.h"

namespace ucodec::repair {

// Of misreadings of one Latin charset as another, keeps those that give `line` letters that belong to one language
// more than its own do. Sound text has the letters of a language already, so little of it gets further than this.
void screenLatin(std::u16string_view line, const Suspects& suspects, std::vector<const Misreading*>& list);

}  // namespace ucodec::repair
