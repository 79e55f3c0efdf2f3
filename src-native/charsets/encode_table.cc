#include "charsets/encode_table.h"

namespace ucodec {
namespace {

constexpr size_t kUnits = 0x10000;

Code gb18030Code(uint32_t pointer) {
  const uint32_t digits = pointer / 12600 << 24 | pointer / 1260 % 10 << 16 | pointer / 10 % 126 << 8 | pointer % 10;
  return makeCode(0x81308130 + digits, 4);
}

}  // namespace

EncodeTable::EncodeTable(const Record& record, const DecodeTable& decoding)
    : codes_(kUnits), isRare_(kUnits), pointers_(parsePointerRanges(record, "encode-ranges")) {
  const std::vector<CodeRange> decodeOnly = parseRanges(record, "decode-only");
  decoding.map().forEach([&](Code code, Meaning meaning) {
    if (!contains(decodeOnly, code)) add(meaning, code);
  });
  record.forEach("encode-only", [&](std::string_view word) {
    const Code code = parseCode(takeUntil(word, '='));
    add(parseMeaning(word), code);
  });
  // What may start a sequence needs a look at what follows it.
  for (const auto& sequence : sequences_) {
    const char32_t first = sequence.first.first;
    setRare(first, find(first));
  }

  if (decoding.shape().isShifted) return;
  if (decoding.shape().hasLeads) {
    const auto odd = findOddAscii([&](uint8_t byte) { return find(byte) == makeCode(byte, 1); });
    if (odd) unitToPair_ = {prepareRunCodes(), *odd};
  } else if (find(0) == makeCode(0, 1)) {
    prepareBytes();
  }
}

void EncodeTable::add(Meaning meaning, Code code) {
  const bool fitsFlat = lengthOf(code) <= 2 && bytesOf(code) >> 8 * (lengthOf(code) - 1) != 0;
  if (meaning.second) {
    sequences_[{meaning.first, meaning.second}] = code;
  } else if (meaning.first < kUnits && fitsFlat) {
    codes_[meaning.first] = static_cast<uint16_t>(code);
  } else {
    setRare(meaning.first, code);
  }
}

void EncodeTable::setRare(char32_t codePoint, Code code) {
  rare_[codePoint] = code;
  if (codePoint >= kUnits) return;
  codes_[codePoint] = 0;
  isRare_[codePoint] = true;
}

// JIS X 0213's sequences start with common kana, and end with rare marks.
const uint16_t* EncodeTable::prepareRunCodes() {
  if (sequences_.empty()) return codes_.data();
  runCodes_ = codes_;
  for (const auto& [pair, _] : sequences_) {
    const Code alone = find(pair.first);
    if (pair.first < kUnits && lengthOf(alone) == 2) runCodes_[pair.first] = static_cast<uint16_t>(alone);
  }
  for (const auto& [pair, _] : sequences_) {
    if (pair.second < kUnits) runCodes_[pair.second] = 0;
  }
  return runCodes_.data();
}

void EncodeTable::prepareBytes() {
  constexpr size_t kPage = 128;
  bytes_.resize(kUnits);
  std::vector<size_t> population(kUnits / kPage);
  for (size_t unit = 0; unit < kUnits; ++unit) {
    if (!codes_[unit] || codes_[unit] > 0xFF) continue;
    bytes_[unit] = static_cast<uint8_t>(codes_[unit]);
    // Letters come before the punctuation and line drawing from U+2000 on, and full-width forms are mere fallbacks.
    population[unit / kPage] += unit < 0x2000 ? 100 : unit < 0x2080 ? 20 : unit < 0xFF00 ? 1 : 0;
  }
  UnitToByte map = {bytes_.data(), {}, true};
  for (size_t unit = 0; unit < kPage; ++unit) map.keepsAscii = map.keepsAscii && bytes_[unit] == unit;
  if (map.keepsAscii) population[0] = 0;
  for (char16_t& page : map.pages) {
    const auto fullest = std::max_element(population.begin(), population.end());
    page = static_cast<char16_t>(static_cast<size_t>(fullest - population.begin()) * kPage);
    *fullest = 0;
  }
  map.findRange();
  unitToByte_ = map;
  // NUL is the one rare entry that each table has.
  hasOnlyBytes_ = rare_.size() == 1 && std::equal(codes_.begin(), codes_.end(), bytes_.begin());
}

Code EncodeTable::findRare(char32_t codePoint) const {
  if (const auto rare = rare_.find(codePoint); rare != rare_.end()) return rare->second;
  const auto range = std::partition_point(pointers_.begin(), pointers_.end(),
                                          [&](PointerRange r) { return r.codePoint + r.count <= codePoint; });
  if (range == pointers_.end() || range->codePoint > codePoint) return kNoCode;
  return gb18030Code(range->pointer + (codePoint - range->codePoint));
}

bool EncodeTable::startsSequence(char32_t codePoint) const {
  if (sequences_.empty() || (codePoint < kUnits && !isRare_[codePoint])) return false;
  const auto sequence = sequences_.lower_bound({codePoint, 0});
  return sequence != sequences_.end() && sequence->first.first == codePoint;
}

Code EncodeTable::find(char32_t first, char32_t second) const {
  const auto sequence = sequences_.find({first, second});
  return sequence == sequences_.end() ? kNoCode : sequence->second;
}

}  // namespace ucodec
