// The primitives of vector/lanes.h in NEON, which every 64-bit Arm processor has.
#include "kernels/sets.h"

#ifdef UCODEC_NEON_KERNELS
#include <arm_neon.h>

#include <algorithm>
#include <cstring>

#include "kernels/shuffles.h"

namespace ucodec {
namespace {

constexpr size_t kLanes = 16;
constexpr bool kLookUpIsCheap = false;
using Lanes = uint8_t __attribute__((vector_size(kLanes)));

inline uint8x16_t raw(Lanes lanes) { return reinterpret_cast<uint8x16_t>(lanes); }

// Each lane of `passed` is all ones or all zeros.
inline uint64_t bitsOf(uint8x16_t passed) {
  const uint8x16_t weighted = vandq_u8(passed, vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201)));
  return vaddv_u8(vget_low_u8(weighted)) | uint64_t{vaddv_u8(vget_high_u8(weighted))} << 8;
}

inline uint64_t equalBits(Lanes lanes, uint8_t value) { return bitsOf(vceqq_u8(raw(lanes), vdupq_n_u8(value))); }

inline uint64_t atLeastBits(Lanes lanes, uint8_t value) { return bitsOf(vcgeq_u8(raw(lanes), vdupq_n_u8(value))); }

inline uint64_t topBits(Lanes lanes) { return atLeastBits(lanes, 0x80); }

inline Lanes spread(uint64_t bits) {
  const uint8x16_t bytes =
      vcombine_u8(vdup_n_u8(static_cast<uint8_t>(bits)), vdup_n_u8(static_cast<uint8_t>(bits >> 8)));
  return reinterpret_cast<Lanes>(vtstq_u8(bytes, vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201))));
}

inline Lanes lookUp16(const uint8_t* table, Lanes index) {
  return reinterpret_cast<Lanes>(vqtbl1q_u8(vld1q_u8(table), raw(index)));
}

inline Lanes lookUp128(const uint8_t* table, Lanes index) {
  const uint8x16_t front = vqtbl4q_u8(vld1q_u8_x4(table), raw(index & 0x7F));
  return reinterpret_cast<Lanes>(vqtbx4q_u8(front, vld1q_u8_x4(table + 64), raw((index & 0x7F) ^ 0x40)));
}

inline void loadUnits(const void* in, Lanes& low, Lanes& high) {
  const uint8x16x2_t halves = vld2q_u8(static_cast<const uint8_t*>(in));
  low = reinterpret_cast<Lanes>(halves.val[0]);
  high = reinterpret_cast<Lanes>(halves.val[1]);
}

inline void storeUnits(Lanes low, Lanes high, void* out) {
  const uint8x16x2_t halves = {{raw(low), raw(high)}};
  vst2q_u8(static_cast<uint8_t*>(out), halves);
}

inline uint8_t* storeShuffled(uint8x16_t bytes, const Shuffles& shuffles, size_t key, uint8_t* out) {
  vst1q_u8(out, vqtbl1q_u8(bytes, vld1q_u8(shuffles.order[key])));
  return out + shuffles.length(key);
}

inline void storeInterleaved(Lanes first, Lanes second, const Shuffles& shuffles, uint64_t keys, uint8_t* out) {
  out = storeShuffled(vzip1q_u8(raw(first), raw(second)), shuffles, keys & 0xFF, out);
  storeShuffled(vzip2q_u8(raw(first), raw(second)), shuffles, keys >> 8, out);
}

inline void storeChosenUnits(Lanes low, Lanes high, uint64_t chosen, char16_t* out) {
  storeInterleaved(low, high, kChosenUnits, chosen, reinterpret_cast<uint8_t*>(out));
}

inline void storePairs(Lanes first, Lanes second, uint64_t hasSecond, uint8_t* out) {
  storeInterleaved(first, second, kPairs, hasSecond, out);
}

inline void storeTriples(Lanes first, Lanes second, Lanes third, uint64_t hasSecond, uint64_t hasThird, uint8_t* out) {
  const uint8x16x2_t outer = vzipq_u8(raw(first), raw(third)), inner = vzipq_u8(raw(second), raw(second));
  for (size_t half = 0; half < 2; ++half) {
    const uint8x16x2_t groups = vzipq_u8(outer.val[half], inner.val[half]);
    out = storeShuffled(groups.val[0], kTriples, tripleKey(hasSecond, hasThird, 2 * half), out);
    out = storeShuffled(groups.val[1], kTriples, tripleKey(hasSecond, hasThird, 2 * half + 1), out);
  }
}

#include "kernels/vector/lane_numbers.h"
#include "kernels/vector/set.h"

}  // namespace

const Kernels kNeonKernels = vectorSet("neon");

}  // namespace ucodec
#endif
