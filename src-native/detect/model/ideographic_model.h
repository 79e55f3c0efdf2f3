#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "detect/model/cost.h"

namespace ucodec::detect {

// How likely each character outside ASCII is in Chinese, Japanese or Korean.
class IdeographicModel {
 public:
  static size_t count();
  explicit IdeographicModel(size_t index);

  std::string_view name() const { return name_; }

  Cost unitCost(char16_t unit) const { return costs_[unit]; }

  // The same, given the character before it, or 0 for none.
  Cost costAfter(char16_t previous, char16_t unit) const;

  // The cost of the characters of `text` that are not ASCII, each by itself.
  Cost textCost(std::u16string_view text) const;

 private:
  std::string_view name_;
  const uint8_t* costs_;
  // A hash table with open addressing. A key is both characters, and 0 marks a free slot.
  const uint32_t* pairKeys_;
  const uint8_t* pairCosts_;
};

}  // namespace ucodec::detect
