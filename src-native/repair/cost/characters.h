#pragma once

#include <cstdint>

#include "detect/model/cost.h"
#include "detect/model/letters.h"

namespace ucodec::repair {

using detect::bits;
using detect::Cost;

// How the language models are asked about a character. They know only the letters of legacy charsets, and repair
// meets all of Unicode.
struct Character {
  enum class Role : uint8_t {
    Letter,     // Of an alphabet that the models know, though they may lack this one.
    Accent,     // Combines with the letter before it.
    Ideograph,  // Or anything else that only Chinese, Japanese and Korean use.
    Other,      // The table of typography prices it.
  };

  Role role;
  // For a letter: itself, or one that stands in for it.
  char16_t known;
  // What a letter or an accent costs on top.
  Cost cost;
};

// Whether legacy charsets have the character in two bytes, if at all.
constexpr bool mayBeDoubleByte(char16_t unit) { return unit >= 0x3000; }
constexpr bool isOutsideAscii(char16_t unit) { return unit >= 0x80; }
constexpr bool isAsciiLetter(char32_t unit) { return (unit | 0x20) >= 'a' && (unit | 0x20) <= 'z'; }

Character characterOf(char32_t codePoint);

}  // namespace ucodec::repair
