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
  // Some of it reads as something else, or as what is left of a UTF-8 sequence.
  bool changes = false;
  // Some of it cannot have come from the misreading.
  bool hasStrays = false;
  // How often a stray touches a character that was read again.
  int seams = 0;
  // How many characters stop short, with no `?` or U+FFFD for the rest.
  int cuts = 0;
  // How many plain spaces were taken for no-break ones.
  int lostSpaces = 0;
};

// Turns `line` back into bytes, and reads those in their true charset. It leaves out the words that this neither
// changes nor contradicts.
std::vector<RereadWord> reread(std::u16string_view line, const Misreading& misreading);

// How far a line's bytes have the form of UTF-8.
struct Utf8Form {
  // Whole or in part.
  size_t sequences = 0;
  // The characters outside ASCII that are in no sequence: those that the charset has, and those that it lacks.
  size_t strays = 0;
  size_t foreign = 0;
  // The strays that come straight after a different one.
  size_t crowdedStrays = 0;
  // The most whole sequences with no stray between them.
  size_t longestRun = 0;
  // Whether a whole sequence comes straight after three small letters of ASCII, which is rare in noise.
  bool isInWord = false;
  // Whether all is ASCII or whole sequences.
  bool isValid = true;
};

// It is much quicker than `reread`. With `mustBeValid` it stops at the first fault.
Utf8Form utf8FormOf(std::u16string_view line, const CodePage& readAs, bool mustBeValid);

}  // namespace ucodec::repair
