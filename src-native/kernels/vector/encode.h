// The encoding kernels, kLanes units at a time. Each stops before the first such block that holds anything unusual.
#pragma once

// The byte of each unit that is ASCII or in one of the map's pages, and zero for the others.
[[gnu::always_inline]] inline Lanes lookUpBytes(const UnitToByte& map, Lanes low, Lanes high) {
  Lanes bytes = ((low & 0x80) | high) == 0 ? (map.keepsAscii ? low : Lanes{}) : Lanes{};
  for (const char16_t page : map.pages) {
    const Lanes distance = (high ^ static_cast<uint8_t>(page >> 8)) | ((low ^ static_cast<uint8_t>(page)) & 0x80);
    if (kLookUpIsCheap || equalBits(distance, 0)) bytes = distance == 0 ? lookUp128(map.bytes + page, low) : bytes;
  }
  return bytes;
}

template <bool UsesRange>
inline Run encodeBytes(const char16_t* in, size_t size, uint8_t* out, const UnitToByte& givenMap) {
  const UnitToByte map = givenMap;
  size_t read = 0;
  for (; read + kLanes <= size; read += kLanes) {
    Lanes low, high;
    loadUnits(in + read, low, high);
    Lanes bytes = low;
    // The lanes that still need their byte.
    Bits rest = UsesRange || map.keepsAscii ? nonAsciiBits(low, high) : atLeastBits(low | high, 1);
    if (UsesRange) {
      const Lanes inRange = reinterpret_cast<Lanes>((high == map.range.high) & (membersOf(map.range.lows, low) != 0));
      bytes += inRange & map.range.step;
      rest &= ~topBits(inRange);
    }
    // After the range, an odd dash or quotation mark is looked up sooner by itself.
    if (UsesRange ? countOf(rest) > 2 : rest != 0) {
      bytes = lookUpBytes(map, low, high);
      rest &= equalBits(bytes, 0);
    }
    store(bytes, out + read);
    for (; rest; rest &= rest - 1) {
      const size_t at = read + firstOf(rest);
      if (!(out[at] = map.bytes[in[at]])) return {read, read};
    }
  }
  return {read, read};
}

inline Run encodeSingle(const char16_t* in, size_t size, uint8_t* out, const UnitToByte& map) {
  return (!kLookUpIsCheap && map.hasRange ? encodeBytes<true> : encodeBytes<false>)(in, size, out, map);
}

inline void storeCode(unsigned code, uint8_t* out) {
  const uint16_t leadFirst = __builtin_bswap16(static_cast<uint16_t>(code));
  std::memcpy(out, &leadFirst, sizeof leadFirst);
}

// Each earlier pair has made the output one longer than the input.
struct FillCode {
  const char16_t* in;
  uint8_t* out;
  const uint16_t* codes;

  bool operator()(size_t offset, size_t index) const {
    const unsigned code = codes[in[offset]];
    storeCode(code, out + offset + index);
    return code > 0xFF;
  }
};

// Lays a batch out with two bytes for each unit that is not ASCII, and then fills those in.
inline Run encodeDouble(const char16_t* in, size_t size, uint8_t* out, const UnitToPair& givenMap) {
  const UnitToPair map = givenMap;
  Run done = {};
  for (size_t batch = kFirstBatch; done.read + kLanes <= size; batch = nextBatch(batch)) {
    const char16_t* from = in + done.read;
    uint8_t* to = out + done.written;
    const size_t lastStart = std::min(batch, size - done.read) - kLanes;
    Places pairs;
    size_t read = 0;
    for (; read <= lastStart; read += kLanes) {
      Lanes low, high;
      loadUnits(from + read, low, high);
      const Bits nonAscii = nonAsciiBits(low, high);
      if (topBits(isOdd(low, map.odd)) & ~nonAscii) break;
      if (!kLookUpIsCheap && !nonAscii) {
        store(low, to + read + pairs.count);
        continue;
      }
      storePairs(low, low, nonAscii, to + read + pairs.count);
      pairs.add(nonAscii, read);
    }
    const size_t filled = pairs.fillAll(FillCode{from, to, map.codes});
    if (filled < pairs.count) return {done.read + pairs.offsets[filled], done.written + pairs.offsets[filled] + filled};
    done = {done.read + read, done.written + read + pairs.count};
    if (read <= lastStart) break;
  }
  return done;
}

// Finds the runs of a block in its bits, so that only the end of a run is a branch.
inline Run encodeJis(const char16_t* in, size_t size, uint8_t* out, const uint16_t* codes, bool& inKanji) {
  size_t read = 0, written = 0;
  for (; read + kLanes <= size; read += kLanes) {
    Lanes low, high;
    loadUnits(in + read, low, high);
    const Bits kanji = nonAsciiBits(low, high);
    if ((shiftBits(low) | equalBits(low, 0x1B)) & ~kanji) break;
    uint8_t ascii[2 * kLanes] = {};
    store(low, ascii);
    uint8_t* to = out + written;
    bool shifted = inKanji;
    int missing = 0;
    Bits switches = (kanji ^ (kanji << 1 | Bits{shifted})) & kAllLanes;
    for (size_t lane = 0;; switches &= switches - 1) {
      const size_t end = switches ? firstOf(switches) : kLanes;
      if (shifted) {
        for (; lane < end; ++lane, to += 2) {
          const int code = codes[in[read + lane]];
          missing |= code - 0x100;
          storeCode(code & 0x7F7F, to);
        }
      } else {
        store(load(ascii + lane), to);
        to += end - lane;
        lane = end;
      }
      if (!switches) break;
      shifted = !shifted;
      std::memcpy(to, shifted ? "\x1B$B" : "\x1B(B", 4);
      to += 3;
    }
    if (missing < 0) break;
    inKanji = shifted;
    written = static_cast<size_t>(to - out);
  }
  return {read, written};
}

//   00000aaa bbcccccc   110aaabb 10cccccc
//   aaaabbbb ccdddddd   1110aaaa 10bbbbcc 10dddddd
inline Run encodeUtf8(const char16_t* in, size_t size, uint8_t* out) {
  size_t read = 0, written = 0;
  for (; read + kLanes <= size; read += kLanes) {
    Lanes low, high;
    loadUnits(in + read, low, high);
    const Bits hasSecond = nonAsciiBits(low, high);
    if (!hasSecond) {
      store(low, out + written);
      written += kLanes;
      continue;
    }
    const Bits hasThird = atLeastBits(high, 0x08);
    const Lanes middle = ((high << 2) & 0x3C) | low >> 6;
    const Lanes last = (low & 0x3F) | 0x80;
    const Lanes first = ((low & 0x80) | high) == 0 ? low : middle | 0xC0;
    if (!hasThird) {
      storePairs(first, last, hasSecond, out + written);
    } else {
      if (surrogateBits(high)) break;
      storeTriples(high >= 0x08 ? high >> 4 | 0xE0 : first, high >= 0x08 ? middle | 0x80 : last, last, hasSecond,
                   hasThird, out + written);
    }
    written += kLanes + countOf(hasSecond) + countOf(hasThird);
  }
  return {read, written};
}
