// The double-byte encoder works in batches: vector code lists the places that need the table, and one plain loop then
// looks them all up. A loop for each register would mispredict its end each time, and a gather is no faster than plain
// loads.
#pragma once

// Batches start short, so that little is wasted on damaged input.
constexpr size_t kFirstBatch = 64, kLongestBatch = 2048;

constexpr size_t nextBatch(size_t batch) { return batch * 4 < kLongestBatch ? batch * 4 : kLongestBatch; }

struct Places {
  char16_t offsets[kLongestBatch + kLanes];
  size_t count = 0;

  // `start` is the register's offset in the batch.
  void add(Bits lanes, size_t start) {
    storeLaneNumbers(lanes, start, offsets + count);
    count += countOf(lanes);
  }

  // Calls `fill(offset, index)` until it returns false, and returns the index there or `count`. Offsets are read
  // sixteen at a time, because where speculative store bypass is off, as in many clouds, each load waits for the
  // address of every earlier store.
  template <typename Fill>
  size_t fillAll(Fill fill) const {
    constexpr size_t kGroup = 16;
    size_t index = 0;
    for (; index + kGroup <= count; index += kGroup) {
      uint64_t group[kGroup / 4];
      std::memcpy(group, offsets + index, sizeof group);
      // Keeps the compiler from moving each read down to its use.
      __asm__ volatile("" : "+r"(group[0]), "+r"(group[1]), "+r"(group[2]), "+r"(group[3]));
#pragma GCC unroll 16
      for (size_t member = 0; member < kGroup; ++member) {
        if (!fill(group[member / 4] >> 16 * (member % 4) & 0xFFFF, index + member)) return index + member;
      }
    }
    while (index < count && fill(offsets[index], index)) ++index;
    return index;
  }
};
