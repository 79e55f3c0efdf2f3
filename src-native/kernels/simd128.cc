// The primitives of vector/lanes.h in WebAssembly's SIMD128.
#include "kernels/sets.h"

#ifdef UCODEC_SIMD128_KERNELS
#include <wasm_simd128.h>

#include <algorithm>
#include <cstring>

#include "kernels/shuffles.h"

namespace ucodec {
namespace {

constexpr size_t kLanes = 16;
constexpr bool kLookUpIsCheap = false;
using Lanes = uint8_t __attribute__((vector_size(kLanes)));

inline v128_t raw(Lanes lanes) { return reinterpret_cast<v128_t>(lanes); }

inline uint64_t topBits(Lanes lanes) { return wasm_i8x16_bitmask(raw(lanes)); }

inline uint64_t equalBits(Lanes lanes, uint8_t value) { return topBits(reinterpret_cast<Lanes>(lanes == value)); }

inline uint64_t atLeastBits(Lanes lanes, uint8_t value) { return topBits(reinterpret_cast<Lanes>(lanes >= value)); }

inline Lanes spread(uint64_t bits) {
  const v128_t ownByte = wasm_u64x2_const(0, 0x0101010101010101), ownBit = wasm_u64x2_const_splat(0x8040201008040201);
  const v128_t bytes = wasm_i8x16_swizzle(wasm_u16x8_splat(static_cast<uint16_t>(bits)), ownByte);
  return reinterpret_cast<Lanes>(wasm_i8x16_eq(wasm_v128_and(bytes, ownBit), ownBit));
}

inline Lanes lookUp16(const uint8_t* table, Lanes index) {
  return reinterpret_cast<Lanes>(wasm_i8x16_swizzle(wasm_v128_load(table), raw(index)));
}

// A swizzle gives zero for an index past its 16 bytes.
inline Lanes lookUp128(const uint8_t* table, Lanes index) {
  Lanes found = {};
  index &= 0x7F;
#pragma clang loop unroll(full)
  for (size_t row = 0; row < 8; ++row, index -= kLanes) {
    found |= reinterpret_cast<Lanes>(wasm_i8x16_swizzle(wasm_v128_load(table + kLanes * row), raw(index)));
  }
  return found;
}

inline v128_t zipFront(v128_t a, v128_t b) {
  return wasm_i8x16_shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

inline v128_t zipBack(v128_t a, v128_t b) {
  return wasm_i8x16_shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

inline void loadUnits(const void* in, Lanes& low, Lanes& high) {
  const v128_t a = wasm_v128_load(in), b = wasm_v128_load(static_cast<const uint8_t*>(in) + kLanes);
  low = reinterpret_cast<Lanes>(wasm_i8x16_shuffle(a, b, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30));
  high = reinterpret_cast<Lanes>(wasm_i8x16_shuffle(a, b, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31));
}

inline void storeUnits(Lanes low, Lanes high, void* out) {
  wasm_v128_store(out, zipFront(raw(low), raw(high)));
  wasm_v128_store(static_cast<uint8_t*>(out) + kLanes, zipBack(raw(low), raw(high)));
}

inline uint8_t* storeShuffled(v128_t bytes, const Shuffles& shuffles, size_t key, uint8_t* out) {
  wasm_v128_store(out, wasm_i8x16_swizzle(bytes, wasm_v128_load(shuffles.order[key])));
  return out + shuffles.length(key);
}

inline void storeInterleaved(Lanes first, Lanes second, const Shuffles& shuffles, uint64_t keys, uint8_t* out) {
  out = storeShuffled(zipFront(raw(first), raw(second)), shuffles, keys & 0xFF, out);
  storeShuffled(zipBack(raw(first), raw(second)), shuffles, keys >> 8 & 0xFF, out);
}

inline void storeChosenUnits(Lanes low, Lanes high, uint64_t chosen, char16_t* out) {
  storeInterleaved(low, high, kChosenUnits, chosen, reinterpret_cast<uint8_t*>(out));
}

inline void storePairs(Lanes first, Lanes second, uint64_t hasSecond, uint8_t* out) {
  storeInterleaved(first, second, kPairs, hasSecond, out);
}

inline void storeTriples(Lanes first, Lanes second, Lanes third, uint64_t hasSecond, uint64_t hasThird, uint8_t* out) {
  const v128_t outer[] = {zipFront(raw(first), raw(third)), zipBack(raw(first), raw(third))};
  const v128_t inner[] = {zipFront(raw(second), raw(second)), zipBack(raw(second), raw(second))};
  for (size_t half = 0; half < 2; ++half) {
    out = storeShuffled(zipFront(outer[half], inner[half]), kTriples, tripleKey(hasSecond, hasThird, 2 * half), out);
    out = storeShuffled(zipBack(outer[half], inner[half]), kTriples, tripleKey(hasSecond, hasThird, 2 * half + 1), out);
  }
}

#include "kernels/vector/lane_numbers.h"
#include "kernels/vector/set.h"

}  // namespace

const Kernels kSimd128Kernels = vectorSet("simd128");

}  // namespace ucodec
#endif
