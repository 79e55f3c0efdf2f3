#include "addon/detection.h"

#include <memory>
#include <stdexcept>

#include "addon/box.h"
#include "detect/detector.h"
#include "detect/languages.h"

namespace ucodec {
namespace {

// The facade ends a detector once, which frees it without waiting for the collector.
using Slot = std::unique_ptr<detect::Detector>;

// The bytes of a Uint8Array, copied if another thread could change them.
std::string_view bytesOf(Napi::Value array, std::string& copy) {
  void* data = nullptr;
  size_t size = 0;
  napi_value buffer = nullptr;
  if (napi_get_typedarray_info(array.Env(), array, nullptr, &size, &data, &buffer, nullptr) != napi_ok) {
    throw Napi::Error::New(array.Env());
  }
  const std::string_view bytes(static_cast<const char*>(data), size);
  return Napi::Value(array.Env(), buffer).IsArrayBuffer() ? bytes : copy.assign(bytes);
}

std::string stringOf(Napi::Value value) { return value.IsUndefined() ? "" : value.As<Napi::String>().Utf8Value(); }

detect::Options optionsOf(Napi::Value candidates, Napi::Value language) {
  detect::Options options{{}, stringOf(language)};
  if (candidates.IsUndefined()) return options;
  const auto names = candidates.As<Napi::Array>();
  for (uint32_t index = 0; index < names.Length(); ++index) options.candidates.push_back(stringOf(names[index]));
  return options;
}

// The source, then the encoding, confidence and language of each guess.
Napi::Value flatten(Napi::Env env, const detect::Detection& detection) {
  Napi::Array flat = Napi::Array::New(env, 1 + 3 * detection.guesses.size());
  uint32_t next = 0;
  flat.Set(next++, static_cast<uint32_t>(detection.source));
  for (const detect::Guess& guess : detection.guesses) {
    flat.Set(next++, guess.encoding);
    flat.Set(next++, guess.confidence);
    flat.Set(next++, std::string(guess.language));
  }
  return flat;
}

Slot& slotOf(Napi::Value handle) {
  const napi_type_tag tag = boxTag<detect::Detector>();
  const auto external = handle.As<Napi::External<Slot>>();
  if (!handle.IsExternal() || !external.CheckTypeTag(&tag) || !*external.Data()) {
    throw std::invalid_argument("The detector's state is damaged");
  }
  return *external.Data();
}

// detect(bytes, candidates, language, declaredName)
Napi::Value detectWhole(const Napi::CallbackInfo& info) {
  const detect::Options options = optionsOf(info[1], info[2]);
  std::string copy;
  return flatten(info.Env(), detect::detect(bytesOf(info[0], copy), options, stringOf(info[3])));
}

// openDetector()
Napi::Value openDetector(const Napi::CallbackInfo& info) {
  auto slot = std::make_unique<Slot>(std::make_unique<detect::Detector>());
  const auto destroy = [](Napi::Env, Slot* owned) { std::unique_ptr<Slot>(owned).reset(); };
  const auto handle = Napi::External<Slot>::New(info.Env(), slot.get(), destroy);
  static_cast<void>(slot.release());
  const napi_type_tag tag = boxTag<detect::Detector>();
  handle.TypeTag(&tag);
  return handle;
}

// writeDetector(handle, bytes)
void writeDetector(const Napi::CallbackInfo& info) {
  std::string copy;
  slotOf(info[0])->write(bytesOf(info[1], copy));
}

// endDetector(handle, candidates, language, declaredName)
Napi::Value endDetector(const Napi::CallbackInfo& info) {
  const Slot detector = std::move(slotOf(info[0]));
  return flatten(info.Env(), detector->end(optionsOf(info[1], info[2]), stringOf(info[3])));
}

// detectionLanguages()
Napi::Value detectionLanguages(const Napi::CallbackInfo& info) {
  Napi::Array tags = Napi::Array::New(info.Env());
  for (const std::string_view tag : detect::languageTags()) tags.Set(tags.Length(), std::string(tag));
  return tags;
}

}  // namespace

void exportDetection(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  exports.Set("detect", Napi::Function::New<detectWhole>(env, "detect"));
  exports.Set("openDetector", Napi::Function::New<openDetector>(env, "openDetector"));
  exports.Set("writeDetector", Napi::Function::New<writeDetector>(env, "writeDetector"));
  exports.Set("endDetector", Napi::Function::New<endDetector>(env, "endDetector"));
  exports.Set("detectionLanguages", Napi::Function::New<detectionLanguages>(env, "detectionLanguages"));
}

}  // namespace ucodec
