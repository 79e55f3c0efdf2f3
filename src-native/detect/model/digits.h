#pragma once

#include <cstdint>

namespace ucodec::detect {

// One entry of a generated file: a name and two runs of digits, whose layout its reader describes.
struct Record {
  const char* tag;
  const char* first;
  const char* second;
};

// Reads the base-92 digits that scripts/detect/count/digits.js writes. Line breaks mean nothing.
class DigitReader {
 public:
  explicit DigitReader(const char* text) : next_(text) { skipBreaks(); }

  bool done() const { return *next_ == '\0'; }

  uint32_t number(int width) {
    uint32_t value = 0;
    while (width-- > 0) value = value * kBase + digit();
    return value;
  }

  uint8_t digit() {
    const auto value = static_cast<uint8_t>(*next_++ - kZero);
    if (*next_ < kZero) skipBreaks();
    return value;
  }

 private:
  static constexpr uint32_t kBase = 92;
  static constexpr char kZero = '#';

  void skipBreaks() {
    while (*next_ == '\n' || *next_ == '\r') ++next_;
  }

  const char* next_;
};

}  // namespace ucodec::detect
