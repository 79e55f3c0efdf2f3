#pragma once

#include <string>

#include "repair/repair.h"

namespace ucodec::repair {

// The text in which findings cross to JavaScript. lib/repair/wire.ts is the other side.
//
// The first line is the confidence, in thousandths. Then each patch has two lines. One has, between spaces, its start,
// its end, its confidence, and the two charsets of each step. The other is its text.
std::u16string writeFindings(const Findings& findings);

}  // namespace ucodec::repair
