// Memory that JavaScript reads after a call, which is far cheaper than building an object for it. A call that fails
// returns undefined and says why here, since the facade creates every error.
#pragma once

#include <exception>
#include <new>
#include <string_view>

#include "calls/generated/layout.h"
#include "codec/reader.h"

namespace ucodec {

using layout::Failure;
using layout::Figure;
using layout::Word;

struct Report {
  double figures[static_cast<size_t>(layout::ReportLength::Figures)];
  uint32_t words[static_cast<size_t>(layout::ReportLength::Words)];
  uint8_t bytes[static_cast<size_t>(layout::ReportLength::Bytes)];

  template <typename Number>
  void set(Figure figure, Number value) {
    figures[static_cast<size_t>(figure)] = static_cast<double>(value);
  }

  template <typename Number>
  void set(Word word, Number value) {
    words[static_cast<size_t>(word)] = static_cast<uint32_t>(value);
  }

  void setBytes(std::string_view text) {
    set(Word::BytesLength, text.copy(reinterpret_cast<char*>(bytes), sizeof bytes));
  }

  // The fault's offset counts from `start`.
  void describe(const Fault& fault, uint64_t start = 0) {
    set(Word::Failure, fault.kind);
    set(Figure::Offset, static_cast<int64_t>(start) + fault.offset);
    set(Word::CodePoint, fault.codePoint);
    setBytes(fault.bytes);
  }

  void describe(const std::exception& error) {
    const bool isTooLong = dynamic_cast<const TextTooLong*>(&error);
    const bool isMemory = dynamic_cast<const std::bad_alloc*>(&error);
    set(Word::Failure, isTooLong ? Failure::TextTooLong : isMemory ? Failure::OutOfMemory : Failure::Unexpected);
    set(Figure::OutputLength, 0);
    setBytes(error.what());
  }
};

static_assert(static_cast<Failure>(Stop::Invalid) == Failure::Invalid);
static_assert(static_cast<Failure>(Stop::Truncated) == Failure::Truncated);
static_assert(static_cast<Failure>(Stop::Unmappable) == Failure::Unmappable);

}  // namespace ucodec
