#include "charsets/charset.h"

#include <algorithm>
#include <stdexcept>

namespace ucodec {
namespace {

// In the order of their enumerations.
constexpr std::string_view kEngines[] = {"table",       "shifted-table", "utf-8",  "utf-16",  "utf-32", "utf-7",
                                         "iso-2022-jp", "iso-2022",      "hz",     "escapes", "base64", "hex",
                                         "icu",         "utf-8-mac",     "marc-8", "tscii",   "dicom",  "dvb"};
constexpr std::string_view kFlags[] = {
    "bom-aware", "reads-bom", "writes-bom", "guesses-order", "big-endian",  "bmp-only", "cesu",       "escapes-nul",
    "imap",      "lenient",   "announced",  "keeps-set",     "implied",     "ebcdic",   "unicode",    "wide",
    "widest",    "own-bom",   "stepwise",   "drops-marks",   "looks-ahead", "rotated",  "fixed-state"};

template <size_t Count>
unsigned placeOf(std::string_view word, const std::string_view (&words)[Count]) {
  const auto* found = std::find(words, words + Count, word);
  if (found == words + Count) throw std::logic_error("The catalogue has an unknown word: " + std::string(word));
  return static_cast<unsigned>(found - words);
}

}  // namespace

Charset::Charset(size_t index, Record record)
    : index_(index), record_(record), engine_(static_cast<Engine>(placeOf(record.word("engine"), kEngines))) {
  record.forEach("flags", [&](std::string_view flag) { flags_ |= 1u << placeOf(flag, kFlags); });
}

std::optional<size_t> Charset::alternate() const {
  const std::string_view index = record_.word("alternate");
  if (index.empty()) return std::nullopt;
  return parseNumber(index, 10);
}

bool Charset::isUnicodeForm() const {
  return engine_ == Engine::Utf8 || engine_ == Engine::Utf16 || engine_ == Engine::Utf32 || engine_ == Engine::Utf7 ||
         has(Flag::Unicode);
}

bool Charset::isPlainUtf8() const {
  return engine_ == Engine::Utf8 && !has(Flag::Cesu) && !has(Flag::BmpOnly) && !has(Flag::WritesBom);
}

size_t Charset::unitSize() const {
  if (engine_ == Engine::Utf32 || has(Flag::Widest)) return 4;
  return engine_ == Engine::Utf16 || has(Flag::Wide) ? 2 : 1;
}

const DecodeTable& Charset::decodeTable() const {
  return decodeTable_.get([this] { return std::make_unique<DecodeTable>(record_); });
}

const EncodeTable& Charset::encodeTable() const {
  return encodeTable_.get([this] { return std::make_unique<EncodeTable>(record_, decodeTable()); });
}

}  // namespace ucodec
