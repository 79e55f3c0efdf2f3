#pragma once

#include "codec/reader.h"
#include "codec/writer.h"

namespace ucodec {

// Passes a chunk from `reader` to `writer` through `pivot`. Returns the fault that stopped it, placed in the chunk's
// bytes, or null. What came before a fault is in `output`.
const Fault* convert(Reader& reader, Writer& writer, Bytes chunk, bool last, TextOutput& pivot, ByteOutput& output);

}  // namespace ucodec
