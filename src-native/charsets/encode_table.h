#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "charsets/decode_table.h"

namespace ucodec {

// The inverse of a decoding table, with the record's corrections.
class EncodeTable {
 public:
  EncodeTable(const Record& record, const DecodeTable& decoding);
  EncodeTable(const EncodeTable&) = delete;

  // By unit: its one byte or its pair, lead byte high. It is 0 where `find` has more to say.
  const uint16_t* codes() const { return codes_.data(); }

  // A quick answer for the usual unmappable character. False says nothing.
  bool lacks(char32_t codePoint) const {
    return codePoint <= 0xFFFF && !codes_[codePoint] && !isRare_[codePoint] && pointers_.empty();
  }

  // kNoCode if there is none.
  Code find(char32_t codePoint) const {
    if (codePoint >= codes_.size()) return findRare(codePoint);
    const uint16_t code = codes_[codePoint];
    if (code) return makeCode(code, code > 0xFF ? 2 : 1);
    return isRare_[codePoint] || !pointers_.empty() ? findRare(codePoint) : kNoCode;
  }

  // Whether the code point has a code together with some that may follow it.
  bool startsSequence(char32_t codePoint) const;
  Code find(char32_t first, char32_t second) const;

  // Whether `unitToByte` has every code of a character below U+10000.
  bool hasOnlyBytes() const { return hasOnlyBytes_; }

  // Each is empty if the table does not fit the kernel. `unitToPair` stops a run at what may end a sequence, so the
  // run's last character is wrong if it starts one.
  const std::optional<UnitToByte>& unitToByte() const { return unitToByte_; }
  const std::optional<UnitToPair>& unitToPair() const { return unitToPair_; }

 private:
  Code findRare(char32_t codePoint) const;
  void add(Meaning meaning, Code code);
  void setRare(char32_t codePoint, Code code);
  void prepareBytes();
  const uint16_t* prepareRunCodes();

  std::vector<uint16_t> codes_;
  // What `unitToPair` has in its place, if there are sequences.
  std::vector<uint16_t> runCodes_;
  std::vector<bool> isRare_;
  std::unordered_map<char32_t, Code> rare_;
  std::map<std::pair<char32_t, char32_t>, Code> sequences_;
  std::vector<PointerRange> pointers_;
  std::vector<uint8_t> bytes_;
  bool hasOnlyBytes_ = false;
  std::optional<UnitToByte> unitToByte_;
  std::optional<UnitToPair> unitToPair_;
};

}  // namespace ucodec
