#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "detect/evidence/line_sample.h"
#include "detect/evidence/utf8_check.h"

namespace ucodec::detect {

// All that the detector keeps of an input, in a bounded space.
class Evidence {
 public:
  // Input is taken in blocks of this size, so that how it arrived cannot change the answer.
  static constexpr size_t kBlockSize = 64 * 1024;

  static Evidence of(std::string_view input);

  // The first block that is not full is the last, and may be empty.
  void addBlock(std::string_view block);

  // After the last block.
  std::string pack();
  static Evidence unpack(std::string_view bytes);

  uint64_t size() const { return size_; }
  uint64_t count(uint8_t byte) const { return counts_[byte]; }
  uint64_t countBetween(uint8_t first, uint8_t last) const;
  uint64_t trailingNuls() const { return trailingNuls_; }
  const Utf8Check& utf8() const { return utf8_; }

  // Whether the bytes below 0x40 are those of EBCDIC text: line ends and tabs, but no ASCII space or digit.
  bool mayBeEbcdic() const;
  // Whether it also has as many of EBCDIC's spaces as text does, or is mostly its digits.
  bool looksLikeEbcdic() const;

  std::string_view head() const { return head_; }
  // The first bytes above 0x7F, with the ASCII near them. A character is whole unless it is the last.
  std::string_view excerpts() const { return excerpts_; }
  // For an input longer than its head, what surrounds the first of each byte value from 0x40 up, cut anywhere.
  std::string_view firstUses() const { return firstUses_; }
  // The first lines that may hold ISO 2022 or HZ, each from its first shift on.
  std::string_view shiftedLines() const { return shiftedLines_; }
  const LineSample& lines() const { return lines_.sample; }

 private:
  using Counts = LineSampler::Counts;

  template <typename Visitor>
  void visit(Visitor& visitor) {
    visitor(size_, counts_, trailingNuls_, utf8_, head_, excerpts_, firstUses_, shiftedLines_, lines_.sample);
  }

  void takeExcerpts(std::string_view block);
  void takeFirstUses(std::string_view block, const Counts& counts);
  void takeShiftedLines(std::string_view block);

  uint64_t size_ = 0;
  std::array<uint64_t, 256> counts_{};
  uint64_t trailingNuls_ = 0;
  Utf8Check utf8_;
  std::string head_;
  std::string excerpts_;
  // How far into the next block the last excerpt reaches.
  size_t excerptCarry_ = 0;
  std::string firstUses_;
  std::string shiftedLines_;
  LineSampler lines_;
};

}  // namespace ucodec::detect
