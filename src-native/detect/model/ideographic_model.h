#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "detect/model/cost.h"
#include "detect/model/digits.h"

namespace ucodec::detect {

// How likely each character outside ASCII is in Chinese, Japanese or Korean.
class IdeographicModel {
 public:
  explicit IdeographicModel(const Record& record);

  Cost unitCost(char16_t unit) const { return costs_[unit]; }

  // The cost of the characters of `text` that are not ASCII.
  Cost textCost(std::u16string_view text) const;

 private:
  std::vector<uint8_t> costs_;
};

}  // namespace ucodec::detect
