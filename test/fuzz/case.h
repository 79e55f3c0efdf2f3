// A fuzzer's input: two bytes choose charsets, two the policies and cuts, and the rest is converted.
#pragma once

#include <cstring>

#include "properties.h"

namespace ucodec::test {

struct Case {
  static constexpr size_t kHeader = 4;

  Case(const uint8_t* data, size_t size)
      : charset(pick(data[0])),
        other(pick(data[1])),
        seed(data[2] * 256u + data[3]),
        bytes{data + kHeader, size - kHeader} {}

  static const Charset& pick(uint8_t choice) { return *charsetsOfEachKind()[choice % charsetsOfEachKind().size()]; }

  std::u16string units() const {
    std::u16string text(bytes.size / 2, 0);
    std::memcpy(text.data(), bytes.data, 2 * text.size());
    return text;
  }

  const Charset& charset;
  const Charset& other;
  uint32_t seed;
  Bytes bytes;
};

}  // namespace ucodec::test
