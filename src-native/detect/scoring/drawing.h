#pragma once

#include <bitset>
#include <cstddef>
#include <string_view>

#include "detect/model/cost.h"

namespace ucodec::detect {

// Prices characters as the strokes of boxes, rules and art. One instance goes through one text, in order.
class Drawing {
 public:
  // What it costs to choose `unit` among the strokes, or `kImpossible` if it is none.
  static Cost choiceCost(char16_t unit);

  // The lesser of `asSign` and the cost of `text[at]` as a stroke.
  Cost cheaper(Cost asSign, std::u16string_view text, size_t at);

 private:
  size_t runs_ = 0;
  std::bitset<256> metLetter_;
};

}  // namespace ucodec::detect
