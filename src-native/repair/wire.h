// The text in which repair's lists cross to JavaScript. lib/repair/wire.ts is the other side.
#pragma once

#include <string>

#include "repair/search.h"

namespace ucodec::repair {

// Between spaces, the true and the mistaken charset of each of `misreadings()`.
std::string writeMisreadings();

// The options are digits that are 1 or 0: whether remnants are replaced, whether the caller has named the true
// charsets, and for each misreading whether it is possible. With none of the last, those are that are tried unasked.
Options readOptions(std::string_view wire);

// The first line is the confidence in the rest. Then each patch has two lines. One has its start, its end, its
// confidence and the two charsets of each step, between spaces, and the other its text. Confidences are in thousandths.
std::u16string writeFindings(const Findings& findings);

}  // namespace ucodec::repair
