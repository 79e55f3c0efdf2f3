#include "detect/model/ideographic_model.h"

#include "charsets/data_file.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// Each language's items in the section that scripts/data-file/model/ideographic.ts writes.
enum Item { kName, kCosts, kPairKeys, kPairCosts, kItems };

constexpr int kSlotBits = 14;
constexpr size_t kSlots = size_t{1} << kSlotBits;

constexpr bool isHalfWidth(char16_t unit) { return unit >= 0xFF61 && unit <= 0xFF9F; }

}  // namespace

size_t IdeographicModel::count() { return dataSection("ideographs").size() / kItems; }

IdeographicModel::IdeographicModel(size_t index) {
  const DataList section = dataSection("ideographs");
  name_ = section.text(index * kItems + kName);
  costs_ = section.array<uint8_t>(index * kItems + kCosts);
  pairKeys_ = section.array<uint32_t>(index * kItems + kPairKeys);
  pairCosts_ = section.array<uint8_t>(index * kItems + kPairCosts);
}

Cost IdeographicModel::costAfter(char16_t previous, char16_t unit) const {
  if (previous == 0) return costs_[unit];
  const uint32_t key = uint32_t{previous} << 16 | unit;
  size_t slot = key * 0x9E3779B1u >> (32 - kSlotBits);
  while (pairKeys_[slot] != 0 && pairKeys_[slot] != key) slot = (slot + 1) % kSlots;
  return pairKeys_[slot] != 0 ? pairCosts_[slot] : costs_[unit] + weight::kUnlistedPair;
}

Cost IdeographicModel::textCost(std::u16string_view text) const {
  Cost cost = 0;
  bool inRun = false;
  for (const char16_t unit : text) {
    cost += costs_[unit] + (isHalfWidth(unit) && !inRun ? weight::kFirstKanaRun : 0);
    if (unit >= 0x80) inRun = isHalfWidth(unit);
  }
  return cost;
}

}  // namespace ucodec::detect
