// The primitives of vector/lanes.h in AVX-512, with the byte permutes and compresses of VBMI and VBMI2.
#include "kernels/sets.h"

#ifdef UCODEC_X86_KERNELS
#include <immintrin.h>

#include <algorithm>
#include <cstring>

namespace ucodec {
namespace {

constexpr size_t kLanes = 64;

// The source of each byte of a permute. Indexes from 64 on choose from its second register.
struct Order {
  alignas(kLanes) uint8_t index[kLanes];
};

constexpr Order everySecond(size_t first) {
  Order order{};
  for (size_t byte = 0; byte < kLanes; ++byte) order.index[byte] = static_cast<uint8_t>(first + 2 * byte);
  return order;
}

// Groups of `size` bytes, each starting with one lane of the first register and the same lane of the second.
constexpr Order interleaved(size_t size, size_t firstLane) {
  Order order{};
  for (size_t byte = 0; byte < kLanes; ++byte) {
    order.index[byte] = static_cast<uint8_t>(firstLane + byte / size + (byte % size == 1 ? kLanes : 0));
  }
  return order;
}

constexpr Order kLaneNumbers = interleaved(1, 0);
constexpr Order kLowBytes = everySecond(0), kHighBytes = everySecond(1);
constexpr Order kHalves[] = {interleaved(2, 0), interleaved(2, 32)};
constexpr Order kQuarters[] = {interleaved(4, 0), interleaved(4, 16), interleaved(4, 32), interleaved(4, 48)};

}  // namespace
}  // namespace ucodec

// Only what follows may use the wider instructions: the headers above are shared with code for any processor.
#if defined(__clang__) && __clang_major__ >= 18 && __clang_major__ < 21
// These versions count the 512-bit registers as a feature of their own.
#pragma clang attribute push(                                                                                  \
    __attribute__((target("avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,evex512,bmi,bmi2,popcnt,movbe"))), \
    apply_to = function)
#elif defined(__clang__)
#pragma clang attribute push(                                                                          \
    __attribute__((target("avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi,bmi2,popcnt,movbe"))), \
    apply_to = function)
#else
#pragma GCC target("avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi,bmi2,popcnt,movbe")
#endif

namespace ucodec {
namespace {

constexpr bool kLookUpIsCheap = true;
using Lanes = uint8_t __attribute__((vector_size(kLanes)));

inline __m512i raw(Lanes lanes) { return reinterpret_cast<__m512i>(lanes); }

inline __m512i repeated(uint8_t value) { return _mm512_set1_epi8(static_cast<char>(value)); }

inline uint64_t topBits(Lanes lanes) { return _mm512_movepi8_mask(raw(lanes)); }

inline Lanes spread(uint64_t bits) { return reinterpret_cast<Lanes>(_mm512_movm_epi8(bits)); }

inline uint64_t equalBits(Lanes lanes, uint8_t value) { return _mm512_cmpeq_epi8_mask(raw(lanes), repeated(value)); }

inline uint64_t atLeastBits(Lanes lanes, uint8_t value) { return _mm512_cmpge_epu8_mask(raw(lanes), repeated(value)); }

inline Lanes lookUp16(const uint8_t* table, Lanes index) {
  const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table));
  return reinterpret_cast<Lanes>(_mm512_shuffle_epi8(_mm512_maskz_broadcast_i32x4(0xFFFF, entries), raw(index)));
}

inline Lanes lookUp128(const uint8_t* table, Lanes index) {
  return reinterpret_cast<Lanes>(
      _mm512_permutex2var_epi8(_mm512_loadu_si512(table), raw(index), _mm512_loadu_si512(table + kLanes)));
}

inline __m512i permute(__m512i first, __m512i second, const Order& order) {
  return _mm512_permutex2var_epi8(first, _mm512_load_si512(order.index), second);
}

inline void loadUnits(const void* in, Lanes& low, Lanes& high) {
  const __m512i front = _mm512_loadu_si512(in), back = _mm512_loadu_si512(static_cast<const __m512i*>(in) + 1);
  low = reinterpret_cast<Lanes>(permute(front, back, kLowBytes));
  high = reinterpret_cast<Lanes>(permute(front, back, kHighBytes));
}

inline void storeUnits(Lanes low, Lanes high, void* out) {
  _mm512_storeu_si512(out, permute(raw(low), raw(high), kHalves[0]));
  _mm512_storeu_si512(static_cast<__m512i*>(out) + 1, permute(raw(low), raw(high), kHalves[1]));
}

// This merges rather than zeroes, and stays in a register: the other forms are slow on AMD processors.
inline __m512i compress(__m512i bytes, uint64_t kept) { return _mm512_mask_compress_epi8(bytes, kept, bytes); }

inline void storeChosenUnits(Lanes low, Lanes high, uint64_t chosen, char16_t* out) {
  storeUnits(reinterpret_cast<Lanes>(compress(raw(low), chosen)), reinterpret_cast<Lanes>(compress(raw(high), chosen)),
             out);
}

inline void storeLaneNumbers(uint64_t chosen, size_t start, char16_t* out) {
  const __m512i numbers = compress(_mm512_load_si512(kLaneNumbers.index), chosen);
#pragma GCC unroll 2
  for (size_t half = 0; half < 2; ++half) {
    const __m512i wide =
        _mm512_maskz_permutexvar_epi8(0x5555555555555555, _mm512_load_si512(kHalves[half].index), numbers);
    _mm512_storeu_si512(out + 32 * half, _mm512_add_epi16(wide, _mm512_set1_epi16(static_cast<int16_t>(start))));
  }
}

inline uint8_t* storeCompressed(__m512i bytes, uint64_t kept, uint8_t* out) {
  _mm512_storeu_si512(out, compress(bytes, kept));
  return out + __builtin_popcountll(kept);
}

inline void storePairs(Lanes first, Lanes second, uint64_t hasSecond, uint8_t* out) {
  constexpr uint64_t kFirsts = 0x5555555555555555;
#pragma GCC unroll 2
  for (size_t half = 0; half < 2; ++half) {
    const uint64_t kept = kFirsts | _pdep_u64(hasSecond >> 32 * half, kFirsts << 1);
    out = storeCompressed(permute(raw(first), raw(second), kHalves[half]), kept, out);
  }
}

inline void storeTriples(Lanes first, Lanes second, Lanes third, uint64_t hasSecond, uint64_t hasThird, uint8_t* out) {
  constexpr uint64_t kFirsts = 0x1111111111111111;
#pragma GCC unroll 4
  for (size_t quarter = 0; quarter < 4; ++quarter) {
    const Order& order = kQuarters[quarter];
    const __m512i groups = _mm512_mask_permutexvar_epi8(permute(raw(first), raw(second), order), kFirsts << 2,
                                                        _mm512_load_si512(order.index), raw(third));
    const uint64_t kept = kFirsts | _pdep_u64(hasSecond >> 16 * quarter, kFirsts << 1) |
                          _pdep_u64(hasThird >> 16 * quarter, kFirsts << 2);
    out = storeCompressed(groups, kept, out);
  }
}

#include "kernels/vector/set.h"

}  // namespace

const Kernels kAvx512Kernels = vectorSet("avx512");

}  // namespace ucodec

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
