// The primitives of vector/lanes.h in AVX2.
#include "kernels/sets.h"

#ifdef UCODEC_X86_KERNELS
#include <immintrin.h>

#include <algorithm>
#include <cstring>

#include "kernels/shuffles.h"

// Only what follows may use the wider instructions: the headers above are shared with code for any processor.
#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2,popcnt,movbe"))), apply_to = function)
#else
#pragma GCC target("avx2,bmi,bmi2,popcnt,movbe")
#endif

namespace ucodec {
namespace {

constexpr size_t kLanes = 32;
constexpr bool kLookUpIsCheap = false;
using Lanes = uint8_t __attribute__((vector_size(kLanes)));

inline __m256i raw(Lanes lanes) { return reinterpret_cast<__m256i>(lanes); }

inline uint64_t topBits(Lanes lanes) { return static_cast<uint32_t>(_mm256_movemask_epi8(raw(lanes))); }

inline uint64_t equalBits(Lanes lanes, uint8_t value) { return topBits(reinterpret_cast<Lanes>(lanes == value)); }

inline uint64_t atLeastBits(Lanes lanes, uint8_t value) { return topBits(reinterpret_cast<Lanes>(lanes >= value)); }

inline Lanes spread(uint64_t bits) {
  const __m256i ownByte = _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
  const __m256i ownBit = _mm256_set1_epi64x(static_cast<int64_t>(0x8040201008040201));
  const __m256i bytes = _mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int32_t>(bits)), ownByte);
  return reinterpret_cast<Lanes>(_mm256_cmpeq_epi8(bytes & ownBit, ownBit));
}

inline __m128i load16(const uint8_t* in) { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(in)); }

// A shuffle reaches 16 entries, so each further bit of the index chooses between two halves of the table.
template <int IndexBits>
inline __m256i lookUp(const uint8_t* table, __m256i index) {
  if constexpr (IndexBits == 4) {
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load16(table)), index);
  } else {
    return _mm256_blendv_epi8(lookUp<IndexBits - 1>(table, index),
                              lookUp<IndexBits - 1>(table + (1 << (IndexBits - 1)), index),
                              _mm256_slli_epi16(index, 8 - IndexBits));
  }
}

inline Lanes lookUp16(const uint8_t* table, Lanes index) {
  return reinterpret_cast<Lanes>(lookUp<4>(table, raw(index)));
}

inline Lanes lookUp128(const uint8_t* table, Lanes index) {
  return reinterpret_cast<Lanes>(lookUp<7>(table, raw(index & 0x7F)));
}

// Packing and unpacking work within each half of a register. This undoes, or prepares for, their order.
inline __m256i swapMiddleQuarters(__m256i value) { return _mm256_permute4x64_epi64(value, 0xD8); }

inline void loadUnits(const void* in, Lanes& low, Lanes& high) {
  const __m256i front = _mm256_loadu_si256(static_cast<const __m256i*>(in));
  const __m256i back = _mm256_loadu_si256(static_cast<const __m256i*>(in) + 1);
  const __m256i lowByte = _mm256_set1_epi16(0xFF);
  low = reinterpret_cast<Lanes>(swapMiddleQuarters(_mm256_packus_epi16(front & lowByte, back & lowByte)));
  high = reinterpret_cast<Lanes>(
      swapMiddleQuarters(_mm256_packus_epi16(_mm256_srli_epi16(front, 8), _mm256_srli_epi16(back, 8))));
}

inline void storeUnits(Lanes low, Lanes high, void* out) {
  const __m256i first = swapMiddleQuarters(raw(low)), second = swapMiddleQuarters(raw(high));
  _mm256_storeu_si256(static_cast<__m256i*>(out), _mm256_unpacklo_epi8(first, second));
  _mm256_storeu_si256(static_cast<__m256i*>(out) + 1, _mm256_unpackhi_epi8(first, second));
}

inline uint8_t* storeShuffled(__m128i bytes, const Shuffles& shuffles, size_t key, uint8_t* out) {
  _mm_storeu_si128(reinterpret_cast<__m128i*>(out), _mm_shuffle_epi8(bytes, load16(shuffles.order[key])));
  return out + shuffles.length(key);
}

inline void storeInterleaved(Lanes first, Lanes second, const Shuffles& shuffles, uint64_t keys, uint8_t* out) {
  const __m256i even = _mm256_unpacklo_epi8(raw(first), raw(second));
  const __m256i odd = _mm256_unpackhi_epi8(raw(first), raw(second));
  out = storeShuffled(_mm256_castsi256_si128(even), shuffles, keys & 0xFF, out);
  out = storeShuffled(_mm256_castsi256_si128(odd), shuffles, keys >> 8 & 0xFF, out);
  out = storeShuffled(_mm256_extracti128_si256(even, 1), shuffles, keys >> 16 & 0xFF, out);
  storeShuffled(_mm256_extracti128_si256(odd, 1), shuffles, keys >> 24, out);
}

inline void storeChosenUnits(Lanes low, Lanes high, uint64_t chosen, char16_t* out) {
  storeInterleaved(low, high, kChosenUnits, chosen, reinterpret_cast<uint8_t*>(out));
}

inline void storePairs(Lanes first, Lanes second, uint64_t hasSecond, uint8_t* out) {
  storeInterleaved(first, second, kPairs, hasSecond, out);
}

inline void storeTriples(Lanes first, Lanes second, Lanes third, uint64_t hasSecond, uint64_t hasThird, uint8_t* out) {
  const __m256i pairs[] = {_mm256_unpacklo_epi8(raw(first), raw(second)),
                           _mm256_unpackhi_epi8(raw(first), raw(second))};
  const __m256i thirds[] = {_mm256_unpacklo_epi8(raw(third), raw(third)), _mm256_unpackhi_epi8(raw(third), raw(third))};
  const __m256i groups[] = {_mm256_unpacklo_epi16(pairs[0], thirds[0]), _mm256_unpackhi_epi16(pairs[0], thirds[0]),
                            _mm256_unpacklo_epi16(pairs[1], thirds[1]), _mm256_unpackhi_epi16(pairs[1], thirds[1])};
#pragma GCC unroll 8
  for (size_t group = 0; group < 8; ++group) {
    const __m256i both = groups[group % 4];
    const __m128i half = group < 4 ? _mm256_castsi256_si128(both) : _mm256_extracti128_si256(both, 1);
    out = storeShuffled(half, kTriples, tripleKey(hasSecond, hasThird, group), out);
  }
}

#include "kernels/vector/lane_numbers.h"
#include "kernels/vector/set.h"

}  // namespace

const Kernels kAvx2Kernels = vectorSet("avx2");

}  // namespace ucodec

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
