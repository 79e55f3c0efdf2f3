#pragma once

#include <string_view>
#include <vector>

#include "charsets/charset.h"

namespace ucodec {

// A set of 94, 96 or 94 x 94 characters that an ISO 2022 charset can switch to.
class GraphicSet {
 public:
  // From a word of the record's `sets`.
  explicit GraphicSet(std::string_view word);

  // What follows ESC to designate it.
  std::string_view escape() const { return escape_; }

  // 0 to 3, for G0 to G3.
  size_t slot() const { return slot_; }

  // Bytes to a character.
  size_t width() const { return width_; }

  // The first plane of JIS X 0213, the only set with codes for two code points.
  bool isJisX0213() const { return escape_ == "$(O" || escape_ == "$(Q"; }

  // The characters in EUC form.
  const Charset& table() const { return *table_; }

  // `in` has `width` bytes, whose high bits do not count.
  std::optional<Meaning> meaningOf(const uint8_t* in) const;

  // Whether a code of its table is in this set, where the table is a whole EUC or ISO 8859 charset.
  bool hasCode(Code eucForm) const {
    return lengthOf(eucForm) == lengthOf(prefix_) + width_ && (bytesOf(eucForm) >> 8 * (width_ - 1) & 0xFF) >= 0xA0;
  }

  // The set's own bytes for a code of its table.
  void write(Code eucForm, uint8_t*& out) const { writeCode(makeCode(bytesOf(eucForm) & 0x7F7F, width_), out); }

 private:
  std::string_view escape_;
  size_t slot_;
  size_t width_;
  const Charset* table_;
  Code prefix_;
};

// In the order in which the encoder tries them.
std::vector<GraphicSet> graphicSetsOf(const Charset& charset);

}  // namespace ucodec
