// storeLaneNumbers for the instruction sets that cannot compress a register. A shuffle that keeps units ends each with
// twice its number, plus one.
#pragma once

inline void storeLaneNumbers(uint64_t chosen, size_t start, char16_t* out) {
  using Units = uint16_t __attribute__((vector_size(16)));
#pragma GCC unroll 4
  for (size_t first = 0; first < kLanes; first += 8) {
    const size_t key = chosen >> first & 0xFF;
    Units numbers;
    std::memcpy(&numbers, kChosenUnits.order[key], sizeof numbers);
    numbers = (numbers >> 9) + static_cast<uint16_t>(start + first);
    std::memcpy(out, &numbers, sizeof numbers);
    out += __builtin_popcountll(key);
  }
}
