#include "charsets/table_source.h"

#include <unicode/utf16.h>

#include "charsets/catalogue.h"
#include "charsets/icu_converter.h"

namespace ucodec {
namespace {

constexpr size_t kRunSize = 256;

class IcuTableReader {
 public:
  IcuTableReader(const Record& record, CodeMap& map)
      : converter_(openIcuConverter(record.word("icu"))), shape_(record), map_(map) {}

  void readAll() {
    if (!shape_.hasLeads && !shape_.isShifted) return readRow(makeCode(0, 1), 256);
    const bool isEuc = shape_.longForm == LongForm::Euc3 || shape_.longForm == LongForm::Euc4;
    for (uint32_t byte = 0; byte < 256; ++byte) {
      if (shape_.isShifted || !shape_.isLead[byte]) read(makeCode(byte, 1));
      // Only the escapes of GSM, which are ASCII, end in a control.
      const uint32_t firstTrail = isEuc ? 0xA1 : byte >= 0x80 ? 0x20 : 0;
      if (shape_.isLead[byte]) readRow(makeCode(byte << 8 | firstTrail, 2), 256 - firstTrail);
    }
    if (shape_.longForm == LongForm::Euc3) readPlane(0x8F, 3);
    if (shape_.longForm != LongForm::Euc4) return;
    for (uint32_t plane = 0xA1; plane <= 0xB0; ++plane) readPlane(0x8E00 | plane, 4);
  }

 private:
  void readPlane(uint32_t prefix, size_t length) {
    for (uint32_t row = 0xA1; row <= 0xFE; ++row) readRow(makeCode(prefix << 16 | row << 8 | 0xA1, length), 94);
  }

  // Reads codes that differ in their last byte. A call into ICU costs as much as ten characters, so it is shown them
  // all, and only a code that does not come out as one unit is read by itself.
  void readRow(Code first, size_t count) {
    const size_t length = lengthOf(first);
    std::array<uint8_t, 256 * 4> bytes;
    uint8_t* end = bytes.data();
    for (size_t index = 0; index < count; ++index) writeCode(first + index, end);
    for (size_t done = 0; done < count; ++done) {
      const CodeRange run = shape_.isShifted ? CodeRange{} : readRun(first + done, &bytes[done * length], end);
      done += run.codes;
      if (done < count && !run.endsAtFault) read(first + done);
    }
  }

  struct CodeRange {
    size_t codes = 0;
    bool endsAtFault = false;
  };

  // Takes the codes from `first` on for as long as each is one unit.
  CodeRange readRun(Code first, const uint8_t* bytes, const uint8_t* end) {
    std::array<UChar, kRunSize> units;
    std::array<int32_t, kRunSize> offsets;
    UChar* target = units.data();
    const char* const start = reinterpret_cast<const char*>(bytes);
    const char* source = start;
    UErrorCode error = U_ZERO_ERROR;
    ucnv_resetToUnicode(converter_.get());
    ucnv_toUnicode(converter_.get(), &target, units.data() + units.size(), &source, reinterpret_cast<const char*>(end),
                   offsets.data(), true, &error);
    const auto made = static_cast<size_t>(target - units.data());
    const auto length = static_cast<int32_t>(lengthOf(first));
    CodeRange run;
    // A unit is whole if the next one starts where the next code does, which nothing shows of the last.
    for (int32_t at = 0; run.codes + 1 < made && offsets[run.codes] == at && offsets[run.codes + 1] == (at += length);
         ++run.codes) {
      map_.set(first + run.codes, {units[run.codes]});
    }
    run.endsAtFault = made == 0 && U_FAILURE(error);
    return run;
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
