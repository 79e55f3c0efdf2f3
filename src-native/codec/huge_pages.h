#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace ucodec {

// Call it before filling a block from end to end. With small pages the faults take longer than the conversion.
inline void preferHugePages([[maybe_unused]] void* block, [[maybe_unused]] size_t size) {
#ifdef MADV_HUGEPAGE
  // From this size on, glibc gives a block a mapping of its own. Advice for all of that keeps it movable by realloc.
  constexpr size_t kSmallest = 32 << 20;
  if (size < kSmallest) return;
  const size_t intoPage = reinterpret_cast<uintptr_t>(block) % static_cast<size_t>(sysconf(_SC_PAGESIZE));
  madvise(static_cast<char*>(block) - intoPage, size + intoPage, MADV_HUGEPAGE);
#endif
}

}  // namespace ucodec
