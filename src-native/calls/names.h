// The catalogue, as JavaScript sees it.
#pragma once

#include "calls/binding.h"
#include "charsets/catalogue.h"

namespace ucodec::calls {
namespace {

// Its strings come from the catalogue, and need no escapes.
class JsonObject {
 public:
  void string(const char* key, std::string_view value) { add(key).append("\"").append(value).append("\""); }
  void number(const char* key, size_t value) { add(key).append(std::to_string(value)); }
  void boolean(const char* key, bool value) { add(key).append(value ? "true" : "false"); }
  std::string text() const { return text_ + "}"; }

 private:
  std::string& add(const char* key) { return text_.append(text_.empty() ? "{\"" : ",\"").append(key).append("\":"); }

  std::string text_;
};

Dialect dialectOf(const Call& call) { return static_cast<Dialect>(call.integer(call[0])); }

// describeCharset(dialect, name): JSON, or the empty string for an unknown name
Value describeCharset(const Call& call) {
  const auto found = findName(dialectOf(call), call.utf8(call[1]));
  if (!found) return call.fromUtf8("");
  const Charset& charset = *found->charset;
  JsonObject entry;
  entry.number("index", charset.index());
  entry.number("alternate", charset.alternate().value_or(charset.index()));
  entry.string("name", found->name);
  entry.string("engine", charset.record().word("engine"));
  entry.number("unitSize", charset.unitSize());
  entry.boolean("isUnicode", charset.isUnicodeForm());
  entry.boolean("hasLeads", !charset.record().word("leads").empty());
  entry.boolean("isEbcdic", charset.has(Flag::Ebcdic));
  entry.boolean("isUtf8", charset.isPlainUtf8());
  entry.boolean("isBmpOnly", charset.has(Flag::BmpOnly));
  entry.boolean("isCesu", charset.has(Flag::Cesu));
  entry.boolean("isBigEndian", charset.has(Flag::BigEndian));
  entry.boolean("isBomAware", charset.has(Flag::BomAware));
  entry.boolean("readsBom", charset.has(Flag::ReadsBom));
  entry.boolean("writesBom", charset.has(Flag::WritesBom));
  entry.boolean("guessesOrder", charset.has(Flag::GuessesOrder));
  return call.fromUtf8(entry.text());
}

// findLanguage(tag): the number of the language's own rules of transliteration, or 0
[[maybe_unused]] Value findLanguage(const Call& call) {
  return call.number(transliterationLanguage(call.utf8(call[0])));
}

// nameTable(dialect): string
Value listNames(const Call& call) { return call.fromUtf8(nameTable(dialectOf(call))); }

}  // namespace
}  // namespace ucodec::calls
