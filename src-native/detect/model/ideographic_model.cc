#include "detect/model/ideographic_model.h"

#include <algorithm>

namespace ucodec::detect {
namespace {

constexpr Cost kUnlisted = bits(22);
constexpr Cost kSurrogate = bits(12);
constexpr Cost kPrivateUse = bits(26);
constexpr Cost kInvalid = bits(32);
// Half-width katakana are rare, but come in runs: the model has their costs inside one.
constexpr Cost kHalfWidthRun = bits(7);

constexpr bool isHalfWidth(char16_t unit) { return unit >= 0xFF61 && unit <= 0xFF9F; }

}  // namespace

// The first run of digits has the gap to each listed character (0 announces a long one), the second its cost.
IdeographicModel::IdeographicModel(const Record& record) : costs_(0x10000, kUnlisted) {
  std::fill(&costs_[0], &costs_[0x80], 0);
  std::fill(&costs_[0x80], &costs_[0xA0], kInvalid);
  std::fill(&costs_[0xD800], &costs_[0xE000], kSurrogate);
  std::fill(&costs_[0xE000], &costs_[0xF900], kPrivateUse);
  costs_[0xFFFD] = kInvalid;
  DigitReader costs(record.second);
  uint32_t unit = 0;
  for (DigitReader gaps(record.first); !gaps.done();) {
    const uint8_t gap = gaps.digit();
    unit += gap != 0 ? gap : gaps.number(3);
    costs_[unit] = costs.digit();
  }
}

Cost IdeographicModel::textCost(std::u16string_view text) const {
  Cost cost = 0;
  bool inRun = false;
  for (const char16_t unit : text) {
    cost += costs_[unit] + (isHalfWidth(unit) && !inRun ? kHalfWidthRun : 0);
    if (unit >= 0x80) inRun = isHalfWidth(unit);
  }
  return cost;
}

}  // namespace ucodec::detect
