// Sets the addon up, each time that it is loaded.
#include <map>
#include <mutex>
#include <thread>

#include "addon/box.h"
#include "addon/exports.h"
#include "addon/file_system.h"
#include "addon/in_place.h"
#include "addon/short_fields.h"
#include "calls/all.h"
#include "charsets/data_file.h"
#include "charsets/icu_data.h"

namespace ucodec {
namespace {

// Test runners and hot reloading load the addon again and again. A thread_local would need a newer glibc.
std::shared_ptr<Pool> poolOfThisThread() {
  static std::mutex& mutex = *new std::mutex;
  static auto& pools = *new std::map<std::thread::id, std::weak_ptr<Pool>>;
  const std::lock_guard<std::mutex> lock(mutex);
  for (auto entry = pools.begin(); entry != pools.end();)
    entry = entry->second.expired() ? pools.erase(entry) : ++entry;
  std::weak_ptr<Pool>& known = pools[std::this_thread::get_id()];
  std::shared_ptr<Pool> pool = known.lock();
  if (!pool) known = pool = std::make_shared<Pool>();
  return pool;
}

// describeStrings(longest, latin1Slice?, ucs2Slice?)
void describeStrings(const Napi::CallbackInfo& info) {
  Instance& instance = *static_cast<Instance*>(info.Data());
  instance.longestString = info[0].As<Napi::Number>().Uint32Value();
  if (info[1].IsFunction()) instance.latin1Slice = Napi::Persistent(info[1].As<Napi::Function>());
  if (info[2].IsFunction()) instance.ucs2Slice = Napi::Persistent(info[2].As<Napi::Function>());
}

Napi::Object initialize(Napi::Env env, Napi::Object object) {
  // Without its data file the addon must fail to load, so that WebAssembly can take its place.
  dataSection("records");
  provideIcuData();
  auto owned = std::make_unique<Instance>();
  Instance& instance = *owned;
  env.SetInstanceData(owned.release());
  instance.pool = poolOfThisThread();
  Napi::ArrayBuffer reportBuffer = Napi::ArrayBuffer::New(env, sizeof(Report));
  instance.reportBuffer = Napi::Persistent(reportBuffer);
  instance.report = new (reportBuffer.Data()) Report{};

  object.Set("report", reportBuffer);
  object.Set("kernel", kernels().name);
  object.Set("describeStrings", Napi::Function::New<describeStrings>(env, "describeStrings", &instance));
  Exports exports{object, instance};
  calls::addAll(exports);
  exports.add<decodeField>("decodeField");
  exports.add<encodeField>("encodeField");
  exports.add<encodeInPlace>("encodeInPlace");
  exports.add<convertInPlace>("convertInPlace");
  exportAsyncConversion(exports);
  exportAsyncRepair(exports);
  exportFileSystem(object);
  return object;
}

}  // namespace

NODE_API_MODULE(ucodec, initialize)

}  // namespace ucodec
