#pragma once

#include <cstdint>

namespace ucodec::detect {

// The negative logarithm of a probability, in quarter bits. Costs add, and the cheapest explanation wins.
using Cost = int32_t;

constexpr Cost kCostPerBit = 4;

constexpr Cost bits(double count) { return static_cast<Cost>(count * kCostPerBit); }

// Dearer than any sample, with room left to add to it.
constexpr Cost kImpossible = 1 << 28;

}  // namespace ucodec::detect
