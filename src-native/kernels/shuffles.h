// Byte shuffles that close the gaps in 16 bytes, for the instruction sets that cannot compress a register.
#pragma once

#include <cstddef>
#include <cstdint>

namespace ucodec {

struct Shuffles {
  alignas(16) uint8_t order[256][16];
  // How many bytes a shuffle keeps. Working that out is faster than reading it, since the next store depends on it.
  size_t fixedBytes;
  size_t bytesPerBit;

  constexpr size_t length(size_t key) const {
    return fixedBytes + bytesPerBit * static_cast<size_t>(__builtin_popcountll(key));
  }
};

// `keeps(key, byte)` says whether the shuffle for an 8-bit key keeps that byte.
template <typename Keeps>
constexpr Shuffles makeShuffles(size_t fixedBytes, size_t bytesPerBit, Keeps keeps) {
  Shuffles shuffles{{}, fixedBytes, bytesPerBit};
  for (unsigned key = 0; key < 256; ++key) {
    for (unsigned byte = 0, kept = 0; byte < 16; ++byte) {
      if (keeps(key, byte)) shuffles.order[key][kept++] = static_cast<uint8_t>(byte);
    }
  }
  return shuffles;
}

// Eight units; a bit of the key keeps one.
inline constexpr Shuffles kChosenUnits =
    makeShuffles(0, 2, [](unsigned key, unsigned byte) { return key >> byte / 2 & 1; });

// Eight pairs; a bit of the key keeps the second byte of one.
inline constexpr Shuffles kPairs =
    makeShuffles(8, 1, [](unsigned key, unsigned byte) { return byte % 2 == 0 || key >> byte / 2 & 1; });

// Four groups of four bytes. The key's low half keeps second bytes, and its high half third ones.
inline constexpr Shuffles kTriples = makeShuffles(
    4, 1, [](unsigned key, unsigned byte) { return byte % 4 == 0 || key >> (4 * (byte % 4 - 1) + byte / 4) & 1; });

constexpr size_t tripleKey(uint64_t hasSecond, uint64_t hasThird, size_t group) {
  // Joining the keys of all even groups at once, and of all odd ones, leaves a loop one shift for each.
  constexpr uint64_t kLowHalves = 0x0F0F0F0F;
  const size_t skipped = 4 * (group % 2);
  const uint64_t keys = (hasSecond >> skipped & kLowHalves) | (hasThird >> skipped & kLowHalves) << 4;
  return static_cast<size_t>(keys >> 8 * (group / 2) & 0xFF);
}

}  // namespace ucodec
