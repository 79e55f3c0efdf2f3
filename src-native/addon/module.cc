// Sets the addon up, once for each thread or context that loads it.
#include "addon/detection.h"
#include "addon/exports.h"
#include "charsets/catalogue.h"

namespace ucodec {
namespace {

// describeStrings(longest, latin1Slice?, ucs2Slice?)
void describeStrings(const Napi::CallbackInfo& info) {
  Instance& instance = *static_cast<Instance*>(info.Data());
  instance.longestString = info[0].As<Napi::Number>().Uint32Value();
  if (info[1].IsFunction()) instance.latin1Slice = Napi::Persistent(info[1].As<Napi::Function>());
  if (info[2].IsFunction()) instance.ucs2Slice = Napi::Persistent(info[2].As<Napi::Function>());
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
  exports.Set("describeStrings", Napi::Function::New<describeStrings>(env, "describeStrings", &instance));
  exportNames(exports);
  exportConversion(exports, instance);
  exportAsyncConversion(exports, instance);
  exportDetection(exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(ucodec, initialize)

}  // namespace ucodec
