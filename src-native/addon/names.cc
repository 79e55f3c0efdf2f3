// The catalogue, as JavaScript sees it.
#include "addon/exports.h"
#include "charsets/catalogue.h"

namespace ucodec {
namespace {

Dialect dialectOf(Napi::Value value) {
  const uint32_t dialect = value.As<Napi::Number>().Uint32Value();
  if (dialect > static_cast<uint32_t>(Dialect::Libiconv)) throw Napi::RangeError::New(value.Env(), "No such dialect");
  return static_cast<Dialect>(dialect);
}

Napi::String stringOf(Napi::Env env, std::string_view text) { return Napi::String::New(env, text.data(), text.size()); }

// findCharset(dialect, name): object | undefined
Napi::Value describeCharset(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  const auto found = findName(dialectOf(info[0]), info[1].As<Napi::String>().Utf8Value());
  if (!found) return env.Undefined();
  const Charset& charset = *found->charset;
  Napi::Object entry = Napi::Object::New(env);
  entry.Set("index", static_cast<double>(charset.index()));
  entry.Set("alternate", static_cast<double>(charset.alternate().value_or(charset.index())));
  entry.Set("name", stringOf(env, found->name));
  entry.Set("engine", stringOf(env, charset.record().word("engine")));
  entry.Set("unitSize", static_cast<double>(charset.unitSize()));
  entry.Set("isUnicode", charset.isUnicodeForm());
  entry.Set("hasLeads", !charset.record().word("leads").empty());
  entry.Set("isEbcdic", charset.has(Flag::Ebcdic));
  entry.Set("isUtf8", charset.engine() == Engine::Utf8 && !charset.has(Flag::Cesu));
  entry.Set("isCesu", charset.has(Flag::Cesu));
  entry.Set("isBigEndian", charset.has(Flag::BigEndian));
  entry.Set("isBomAware", charset.has(Flag::BomAware));
  entry.Set("writesBom", charset.has(Flag::WritesBom));
  entry.Set("guessesOrder", charset.has(Flag::GuessesOrder));
  return entry;
}

// nameTable(dialect): string
Napi::Value listNames(const Napi::CallbackInfo& info) { return stringOf(info.Env(), nameTable(dialectOf(info[0]))); }

}  // namespace

void exportNames(Napi::Object exports) {
  exports.Set("findCharset", Napi::Function::New<describeCharset>(exports.Env()));
  exports.Set("nameTable", Napi::Function::New<listNames>(exports.Env()));
}

}  // namespace ucodec
