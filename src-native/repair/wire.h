// The text in which repair's lists cross to JavaScript. lib/repair/wire.ts is the other side.
#pragma once

#include <string>

#include "repair/repair.h"

namespace ucodec::repair {

// Between spaces, the true and the mistaken charset of each of `misreadings()`.
std::string writeMisreadings();

// A verdict is a confidence in thousandths, then the two charsets of each step, between spaces. The first line is that
// of the whole text. Then each patch has two lines: its start, end and verdict, and its text.
std::u16string writeFindings(const Findings& findings);

}  // namespace ucodec::repair
