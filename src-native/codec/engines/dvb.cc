// The text of digital television (ETSI EN 300 468, annex A). A first byte below 20 starts a selector, which names the
// table of the whole text.
//
// The record has `tables SELECTOR,INDEX...`, or `tables-of INDEX` for another's, and the `selector` to write. The first
// table has no selector.
#include "charsets/catalogue.h"
#include "codec/engines/engines.h"
#include "codec/engines/utf8.h"

namespace ucodec {
namespace {

// The control codes are 80 to 9F. The tables with longer codes have them from E080 on.
constexpr char16_t kEmphasisOn = 0x86, kEmphasisOff = 0x87, kLineBreak = 0x8A, kWideControls = 0xE000;

char32_t narrowed(char32_t value) { return value >> 5 == (kWideControls | 0x80) >> 5 ? value & 0xFF : value; }

bool isEmphasis(char32_t value) { return narrowed(value) == kEmphasisOn || narrowed(value) == kEmphasisOff; }

bool isLineBreak(char32_t value) { return narrowed(value) == kLineBreak; }

// NUL is no selector, so that a field of padding is text.
bool startsSelector(char32_t value) { return value > 0 && value < ' '; }

struct Table {
  Code selector;
  const Charset* charset;
};

std::vector<Table> tablesOf(const Charset& charset) {
  const std::string_view other = charset.record().word("tables-of");
  std::vector<Table> tables;
  (other.empty() ? charset : charsetAt(parseNumber(other, 10))).record().forEach("tables", [&](std::string_view word) {
    const Code selector = parseCode(takeUntil(word, ','));
    tables.push_back({selector, &charsetAt(parseNumber(word, 10))});
  });
  return tables;
}

struct Selection {
  static constexpr uint8_t kNotYet = 0, kUnknown = 0xFF;

  // The table's place in the list, counted from 1.
  uint8_t place = kNotYet;
};

class DvbDecoder final : public DecoderLoop<DvbDecoder, Selection> {
 public:
  explicit DvbDecoder(const Charset& charset) : tables_(tablesOf(charset)), utf8_(charset) {}

  Item next(Bytes in, char16_t*& out, bool last) {
    if (state.place == Selection::kNotYet) return select(in);
    // What follows a reserved selector, or one for compressed text, is in no table that is known here.
    if (state.place == Selection::kUnknown) return invalid(1);
    char16_t* const start = out;
    const Charset& charset = *tables_.at(state.place - 1u).charset;
    const Item item = charset.engine() == Engine::Utf8    ? utf8_.next(in, out, last)
                      : charset.engine() == Engine::Utf16 ? nextOfUtf16(in, out)
                                                          : nextOfTable(charset.decodeTable(), in, out);
    if (out == start) return item;
    if (isLineBreak(*start)) *start = '\n';
    if (isEmphasis(*start)) out = start;
    return item;
  }

 private:
  Item select(Bytes in) {
    constexpr uint8_t kLongSelector = 0x10;
    const size_t length = !startsSelector(in.data[0]) ? 0 : in.data[0] == kLongSelector ? 3 : 1;
    if (in.size < length) return kUnfinished;
    const Code selector = readCode(in.data, length);
    const auto found =
        std::find_if(tables_.begin(), tables_.end(), [&](const Table& table) { return table.selector == selector; });
    state.place = found == tables_.end() ? Selection::kUnknown : static_cast<uint8_t>(found - tables_.begin() + 1);
    return found == tables_.end() ? invalid(length) : took(length);
  }

  static Item nextOfUtf16(Bytes in, char16_t*& out) {
    const auto unitAt = [&](size_t at) { return static_cast<char16_t>(readCode(in.data + at, 2)); };
    if (in.size < 2) return kUnfinished;
    if (!isSurrogate(unitAt(0))) {
      *out++ = unitAt(0);
      return took(2);
    }
    if (!isHighSurrogate(unitAt(0))) return invalid(2);
    if (in.size < 4) return kUnfinished;
    if (!isSurrogate(unitAt(2)) || isHighSurrogate(unitAt(2))) return invalid(2);
    *out++ = unitAt(0);
    *out++ = unitAt(2);
    return took(4);
  }

  static Item nextOfTable(const DecodeTable& table, Bytes in, char16_t*& out) {
    const size_t length = table.shape().isLead[in.data[0]] ? 2 : 1;
    if (in.size < length) return kUnfinished;
    const Code code = readCode(in.data, length);
    const bool isControl = isEmphasis(bytesOf(code)) || isLineBreak(bytesOf(code));
    const std::optional<Meaning> meaning = isControl ? Meaning{bytesOf(code)} : table.map().find(code);
    if (!meaning) return invalid(in.data[length - 1] < 0x80 ? 1 : length);
    writeUnits(*meaning, out);
    return took(length);
  }

  std::vector<Table> tables_;
  Utf8Decoder utf8_;
};

struct Progress {
  bool hasStarted = false;
};

class DvbEncoder final : public EncoderLoop<DvbEncoder, Progress> {
 public:
  static constexpr size_t kBytesPerUnit = 5;

  explicit DvbEncoder(const Charset& charset)
      : selector_(parseCode(charset.record().word("selector"))), utf8_(charset) {
    for (const Table& table : tablesOf(charset)) {
      if (table.selector == selector_ && table.charset->engine() == Engine::Table)
        table_ = &table.charset->encodeTable();
    }
  }

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    // These would not read back as themselves.
    if (isEmphasis(codePoint) || isLineBreak(codePoint)) return Put::Unmappable;
    if (codePoint == '\n') codePoint = table_ ? kLineBreak : kWideControls | kLineBreak;
    if (!state.hasStarted && selector_ == kNoCode && startsSelector(codePoint)) return Put::Unmappable;

    const Code code = table_ ? table_->find(codePoint) : kNoCode;
    if (table_ && code == kNoCode) return Put::Unmappable;
    if (!std::exchange(state.hasStarted, true)) writeCode(selector_, out);
    if (!table_) return utf8_.put(codePoint, ahead, out);
    writeCode(code, out);
    return Put::Done;
  }

  void close(uint8_t*&) { state = {}; }

 private:
  Code selector_;
  // Null for UTF-8.
  const EncodeTable* table_ = nullptr;
  Utf8Encoder utf8_;
};

}  // namespace

std::unique_ptr<Decoder> openDvbDecoder(const Charset& charset) { return std::make_unique<DvbDecoder>(charset); }

std::unique_ptr<Encoder> openDvbEncoder(const Charset& charset) { return std::make_unique<DvbEncoder>(charset); }

}  // namespace ucodec
