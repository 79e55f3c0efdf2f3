#pragma once

#include <napi.h>

#include "calls/binding.h"

namespace ucodec {

// The state of one load of the addon. Node frees it only with the thread, however often the addon is loaded again.
struct Instance {
  Report* report = nullptr;
  Napi::Reference<Napi::ArrayBuffer> reportBuffer;
  size_t longestString = 0;
  // Buffer's own methods, on Node.
  Napi::FunctionReference latin1Slice;
  Napi::FunctionReference ucs2Slice;
  // Shared by the thread's instances.
  std::shared_ptr<Pool> pool;
};

}  // namespace ucodec
