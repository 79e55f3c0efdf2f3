#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace ucodec::repair {

// A charset of one or two bytes to a character, with ASCII in its place, as a table in each direction.
class CodePage {
 public:
  // A byte past ASCII, or a lead byte and a trail byte.
  using Code = uint16_t;

  // `variants` has pairs of a character and a byte: what other tables for the same charset show for that byte.
  CodePage(std::string_view name, std::u16string_view variants);

  bool isDoubleByte() const { return units_.size() > 256; }
  bool isLead(uint8_t byte) const { return isLead_[byte]; }

  // Zero if the charset does not define the code.
  char16_t unitOf(Code code) const { return units_[code]; }

  // The code that a reader of this charset shows as `unit`, or zero. A reader shows a byte that the charset lacks as
  // the character of that value.
  Code codeOf(char16_t unit) const { return codes_[blockOf_[unit >> 8] * 256 + (unit & 0xFF)]; }

 private:
  void addReading(char16_t unit, Code code);

  std::array<bool, 256> isLead_{};
  std::vector<char16_t> units_;
  // Blocks of 256 codes, of which the first is empty.
  std::vector<Code> codes_;
  std::array<uint16_t, 256> blockOf_{};
};

}  // namespace ucodec::repair
