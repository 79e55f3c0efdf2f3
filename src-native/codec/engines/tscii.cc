// TSCII: Tamil in the order in which it is drawn, with a byte for each glyph. The record's `syllables` are words of
// BYTES=TEXT, for each byte and for each run that reads otherwise than its parts, and its `spellings` are the same the
// other way. The longest match wins.
#include <map>

#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

// Bytes are kept as units, so that one kind of map serves both ways.
using Syllables = std::map<std::u16string, std::u16string>;

struct Tables {
  explicit Tables(const Record& record) : byCode(read(record, "syllables")), byText(read(record, "spellings")) {}

  static Syllables read(const Record& record, std::string_view field) {
    Syllables syllables;
    record.forEach(field, [&](std::string_view word) {
      const std::u16string key = parseText(takeUntil(word, '='));
      syllables[key] = parseText(word);
    });
    return syllables;
  }

  Syllables byCode;
  Syllables byText;
};

Lazy<Tables> theTables;

const Tables& tablesOf(const Charset& charset) {
  return theTables.get([&] { return std::make_unique<Tables>(charset.record()); });
}

struct Match {
  const Syllables::value_type* longest = nullptr;
  // Whether more input could give a longer one.
  bool mayGrow = false;
};

template <typename Unit>
Match match(const Syllables& syllables, Span<Unit> in) {
  Match found;
  std::u16string key;
  for (const Unit unit : in) {
    key.push_back(unit);
    auto entry = syllables.lower_bound(key);
    if (entry != syllables.end() && entry->first == key) found.longest = &*entry++;
    found.mayGrow = entry != syllables.end() && entry->first.compare(0, key.size(), key) == 0;
    if (!found.mayGrow) break;
  }
  return found;
}

class TsciiDecoder final : public DecoderLoop<TsciiDecoder> {
 public:
  static constexpr size_t kUnitsPerByte = 4;

  explicit TsciiDecoder(const Charset& charset) : syllables_(&tablesOf(charset).byCode) {}

  bool keepsAscii() const override { return true; }

  Item next(Bytes in, char16_t*& out, bool last) {
    if (in.data[0] < 0x80) return *out++ = in.data[0], took(1);
    const auto [longest, mayGrow] = match(*syllables_, in);
    if (mayGrow && !last) return kUnfinished;
    if (!longest) return invalid(1);
    out = std::copy(longest->second.begin(), longest->second.end(), out);
    return took(longest->first.size());
  }

 private:
  const Syllables* syllables_;
};

class TsciiEncoder final : public EncoderLoop<TsciiEncoder> {
 public:
  static constexpr size_t kBytesPerUnit = 2;

  explicit TsciiEncoder(const Charset& charset) : syllables_(&tablesOf(charset).byText) {}

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (codePoint < 0x80) return *out++ = static_cast<uint8_t>(codePoint), Put::Done;
    if (codePoint > 0xFFFF) return Put::Unmappable;
    const auto [longest, mayGrow] = match(*syllables_, ahead.withPrevious());
    if (mayGrow && !ahead.isComplete()) return Put::NeedsMore;
    if (!longest) return Put::Unmappable;
    for (size_t taken = 1; taken < longest->first.size(); ++taken) ahead.take();
    for (const char16_t byte : longest->second) *out++ = static_cast<uint8_t>(byte);
    return Put::Done;
  }

 private:
  const Syllables* syllables_;
};

}  // namespace

std::unique_ptr<Decoder> openTsciiDecoder(const Charset& charset) { return std::make_unique<TsciiDecoder>(charset); }

std::unique_ptr<Encoder> openTsciiEncoder(const Charset& charset) { return std::make_unique<TsciiEncoder>(charset); }

}  // namespace ucodec
