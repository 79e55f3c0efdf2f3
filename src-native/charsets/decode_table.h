#pragma once

#include <array>
#include <optional>

#include "charsets/table_source.h"

namespace ucodec {

// All that a table engine and its kernels need to decode.
class DecodeTable {
 public:
  explicit DecodeTable(const Record& record);
  DecodeTable(const DecodeTable&) = delete;

  const TableShape& shape() const { return shape_; }
  const CodeMap& map() const { return map_; }

  // False only if no code that starts with these two bytes is in the map. It spares bad input a search.
  bool mayHave(uint8_t lead, uint8_t trail) const { return hasRareCode_[size_t{lead} << 8 | trail]; }

  // Whether some single byte stands for more than one unit.
  bool hasRareSingles() const { return hasRareSingles_; }

  // A byte that has a meaning alone, and another one together with what follows it, such as an accent.
  bool startsComposition(uint8_t byte) const { return startsComposition_[byte]; }
  bool composes() const { return composes_; }

  // Whether each ASCII byte, where a character starts, is that character.
  bool keepsAscii() const { return keepsAscii_; }

  std::optional<char32_t> codePointAt(uint32_t gb18030Pointer) const;

  const ByteToUnit& byteToUnit() const { return byteToUnit_; }

  // Empty if the table does not fit the kernel.
  const std::optional<PairToUnit>& pairToUnit() const { return pairToUnit_; }

 private:
  void prepareSingles();
  void preparePairs();

  TableShape shape_;
  CodeMap map_;
  std::vector<PointerRange> pointers_;
  std::vector<bool> hasRareCode_;
  std::array<bool, 256> startsComposition_{};
  bool hasRareSingles_ = false;
  bool composes_ = false;
  bool keepsAscii_ = true;
  ByteToUnit byteToUnit_{};
  std::optional<PairToUnit> pairToUnit_;
};

// The ASCII characters for which `isKept` is false, unless there are too many for the kernels.
template <typename IsKept>
std::optional<OddAscii> findOddAscii(IsKept isKept) {
  OddAscii odd;
  for (uint8_t byte = 0; byte < 0x80; ++byte) {
    if (isKept(byte)) continue;
    if (odd.second != 0x80) return std::nullopt;
    (odd.first == 0x80 ? odd.first : odd.second) = byte;
  }
  return odd;
}

}  // namespace ucodec
