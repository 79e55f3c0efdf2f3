#include "detect/model/ideographic_model.h"

#include <algorithm>

#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

constexpr Cost kUnlisted = bits(22);
constexpr Cost kSurrogate = bits(12);
constexpr Cost kPrivateUse = bits(26);
constexpr Cost kInvalid = bits(32);

// Room for three times the pairs that are kept.
constexpr int kSlotBits = 14;
constexpr size_t kSlots = size_t{1} << kSlotBits;

constexpr bool isHalfWidth(char16_t unit) { return unit >= 0xFF61 && unit <= 0xFF9F; }

}  // namespace

// The first run of digits has the gap to each listed character (0 announces a long one), the second its cost.
IdeographicModel::IdeographicModel(const Record& characters, const Record& pairs)
    : costs_(0x10000, kUnlisted), pairDigits_(pairs.first) {
  std::fill(&costs_[0], &costs_[0x80], 0);
  std::fill(&costs_[0x80], &costs_[0xA0], kInvalid);
  std::fill(&costs_[0xD800], &costs_[0xE000], kSurrogate);
  std::fill(&costs_[0xE000], &costs_[0xF900], kPrivateUse);
  costs_[0xFFFD] = kInvalid;
  DigitReader costs(characters.second);
  uint32_t unit = 0;
  for (DigitReader gaps(characters.first); !gaps.done();) {
    const uint8_t gap = gaps.digit();
    unit += gap != 0 ? gap : gaps.number(3);
    costs_[unit] = costs.digit();
  }
}

// Each pair is two characters, and the cost of the second.
IdeographicModel::Pairs::Pairs(DigitReader reader) : keys(kSlots), costs(kSlots) {
  while (!reader.done()) {
    const uint32_t first = reader.number(3);
    const uint32_t key = first << 16 | reader.number(3);
    const size_t slot = slotOf(key);
    keys[slot] = key;
    costs[slot] = reader.digit();
  }
}

size_t IdeographicModel::Pairs::slotOf(uint32_t key) const {
  size_t slot = key * 0x9E3779B1u >> (32 - kSlotBits);
  while (keys[slot] != 0 && keys[slot] != key) slot = (slot + 1) % kSlots;
  return slot;
}

Cost IdeographicModel::costAfter(char16_t previous, char16_t unit) const {
  if (previous == 0) return costs_[unit];
  const Pairs& pairs = pairs_.get([this] { return std::make_unique<Pairs>(DigitReader(pairDigits_)); });
  const size_t slot = pairs.slotOf(uint32_t{previous} << 16 | unit);
  return pairs.keys[slot] != 0 ? pairs.costs[slot] : costs_[unit] + weight::kUnlistedPair;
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
