// Base64 and hexadecimal digits, for the engines that spell bits as ASCII.
#pragma once

#include <cstdint>

namespace ucodec {

constexpr char kBase64Digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr char kHexDigits[] = "0123456789abcdef";

// Negative for anything else. `last` is the digit for 63, which each variant spells in its own way.
constexpr int base64Value(char32_t digit, char last = '/') {
  if (digit >= 'A' && digit <= 'Z') return static_cast<int>(digit - 'A');
  if (digit >= 'a' && digit <= 'z') return static_cast<int>(digit - 'a' + 26);
  if (digit >= '0' && digit <= '9') return static_cast<int>(digit - '0' + 52);
  return digit == '+' ? 62 : digit == static_cast<char32_t>(last) ? 63 : -1;
}

constexpr int hexValue(char32_t digit) {
  if (digit >= '0' && digit <= '9') return static_cast<int>(digit - '0');
  const char32_t lower = digit | 0x20;
  return lower >= 'a' && lower <= 'f' ? static_cast<int>(lower - 'a' + 10) : -1;
}

// Bits that go in and come out in groups of different sizes.
struct BitQueue {
  uint32_t bits = 0;
  uint32_t count = 0;

  void push(uint32_t value, uint32_t size) {
    bits = bits << size | value;
    count += size;
  }

  uint32_t pop(uint32_t size) {
    count -= size;
    const uint32_t value = bits >> count;
    bits &= (1u << count) - 1;
    return value;
  }
};

}  // namespace ucodec
