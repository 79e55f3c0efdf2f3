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
inline void lookUpUnits(const ByteToUnit& map, Lanes& low, Lanes& high) {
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

inline Run decodeSingle(const uint8_t* in, size_t size, char16_t* out, const ByteToUnit& map) {
  size_t read = 0;
  for (; read + kLanes <= size; read += kLanes) {
    Lanes low = load(in + read), high = {};
    lookUpUnits(map, low, high);
    if (equalBits(low & high, 0xFF)) break;
    storeUnits(low, high, out + read);
  }
  return {read, read};
}

// The first, third, fifth... bit of each run of bits. Adding a run's lowest bit clears the run, which tells the runs
// that start at an even lane from the others.
//
//   candidates  0111 0011 1100
//   result      0101 0001 0100
inline Bits everyOther(Bits candidates) {
  constexpr Bits kEven = 0x5555555555555555;
  const Bits runStarts = candidates & ~(candidates << 1);
  const Bits oddRuns = candidates & (candidates + (runStarts & kEven));
  return candidates & (oddRuns ^ kEven);
}

inline size_t loadPair(const uint8_t* in) {
  uint16_t pair;
  std::memcpy(&pair, in, sizeof pair);
  return __builtin_bswap32(pair) >> 16;
}

// Each earlier pair has made the output one shorter than the input.
struct FillUnit {
  const uint8_t* in;
  char16_t* out;
  const char16_t* units;

  bool operator()(size_t offset, size_t index) const {
    return (out[offset - index] = units[loadPair(in + offset)]) != kNoUnit;
  }
};

// Lays a batch out with one unit for each character, and then fills in those of the pairs.
inline Run decodeDouble(const uint8_t* in, size_t size, char16_t* out, const PairToUnit& givenMap) {
  const PairToUnit map = givenMap;
  Run done = {};
  for (size_t batch = kFirstBatch; done.read + kLanes + 1 <= size; batch = nextBatch(batch)) {
    const uint8_t* from = in + done.read;
    char16_t* to = out + done.written;
    const size_t lastStart = std::min(batch - kLanes, size - done.read - kLanes - 1);
    Places pairs;
    size_t read = 0, written = 0;
    Bits carriedTrail = 0;
    for (; read <= lastStart; read += kLanes) {
      Lanes low = load(from + read), high = {};
      const Bits nonAscii = topBits(low), odd = oddBits(low, map.odd);
      if (!kLookUpIsCheap && !(nonAscii | odd | carriedTrail)) {
        storeUnits(low, high, to + written);
        written += kLanes;
        continue;
      }
      const Bits singles = betweenBits(low, map.firstSingle, map.lastSingle);
      const Bits leads = everyOther(nonAscii & ~singles & ~carriedTrail);
      const Bits starts = ~(leads << 1 | carriedTrail) & kAllLanes;
      if (starts & (singles | odd)) {
        lookUpUnits(*map.singles, low, high);
        if (equalBits(low & high, 0xFF) & starts & ~leads) break;
      }
      storeChosenUnits(low, high, starts, to + written);
      pairs.add<kLanes / 2>(leads, read);
      written += countOf(starts);
      carriedTrail = leads >> (kLanes - 1);
    }
    const size_t filled = pairs.fillAll(FillUnit{from, to, map.units});
    if (filled < pairs.count) return {done.read + pairs.offsets[filled], done.written + pairs.offsets[filled] - filled};
    done = {done.read + read + static_cast<size_t>(carriedTrail), done.written + written};
    if (read <= lastStart) break;
  }
  return done;
}

// Bit n is the parity of bits 0 to n.
inline Bits runningParity(Bits bits) {
  for (size_t distance = 1; distance < kLanes; distance *= 2) bits ^= bits << distance;
  return bits;
}

// `out` holds one unit for each bit of `starts`. Fills in those of the `leads`, and says whether the table had them
// all.
inline bool lookUpPairs(const uint8_t* in, Bits starts, Bits leads, const char16_t* units, size_t highBits,
                        char16_t* out) {
  for (; leads; leads &= leads - 1) {
    const size_t lane = firstOf(leads);
    const char16_t unit = units[loadPair(in + lane) | highBits];
    if (unit == kNoUnit) return false;
    out[countOf(starts & below(lane))] = unit;
  }
  return true;
}

inline Run decodeJis(const uint8_t* in, size_t size, char16_t* out, const char16_t* units, JisShift& shift) {
  size_t read = 0, written = 0;
  while (read + kLanes + 2 <= size) {
    const Lanes bytes = load(in + read), next = load(in + read + 1);
    if (topBits(bytes | next) | shiftBits(bytes)) break;
    const Bits escapes = equalBits(bytes, 0x1B);
    if (!escapes && !shift.inKanji) {
      storeUnits(bytes, Lanes{}, out + written);
      read += kLanes;
      written += kLanes;
      shift.afterEscape = false;
      continue;
    }
    // Each escape has to be the one that leaves the current set, and to have text before it.
    const Bits kanji = (runningParity(escapes) ^ (shift.inKanji ? kAllLanes : 0)) & kAllLanes;
    const Bits expected = ((equalBits(next, '$') & kanji) | (equalBits(next, '(') & ~kanji)) &
                          equalBits(load(in + read + 2), 'B') & ~(escapes << 3 | Bits{shift.afterEscape});
    const Bits text = ~(escapes | escapes << 1 | escapes << 2) & kAllLanes;
    const Bits leads = everyOther(kanji & text);
    if (escapes & (~expected | leads << 1)) break;
    const Bits starts = text & ~(leads << 1);
    storeChosenUnits(bytes, Lanes{}, starts, out + written);
    if (!lookUpPairs(in + read, starts, leads, units, 0x8080, out + written)) break;
    written += countOf(starts);
    // A pair or an escape that starts in the last lanes ends past them.
    read += kLanes + static_cast<size_t>((leads >> (kLanes - 1)) + (escapes >> (kLanes - 2)));
    shift = {(kanji >> (kLanes - 1)) != 0, (escapes >> (kLanes - 3)) != 0};
  }
  return {read, written};
}

inline Run decodeShifted(const uint8_t* in, size_t size, char16_t* out, ShiftedToUnit map, bool& inPairs) {
  size_t read = 0, written = 0;
  while (read + kLanes + 1 <= size) {
    Lanes low = load(in + read), high = {};
    const Bits shifts = shiftBits(low);
    const Bits shifted = (runningParity(shifts) ^ (inPairs ? kAllLanes : 0)) & kAllLanes;
    const Bits leads = everyOther(shifted & ~shifts);
    // Each shift has to be the one that leaves the current state, between two characters.
    if (shifts & ((equalBits(low, 0x0E) ^ shifted) | leads << 1)) break;
    const Bits singles = ~(shifted | shifts) & kAllLanes;
    if (!map.singles) {
      if (topBits(low | load(in + read + 1)) | equalBits(low, 0x1B)) break;
    } else if (singles) {
      lookUpUnits(*map.singles, low, high);
      if (equalBits(low & high, 0xFF) & singles) break;
    }
    const Bits starts = singles | leads;
    storeChosenUnits(low, high, starts, out + written);
    if (!lookUpPairs(in + read, starts, leads, map.units, map.singles ? 0 : 0x8080, out + written)) break;
    written += countOf(starts);
    read += kLanes + static_cast<size_t>(leads >> (kLanes - 1));
    inPairs = (shifted >> (kLanes - 1)) != 0;
  }
  return {read, written};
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
  size_t copied = 0;
  for (; copied + kLanes <= units; copied += kLanes) {
    Lanes first, second;
    loadUnits(static_cast<const uint8_t*>(in) + 2 * copied, first, second);
    if (surrogateBits(fromBigEndian ? first : second)) break;
    uint8_t* to = static_cast<uint8_t*>(out) + 2 * copied;
    if (fromBigEndian == toBigEndian) {
      storeUnits(first, second, to);
    } else {
      storeUnits(second, first, to);
    }
  }
  return copied;
}
