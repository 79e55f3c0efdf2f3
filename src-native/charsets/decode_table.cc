#include "charsets/decode_table.h"

#include <algorithm>

namespace ucodec {

DecodeTable::DecodeTable(const Record& record)
    : shape_(record), pointers_(parsePointerRanges(record, "decode-ranges")) {
  loadMappings(record, map_);
  for (uint8_t byte = 0; byte < 0x80; ++byte) keepsAscii_ = keepsAscii_ && map_.units()[byte] == byte;
  prepareSingles();
  if (shape_.hasLeads) preparePairs();
}

// The kernel stops at a byte that may join the one before it.
void DecodeTable::prepareSingles() {
  std::array<char16_t, 256> units;
  std::copy_n(map_.units(), units.size(), units.begin());
  if (!shape_.hasLeads) {
    map_.forEach([&](Code code, Meaning) {
      const auto first = static_cast<uint8_t>(code >> 8 * (lengthOf(code) - 1));
      if (lengthOf(code) == 1 || map_.units()[first] == kNoUnit) return;
      composes_ = startsComposition_[first] = true;
      units[code & 0xFF] = kNoUnit;
    });
  }
  for (uint32_t byte = 0; byte < units.size(); ++byte) {
    hasRareSingles_ = hasRareSingles_ || (map_.units()[byte] == kNoUnit && map_.find(makeCode(byte, 1)));
    byteToUnit_.low[byte] = static_cast<uint8_t>(units[byte]);
    byteToUnit_.high[byte] = static_cast<uint8_t>(units[byte] >> 8);
  }
  byteToUnit_.keepsAscii = keepsAscii_ = keepsAscii_ && !composes_;
  byteToUnit_.findRanges();
}

void DecodeTable::preparePairs() {
  map_.allowPairs();
  hasRareCode_.resize(0x10000);
  map_.forEach([&](Code code, Meaning meaning) {
    if (lengthOf(code) == 1 || (CodeMap::isFlat(code) && meaning.isOneUnit())) return;
    hasRareCode_[bytesOf(code) >> 8 * (lengthOf(code) - 2)] = true;
  });

  const auto odd = findOddAscii([&](uint8_t byte) { return map_.units()[byte] == byte; });
  if (!odd || shape_.isShifted) return;
  // Half-width katakana are common enough to be taken along. Any other single byte is an unknown pair to the kernel.
  constexpr uint8_t kFirstKana = 0xA1, kLastKana = 0xDF;
  const bool hasKana =
      std::none_of(&shape_.isLead[kFirstKana], &shape_.isLead[kLastKana + 1], [](bool is) { return is; });
  pairToUnit_ = {map_.units(), kFirstKana, hasKana ? kLastKana : uint8_t{kFirstKana - 1}, *odd};
}

std::optional<char32_t> DecodeTable::codePointAt(uint32_t gb18030Pointer) const {
  const auto range = std::partition_point(pointers_.begin(), pointers_.end(),
                                          [&](PointerRange r) { return r.pointer + r.count <= gb18030Pointer; });
  if (range == pointers_.end() || range->pointer > gb18030Pointer) return std::nullopt;
  return range->codePoint + (gb18030Pointer - range->pointer);
}

}  // namespace ucodec
