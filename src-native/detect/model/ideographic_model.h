#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "charsets/lazy.h"
#include "detect/model/cost.h"
#include "detect/model/digits.h"

namespace ucodec::detect {

// How likely each character outside ASCII is in Chinese, Japanese or Korean.
class IdeographicModel {
 public:
  IdeographicModel(const Record& characters, const Record& pairs);

  Cost unitCost(char16_t unit) const { return costs_[unit]; }

  // The same, given the character before it, or 0 for none.
  Cost costAfter(char16_t previous, char16_t unit) const;

  // The cost of the characters of `text` that are not ASCII, each by itself.
  Cost textCost(std::u16string_view text) const;

 private:
  // A hash table with open addressing. A key is both characters, and 0 marks a free slot.
  struct Pairs {
    explicit Pairs(DigitReader reader);
    size_t slotOf(uint32_t key) const;

    std::vector<uint32_t> keys;
    std::vector<uint8_t> costs;
  };

  std::vector<uint8_t> costs_;
  const char* pairDigits_;
  Lazy<Pairs> pairs_;
};

}  // namespace ucodec::detect
