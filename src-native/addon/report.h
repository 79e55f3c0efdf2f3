// Memory that JavaScript reads after a call, which is far cheaper than building an object for it. A call that fails
// returns undefined and says why here, since the facade creates every error. lib/backend/index.ts has the same layout.
#pragma once

#include <algorithm>
#include <exception>
#include <new>
#include <string_view>

#include "codec/reader.h"

namespace ucodec {

struct Report {
  // The first three are as in Stop.
  enum Failure : uint32_t { kInvalid = 1, kTruncated, kUnmappable, kTextTooLong, kOutOfMemory, kUnexpected };

  // For the next chunk.
  uint32_t readMode;
  uint32_t writeMode;
  uint32_t failure;
  uint32_t codePoint;
  uint32_t bytesLength;
  // Whether the policy dealt with any fault.
  uint32_t wasLossy;
  // How many bytes a decoding call holds for the next chunk.
  uint32_t pendingBytes;
  double offset;
  // Of the output, also after a failure.
  double outputLength;
  // A short output, the bytes at fault, or a message.
  uint8_t bytes[208];

  void setBytes(std::string_view text) {
    bytesLength = static_cast<uint32_t>(text.copy(reinterpret_cast<char*>(bytes), sizeof bytes));
  }

  void describe(const Fault& fault) {
    failure = static_cast<uint32_t>(fault.kind);
    offset = static_cast<double>(fault.offset);
    codePoint = fault.codePoint;
    setBytes(fault.bytes);
  }

  void describe(const std::exception& error) {
    const bool isMemory = dynamic_cast<const std::bad_alloc*>(&error);
    failure = dynamic_cast<const TextTooLong*>(&error) ? kTextTooLong : isMemory ? kOutOfMemory : kUnexpected;
    outputLength = 0;
    setBytes(error.what());
  }
};

static_assert(sizeof(Report) == 256);

}  // namespace ucodec
