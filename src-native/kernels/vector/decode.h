// The decoding kernels, a register at a time. Each stops before the first register that holds anything unusual.
#pragma once

inline size_t asciiLength(const uint8_t* in, size_t size) {
  size_t length = 0;
  for (; length + kLanes <= size; length += kLanes) {
    if (const Bits high = topBits(load(in + length))) return length + firstOf(high);
  }
  return length + kScalarKernels.asciiLength(in + length, size - length);
}

// Turns the bytes in `low` into their units.
[[gnu::always_inline]] inline void lookUpUnits(const ByteToUnit& map, Lanes& low, Lanes& high) {
  const Lanes bytes = low;
  if (!map.keepsAscii) {
    low = lookUp128(map.low, bytes);
    high = lookUp128(map.high, bytes);
  }
  if (kLookUpIsCheap || topBits(bytes)) {
    low = bytes >= 0x80 ? lookUp128(map.low + 0x80, bytes) : low;
    high = bytes >= 0x80 ? lookUp128(map.high + 0x80, bytes) : high;
  }
}

// Four shuffles in place of sixteen, for each register that has no exception.
[[gnu::noinline]] inline Run decodeRanges(const uint8_t* in, size_t size, char16_t* out, const ByteToUnit& map) {
  const ByteToUnit::Ranges ranges = map.ranges;
  size_t read = 0;
  for (; read + kLanes <= size; read += kLanes) {
    const Lanes bytes = load(in + read), rows = bytes >> 4;
    Lanes low = bytes + lookUp16(ranges.step, rows), high = lookUp16(ranges.high, rows);
    if (__builtin_expect(equalBits(membersOf(ranges.exceptions, bytes), 0) != kAllLanes, 0)) {
      low = bytes;
      high = Lanes{};
      lookUpUnits(map, low, high);
      if (equalBits(low & high, 0xFF)) break;
    }
    storeUnits(low, high, out + read);
  }
  return {read, read};
}

inline Run decodeSingle(const uint8_t* in, size_t size, char16_t* out, const ByteToUnit& map) {
  if (!kLookUpIsCheap && map.hasRanges) return decodeRanges(in, size, out, map);
  size_t read = 0;
  for (; read + kLanes <= size; read += kLanes) {
    Lanes low = load(in + read), high = {};
    lookUpUnits(map, low, high);
    if (equalBits(low & high, 0xFF)) break;
    storeUnits(low, high, out + read);
  }
  return {read, read};
}

// Works out in every lane the unit that a sequence starting there would have, and keeps the lanes where one does.
//
//   110aaabb 10cccccc            00000aaa bbcccccc
//   1110aaaa 10bbbbcc 10dddddd   aaaabbbb ccdddddd
inline Run decodeUtf8(const uint8_t* in, size_t size, char16_t* out) {
  size_t read = 0, written = 0;
  Bits carriedTrails = 0;
  for (; read + kLanes + 2 <= size; read += kLanes) {
    const Lanes first = load(in + read);
    const Bits nonAscii = topBits(first);
    if (!nonAscii) {
      storeUnits(first, Lanes{}, out + written);
      written += kLanes;
      continue;
    }
    const Lanes second = load(in + read + 1), third = load(in + read + 2);
    const Lanes beforeLast = first >= 0xE0 ? second : first;
    const Lanes last = first >= 0xE0 ? third : second;
    const Lanes middle = (beforeLast >> 2) & 0x0F;
    const Lanes high = first >= 0xE0 ? first << 4 | middle : first >= 0x80 ? middle : Lanes{};
    const Lanes low = first >= 0x80 ? beforeLast << 6 | (last & 0x3F) : first;

    const Bits leads = atLeastBits(first, 0xC2), longLeads = atLeastBits(first, 0xE0);
    const Bits trails = (leads << 1 | longLeads << 2 | carriedTrails) & kAllLanes;
    const Bits continued = equalBits(((second ^ 0x80) | (last ^ 0x80)) & 0xC0, 0);
    const Bits outOfRange = ~atLeastBits(high, 0x08) | surrogateBits(high) | atLeastBits(first, 0xF0);
    if ((trails ^ (nonAscii & ~leads)) | (leads & ~continued) | (longLeads & outOfRange)) break;

    storeChosenUnits(low, high, ~trails & kAllLanes, out + written);
    written += kLanes - countOf(trails);
    carriedTrails = leads >> (kLanes - 1) | longLeads >> (kLanes - 2);
  }
  return {read + countOf(carriedTrails), written};
}

inline size_t copyUtf16(const void* in, size_t units, void* out, bool fromBigEndian, bool toBigEndian) {
  using Units = uint16_t __attribute__((vector_size(kLanes)));
  const uint16_t topFive = fromBigEndian ? 0x00F8 : 0xF800, surrogate = fromBigEndian ? 0x00D8 : 0xD800;
  size_t copied = 0;
  for (; copied + kLanes <= units; copied += kLanes) {
    const uint8_t* from = static_cast<const uint8_t*>(in) + 2 * copied;
    Units front = reinterpret_cast<Units>(load(from)), back = reinterpret_cast<Units>(load(from + kLanes));
    if (topBits(reinterpret_cast<Lanes>(((front & topFive) == surrogate) | ((back & topFive) == surrogate)))) break;
    if (fromBigEndian != toBigEndian) {
      front = front << 8 | front >> 8;
      back = back << 8 | back >> 8;
    }
    uint8_t* to = static_cast<uint8_t*>(out) + 2 * copied;
    store(reinterpret_cast<Lanes>(front), to);
    store(reinterpret_cast<Lanes>(back), to + kLanes);
  }
  return copied;
}
