#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "detect/model/cost.h"
#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// A word with a character outside ASCII, and what it was if it has been misread.
struct RereadWord {
  size_t start = 0;
  size_t end = 0;
  // What could not be read again stays as it is.
  std::u16string text;
  // The same, with U+FFFD for what is left of each character that has lost a byte.
  std::u16string judged;
  // Some of it reads as something else.
  bool changes = false;
  // Some of it cannot have come from the misreading.
  bool hasStrays = false;
  // How often a stray touches a character that was read again.
  int seams = 0;
  // How many plain spaces were taken for no-break ones.
  int lostSpaces = 0;
};

// Turns `line` back into bytes, and reads those in their true charset. It leaves out the words that this neither
// changes nor contradicts.
std::vector<RereadWord> reread(std::u16string_view line, const Misreading& misreading);

// Whether a UTF-8 sequence may start somewhere in the line's bytes. It is much quicker than `reread`.
bool mayHoldUtf8(std::u16string_view line, const CodePage& readAs);

}  // namespace ucodec::repair
