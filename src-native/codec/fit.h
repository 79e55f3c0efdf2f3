#pragma once

#include "codec/writer.h"

namespace ucodec {

// Encodes the longest start of `text` that fits in `room` bytes together with its closing escape, and returns its
// length in units. Returns nothing if the policy fails before the room is used up; `writer` then has the fault. A
// policy that asks may be asked about a character more than once.
std::optional<size_t> writeWhatFits(Writer& writer, Text text, size_t room, ByteOutput& output);

}  // namespace ucodec
