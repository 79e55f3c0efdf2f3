#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "codec/span.h"

namespace ucodec::detect {

// Parts of an input are joined by a carriage return, which ASCII and EBCDIC agree on.
constexpr char kJoint = '\r';

constexpr uint8_t byteOf(char byte) { return static_cast<uint8_t>(byte); }

inline Bytes spanOf(std::string_view bytes) { return {reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()}; }

inline bool startsWith(std::string_view bytes, std::string_view prefix) {
  return bytes.substr(0, prefix.size()) == prefix;
}

constexpr bool isHigh(char byte) { return byteOf(byte) >= 0x80; }

constexpr bool isAsciiLetter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }

// The place of the first byte above 0x7F from `at` on, or the size of `bytes`.
inline size_t findHigh(std::string_view bytes, size_t at) {
  for (uint64_t word; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, bytes.data() + at, sizeof word);
    if ((word & 0x8080808080808080u) != 0) break;
  }
  while (at < bytes.size() && !isHigh(bytes[at])) ++at;
  return at;
}

}  // namespace ucodec::detect
