// Sets the addon up, once for each thread or context that loads it.
#include "addon/detection.h"
#include "addon/exports.h"
#include "charsets/catalogue.h"

namespace ucodec {
namespace {

// setLongestString(units)
void setLongestString(const Napi::CallbackInfo& info) {
  static_cast<Instance*>(info.Data())->longestString = info[0].As<Napi::Number>().Uint32Value();
}

Napi::Array supportedKernelNames(Napi::Env env) {
  Napi::Array names = Napi::Array::New(env);
  for (const Kernels* set : supportedKernels()) names.Set(names.Length(), set->name);
  return names;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  auto owned = std::make_unique<Instance>();
  Instance& instance = *owned;
  env.SetInstanceData(owned.release());
  std::get<Spares<Reader>>(instance.spares).resize(charsetCount());
  std::get<Spares<Writer>>(instance.spares).resize(charsetCount());
  Napi::ArrayBuffer reportBuffer = Napi::ArrayBuffer::New(env, sizeof(Report));
  instance.reportBuffer = Napi::Persistent(reportBuffer);
  instance.report = new (reportBuffer.Data()) Report{};

  exports.Set("report", reportBuffer);
  exports.Set("kernel", kernels().name);
  exports.Set("supportedKernels", supportedKernelNames(env));
  exports.Set("setLongestString", Napi::Function::New<setLongestString>(env, "setLongestString", &instance));
  exportNames(exports);
  exportConversion(exports, instance);
  exportAsyncConversion(exports, instance);
  exportDetection(exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(ucodec, initialize)

}  // namespace ucodec
