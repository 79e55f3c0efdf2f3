// Finds the stretches of a single-byte table in which units and bytes count up together.
#include <algorithm>
#include <array>

#include "kernels/kernels.h"

namespace ucodec {

void ByteToUnit::findRanges() {
  // The Cyrillic, Greek, Thai and Western pages have more. Central European ones and KOI8 have about 50.
  constexpr size_t kFewestInRanges = 72;
  size_t inRanges = 0;
  for (size_t row = 8; row < 16; ++row) {
    const size_t first = 16 * row;
    const auto stepOf = [this](size_t byte) { return static_cast<uint8_t>(low[byte] - byte); };
    // Bytes are alike if they have the same key. One without a unit is like none, not even itself.
    constexpr uint32_t kNoKey = 0x10000;
    std::array<uint32_t, 16> keys;
    for (size_t byte = first; byte < first + 16; ++byte) {
      keys[byte - first] = (low[byte] & high[byte]) == 0xFF ? kNoKey : uint32_t{high[byte]} << 8 | stepOf(byte);
    }
    const auto areAlike = [&](size_t byte, size_t model) {
      return keys[byte - first] != kNoKey && keys[byte - first] == keys[model - first];
    };
    std::array<size_t, 16> alike{};
    for (size_t column = 0; column < 16; ++column) {
      if (keys[column] != kNoKey)
        alike[column] = static_cast<size_t>(std::count(keys.begin(), keys.end(), keys[column]));
    }
    const auto most = std::max_element(alike.begin(), alike.end());
    const size_t model = first + static_cast<size_t>(most - alike.begin());
    ranges.step[row] = stepOf(model);
    ranges.high[row] = high[model];
    ranges.exceptions.rowBits[row] = static_cast<uint8_t>(1 << row % 8);
    for (size_t byte = first; byte < first + 16; ++byte) {
      if (!areAlike(byte, model)) ranges.exceptions.columns[byte % 16] |= ranges.exceptions.rowBits[row];
    }
    inRanges += *most;
  }
  hasRanges = keepsAscii && inRanges >= kFewestInRanges;
}

void UnitToByte::findRange() {
  // A whole alphabet. With less, as in cp866, frequent letters would be outside the range.
  constexpr size_t kFewestInRange = 56;
  const auto stepOf = [this](size_t unit) { return static_cast<uint8_t>(bytes[unit] - unit); };
  size_t most = 0, bestPage = 0;
  for (const size_t page : pages) {
    std::array<size_t, 256> byStep{};
    for (size_t unit = page; unit < page + 128; ++unit) {
      if (page == 0 || !bytes[unit] || ++byStep[stepOf(unit)] <= most) continue;
      most = byStep[stepOf(unit)];
      range.step = stepOf(unit);
      bestPage = page;
    }
  }
  range.high = static_cast<uint8_t>(bestPage >> 8);
  for (size_t unit = bestPage; unit < bestPage + 128; ++unit) {
    const size_t row = unit / 16 % 16;
    range.lows.rowBits[row] = static_cast<uint8_t>(1 << row % 8);
    if (bytes[unit] && stepOf(unit) == range.step) range.lows.columns[unit % 16] |= range.lows.rowBits[row];
  }
  hasRange = keepsAscii && most >= kFewestInRange;
}

}  // namespace ucodec
