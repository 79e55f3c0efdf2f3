#pragma once

#include <string_view>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/misreadings/suspects.h"

namespace ucodec::repair {

// Of misreadings of UTF-8, keeps those under which `line` has more sequences than chance would give it. Returns
// whether the line is so plainly UTF-8 that no other charset need be tried.
bool screenUtf8(std::u16string_view line, const Suspects& suspects, std::vector<const Misreading*>& list,
                TextCost& costs);

}  // namespace ucodec::repair
