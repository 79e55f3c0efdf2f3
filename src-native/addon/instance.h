#pragma once

#include <napi.h>

#include <tuple>

#include "addon/report.h"
#include "codec/writer.h"

namespace ucodec {

// Buffers that are kept from call to call, since fresh pages cost more than the conversion.
struct Scratch {
  TextOutput text;
  ByteOutput input;
  ByteOutput output;

  // One huge call must not pin its memory.
  template <typename Unit>
  static void trim(Output<Unit>& buffer) {
    constexpr size_t kMostKept = 8 << 20;
    buffer.truncate(0);
    if (buffer.capacity() * sizeof(Unit) > kMostKept) buffer.release();
  }
};

// By charset: a stream at rest that the next call can use.
template <typename Stream>
using Spares = std::vector<std::unique_ptr<Stream>>;

// The addon's state in one thread or context. Node frees it with the environment.
struct Instance {
  Report* report = nullptr;
  Napi::Reference<Napi::ArrayBuffer> reportBuffer;
  size_t longestString = 0;
  // Buffer's own methods, on Node.
  Napi::FunctionReference latin1Slice;
  Napi::FunctionReference ucs2Slice;
  Scratch scratch;
  std::tuple<Spares<Reader>, Spares<Writer>> spares;
};

}  // namespace ucodec
