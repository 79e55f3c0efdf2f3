// The portable set takes runs of ASCII, and so leaves every other character to the engines' own logic. That makes it
// the reference for the vector sets.
#include <cstring>

#include "kernels/sets.h"

namespace ucodec {
namespace {

size_t asciiLength(const uint8_t* in, size_t size) {
  size_t length = 0;
  for (uint64_t word; length + sizeof word <= size; length += sizeof word) {
    std::memcpy(&word, in + length, sizeof word);
    if (word & 0x8080808080808080) break;
  }
  while (length < size && in[length] < 0x80) ++length;
  return length;
}

template <typename From, typename To>
Run copyAscii(const From* in, size_t size, To* out, OddAscii odd = {}) {
  size_t length = 0;
  for (; length < size; ++length) {
    const From value = in[length];
    if (value >= 0x80 || value == odd.first || value == odd.second) break;
    out[length] = static_cast<To>(value);
  }
  return {length, length};
}

Run decodeSingle(const uint8_t* in, size_t size, char16_t* out, const ByteToUnit& map) {
  return map.keepsAscii ? copyAscii(in, size, out) : Run{};
}

Run decodeDouble(const uint8_t* in, size_t size, char16_t* out, const PairToUnit& map) {
  return copyAscii(in, size, out, map.odd);
}

Run decodeJis(const uint8_t*, size_t, char16_t*, const char16_t*, JisShift&) { return {}; }

Run decodeShifted(const uint8_t*, size_t, char16_t*, ShiftedToUnit, bool&) { return {}; }

Run decodeUtf8(const uint8_t* in, size_t size, char16_t* out) { return copyAscii(in, size, out); }

Run encodeSingle(const char16_t* in, size_t size, uint8_t* out, const UnitToByte& map) {
  return map.keepsAscii ? copyAscii(in, size, out) : Run{};
}

Run encodeDouble(const char16_t* in, size_t size, uint8_t* out, const UnitToPair& map) {
  return copyAscii(in, size, out, map.odd);
}

Run encodeJis(const char16_t*, size_t, uint8_t*, const uint16_t*, bool&) { return {}; }

Run encodeUtf8(const char16_t* in, size_t size, uint8_t* out) { return copyAscii(in, size, out); }

size_t copyUtf16(const void*, size_t, void*, bool, bool) { return 0; }

}  // namespace

const Kernels kScalarKernels = {"scalar",      1,          asciiLength,  decodeSingle, decodeDouble, decodeJis,
                                decodeShifted, decodeUtf8, encodeSingle, encodeDouble, encodeJis,    encodeUtf8,
                                copyUtf16};

}  // namespace ucodec
