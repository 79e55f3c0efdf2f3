// Code points and their UTF-16 units.
#pragma once

#include <string>

#include "charsets/code.h"
#include "codec/span.h"

namespace ucodec {

constexpr char16_t kReplacementCharacter = 0xFFFD;
constexpr char16_t kByteOrderMark = 0xFEFF;

constexpr bool isSurrogate(char32_t value) { return (value & ~0x7FFu) == 0xD800; }
constexpr bool isHighSurrogate(char32_t value) { return (value & ~0x3FFu) == 0xD800; }
constexpr bool isLowSurrogate(char32_t value) { return (value & ~0x3FFu) == 0xDC00; }
constexpr bool isScalarValue(char32_t value) { return value <= 0x10FFFF && !isSurrogate(value); }

constexpr char16_t highSurrogateOf(char32_t codePoint) { return static_cast<char16_t>(0xD7C0 + (codePoint >> 10)); }
constexpr char16_t lowSurrogateOf(char32_t codePoint) { return static_cast<char16_t>(0xDC00 | (codePoint & 0x3FF)); }
constexpr char32_t joinSurrogates(char32_t high, char32_t low) { return (high - 0xD7C0) << 10 | (low & 0x3FF); }
constexpr size_t unitsIn(char32_t codePoint) { return codePoint > 0xFFFF ? 2 : 1; }

inline void writeUnits(char32_t codePoint, char16_t*& out) {
  if (codePoint > 0xFFFF) *out++ = highSurrogateOf(codePoint);
  *out++ = codePoint > 0xFFFF ? lowSurrogateOf(codePoint) : static_cast<char16_t>(codePoint);
}

inline void writeUnits(Meaning meaning, char16_t*& out) {
  writeUnits(meaning.first, out);
  if (meaning.second) writeUnits(meaning.second, out);
}

// A lone surrogate comes back as itself.
inline char32_t codePointAt(const char16_t* in, const char16_t* end) {
  return isHighSurrogate(in[0]) && in + 1 < end && isLowSurrogate(in[1]) ? joinSurrogates(in[0], in[1]) : in[0];
}

inline Text spanOf(std::u16string_view units) { return {units.data(), units.size()}; }

}  // namespace ucodec
