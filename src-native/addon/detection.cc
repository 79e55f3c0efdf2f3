#include "addon/detection.h"

#include <memory>
#include <stdexcept>

#include "addon/box.h"
#include "detect/detector.h"
#include "detect/wire.h"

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

detect::Hints hintsOf(Napi::Value text) { return detect::readHints(text.As<Napi::String>().Utf8Value()); }

Napi::Value answer(Napi::Env env, const detect::Detection& detection) {
  return Napi::String::New(env, detect::writeDetection(detection));
}

Slot& slotOf(Napi::Value handle) {
  const napi_type_tag tag = boxTag<detect::Detector>();
  const auto external = handle.As<Napi::External<Slot>>();
  if (!handle.IsExternal() || !external.CheckTypeTag(&tag) || !*external.Data()) {
    throw std::invalid_argument("The detector's state is damaged");
  }
  return *external.Data();
}

// detect(bytes, hints)
Napi::Value detectWhole(const Napi::CallbackInfo& info) {
  const detect::Hints hints = hintsOf(info[1]);
  std::string copy;
  return answer(info.Env(), detect::detect(bytesOf(info[0], copy), hints));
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

// endDetector(handle, hints)
Napi::Value endDetector(const Napi::CallbackInfo& info) {
  const Slot detector = std::move(slotOf(info[0]));
  return answer(info.Env(), detector->end(hintsOf(info[1])));
}

// detectionLanguages()
Napi::Value detectionLanguages(const Napi::CallbackInfo& info) {
  return Napi::String::New(info.Env(), detect::writeLanguages());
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
