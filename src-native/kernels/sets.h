// The kernel sets that this compiler and architecture can build. Vector code uses the vector types of GCC and Clang.
#pragma once

#include "kernels/kernels.h"

#if defined(__GNUC__) && defined(__x86_64__)
#define UCODEC_X86_KERNELS
#elif defined(__GNUC__) && defined(__aarch64__)
#define UCODEC_NEON_KERNELS
#elif defined(__wasm_simd128__)
#define UCODEC_SIMD128_KERNELS
#endif

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "ucodec supports little-endian processors only"
#endif

namespace ucodec {

extern const Kernels kScalarKernels;
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;
extern const Kernels kNeonKernels;
extern const Kernels kSimd128Kernels;

}  // namespace ucodec
