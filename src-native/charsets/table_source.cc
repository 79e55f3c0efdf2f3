#include "charsets/table_source.h"

#include <unicode/utf16.h>

#include "charsets/catalogue.h"
#include "charsets/icu_converter.h"

namespace ucodec {
namespace {

class IcuTableReader {
 public:
  IcuTableReader(const Record& record, CodeMap& map)
      : converter_(openIcuConverter(record.word("icu"))), shape_(record), map_(map) {}

  void readAll() {
    for (uint32_t byte = 0; byte < 256; ++byte) {
      if (shape_.isShifted || !shape_.isLead[byte]) read(makeCode(byte, 1));
      if (!shape_.isLead[byte]) continue;
      for (uint32_t trail = 0; trail < 256; ++trail) read(makeCode(byte << 8 | trail, 2));
    }
    if (shape_.longForm == LongForm::Euc3) readPlane(0x8F, 3);
    if (shape_.longForm != LongForm::Euc4) return;
    for (uint32_t plane = 0xA1; plane <= 0xB0; ++plane) readPlane(0x8E00 | plane, 4);
  }

 private:
  void readPlane(uint32_t prefix, size_t length) {
    for (uint32_t row = 0xA1; row <= 0xFE; ++row) {
      for (uint32_t cell = 0xA1; cell <= 0xFE; ++cell) read(makeCode(prefix << 16 | row << 8 | cell, length));
    }
  }

  void read(Code code) {
    uint8_t bytes[5];
    uint8_t* end = bytes;
    if (shape_.isShifted && lengthOf(code) == 2) *end++ = 0x0E;
    writeCode(code, end);
    UChar units[8];
    UErrorCode error = U_ZERO_ERROR;
    const int32_t length = ucnv_toUChars(converter_.get(), units, 8, reinterpret_cast<const char*>(bytes),
                                         static_cast<int32_t>(end - bytes), &error);
    if (U_FAILURE(error) || length == 0) return;
    int32_t at = 0;
    UChar32 first = 0, second = 0;
    U16_NEXT(units, at, length, first);
    if (at < length) U16_NEXT(units, at, length, second);
    map_.set(code, {static_cast<char32_t>(first), static_cast<char32_t>(second)});
  }

  IcuConverter converter_;
  TableShape shape_;
  CodeMap& map_;
};

void applyRun(std::string_view run, CodeMap& map) {
  Code code = parseCode(takeUntil(run, '='));
  while (!run.empty()) {
    std::string_view item = takeUntil(run, ',');
    Meaning meaning = parseMeaning(takeUntil(item, '*'));
    for (uint32_t count = item.empty() ? 1 : parseNumber(item); count > 0; --count, ++meaning.first) {
      map.set(code++, meaning);
    }
  }
}

}  // namespace

void loadMappings(const Record& record, CodeMap& map) {
  const std::string_view base = record.word("base");
  if (!base.empty()) loadMappings(charsetAt(parseNumber(base, 10)).record(), map);
  if (!record.word("icu").empty()) IcuTableReader(record, map).readAll();
  for (const CodeRange range : parseRanges(record, "remove")) map.remove(range);
  record.forEach("decode", [&](std::string_view run) { applyRun(run, map); });
}

}  // namespace ucodec
