// What mixed EBCDIC and ISO 2022 share: pairs that stand between shift-out and shift-in.
#pragma once

#include "codec/span.h"
#include "kernels/kernels.h"

namespace ucodec {

constexpr uint8_t kShiftOut = 0x0E, kShiftIn = 0x0F;

// Encodes for as long as `codeOf(unit)` gives a byte or a pair, and not 0. Spaces shift every few characters in Korean,
// so nothing here branches on the kind of code.
template <typename CodeOf>
Run encodeShifted(Text in, uint8_t* out, bool& inPairs, CodeOf codeOf) {
  uint8_t* to = out;
  size_t read = 0, wasPair = inPairs;
  for (; read < in.size; ++read) {
    const unsigned code = codeOf(in.data[read]);
    if (!code) break;
    const size_t isPair = code > 0xFF;
    *to = static_cast<uint8_t>(kShiftIn - isPair);
    to += isPair ^ wasPair;
    to[0] = static_cast<uint8_t>(code >> 8);
    to[isPair] = static_cast<uint8_t>(code);
    to += 1 + isPair;
    wasPair = isPair;
  }
  inPairs = wasPair;
  return {read, static_cast<size_t>(to - out)};
}

}  // namespace ucodec
