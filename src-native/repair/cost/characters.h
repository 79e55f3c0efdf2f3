#pragma once

#include <cstdint>

#include "detect/model/cost.h"
#include "detect/model/letters.h"

namespace ucodec::repair {

using detect::bits;
using detect::Cost;

enum class Kind : uint8_t {
  Letter,     // Of an alphabet that the models know.
  Syllable,   // A letter or mark of a script that they do not.
  Ideograph,  // Or anything else that only Chinese, Japanese and Korean use.
  Accent,     // Combines with the letter before it.
  Digit,
  Space,
  Opening,   // Stands before a word.
  Closing,   // Stands after a word.
  Joining,   // May touch a word on either side.
  Apart,     // Touches no word.
  Operator,  // Stands beside numbers and Greek variables.
  Box,
};

// What part a character plays in text, and how rare it is where the models have no word on that.
struct Character {
  Kind kind;
  // Equal for letters of one script, and for signs that come in groups. Latin is `detect::kLatinScript`.
  uint8_t family;
  // For a Letter: the one that the models are asked about.
  detect::Letter letter;
  detect::LetterCase letterCase;
  Cost cost;
  // What the first of its family in a text pays on top. A script's signs pay it until one of its letters has come.
  Cost firstUse;
};

// The families below this are the scripts of the models.
constexpr uint8_t kScriptFamilies = 32;
constexpr uint8_t kNoFamily = 0xFF;

// Whether legacy charsets have the character in two bytes, if at all.
constexpr bool mayBeDoubleByte(char16_t unit) { return unit >= 0x3000; }

Character characterOf(char32_t codePoint);

// Whether the lines of two box-drawing characters meet, or neither reaches for the other.
bool boxesFit(char32_t left, char32_t right);

}  // namespace ucodec::repair
