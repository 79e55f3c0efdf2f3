// The two sides of a table's entry.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "charsets/record.h"

namespace ucodec {

// One to four bytes: their count in the high half, and the bytes in the low half, first byte highest. So codes sort by
// length and then by value, and adding one gives the next code.
using Code = uint64_t;

constexpr Code kNoCode = 0;

constexpr Code makeCode(uint32_t bytes, size_t length) { return Code{length} << 32 | bytes; }
constexpr size_t lengthOf(Code code) { return static_cast<size_t>(code >> 32); }
constexpr uint32_t bytesOf(Code code) { return static_cast<uint32_t>(code); }

inline Code readCode(const uint8_t* in, size_t length) {
  uint32_t bytes = 0;
  for (size_t at = 0; at < length; ++at) bytes = bytes << 8 | in[at];
  return makeCode(bytes, length);
}

inline void writeCode(Code code, uint8_t*& out) {
  for (size_t left = lengthOf(code); left-- > 0;) *out++ = static_cast<uint8_t>(code >> 8 * left);
}

inline Code parseCode(std::string_view digits) { return makeCode(parseNumber(digits), digits.size() / 2); }

struct CodeRange {
  Code first;
  Code last;
};

// In ascending order, as records list them.
std::vector<CodeRange> parseRanges(const Record& record, std::string_view field);

bool contains(const std::vector<CodeRange>& ranges, Code code);

// What a code stands for: one code point, or two.
struct Meaning {
  char32_t first;
  char32_t second = 0;

  bool isOneUnit() const { return first < 0xFFFF && !second; }
};

Meaning parseMeaning(std::string_view text);

// `count` of gb18030's four-byte codes, which stand for consecutive code points.
struct PointerRange {
  uint32_t pointer;
  char32_t codePoint;
  uint32_t count;
};

std::vector<PointerRange> parsePointerRanges(const Record& record, std::string_view field);

}  // namespace ucodec
