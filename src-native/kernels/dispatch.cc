// Chooses the kernel set at run time.
#include <atomic>
#include <cstdlib>
#include <cstring>

#include "kernels/sets.h"

#ifdef UCODEC_X86_KERNELS
#include <cpuid.h>
#endif

namespace ucodec {
namespace {

#ifdef UCODEC_X86_KERNELS
bool hasAll(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

void addVectorSets(std::vector<const Kernels*>& sets) {
  unsigned a = 0, b = 0, c = 0, d = 0;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !hasAll(c, bit_OSXSAVE | bit_AVX | bit_POPCNT | bit_MOVBE)) return;
  // The operating system has to save the wide registers, too.
  constexpr unsigned kYmmState = 0x06, kZmmState = 0xE6;
  unsigned savedState = 0;
  __asm__("xgetbv" : "=a"(savedState), "=d"(d) : "c"(0));
  if (!__get_cpuid_count(7, 0, &a, &b, &c, &d)) return;
  if (!hasAll(savedState, kYmmState) || !hasAll(b, bit_AVX2 | bit_BMI | bit_BMI2)) return;
  if (hasAll(savedState, kZmmState) && hasAll(b, bit_AVX512F | bit_AVX512BW | bit_AVX512VL) &&
      hasAll(c, bit_AVX512VBMI | bit_AVX512VBMI2)) {
    sets.push_back(&kAvx512Kernels);
  }
  sets.push_back(&kAvx2Kernels);
}
#elif defined(UCODEC_NEON_KERNELS)
void addVectorSets(std::vector<const Kernels*>& sets) { sets.push_back(&kNeonKernels); }
#elif defined(UCODEC_SIMD128_KERNELS)
void addVectorSets(std::vector<const Kernels*>& sets) { sets.push_back(&kSimd128Kernels); }
#else
void addVectorSets(std::vector<const Kernels*>&) {}
#endif

const Kernels* choose() {
  const std::vector<const Kernels*> sets = supportedKernels();
  const char* forced = std::getenv("UCODEC_KERNEL");
  for (const Kernels* set : sets) {
    if (forced && std::strcmp(forced, set->name) == 0) return set;
  }
  return sets.front();
}

std::atomic<const Kernels*> chosen{nullptr};

}  // namespace

std::vector<const Kernels*> supportedKernels() {
  std::vector<const Kernels*> sets;
  addVectorSets(sets);
  sets.push_back(&kScalarKernels);
  return sets;
}

const Kernels& kernels() {
  const Kernels* set = chosen.load(std::memory_order_relaxed);
  if (!set) chosen.store(set = choose(), std::memory_order_relaxed);
  return *set;
}

void useKernels(const Kernels& set) { chosen.store(&set, std::memory_order_relaxed); }

}  // namespace ucodec
