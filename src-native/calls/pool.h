// What the calls of one thread reuse.
#pragma once

#include <tuple>

#include "charsets/catalogue.h"
#include "codec/reader.h"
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

// By charset: a stream at rest, or an engine, that the next call can use.
template <typename Stream>
using Spares = std::vector<std::unique_ptr<Stream>>;

struct Pool {
  Scratch scratch;
  std::tuple<Spares<Reader>, Spares<Writer>, Spares<Decoder>, Spares<Encoder>> spares{charsetCount(), charsetCount(),
                                                                                      charsetCount(), charsetCount()};
};

}  // namespace ucodec
