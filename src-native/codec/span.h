#pragma once

#include <cstddef>
#include <cstdint>

namespace ucodec {

// Units that someone else owns.
template <typename Unit>
struct Span {
  const Unit* data = nullptr;
  size_t size = 0;

  Span from(size_t start) const { return {data + start, size - start}; }
  Span upTo(size_t end) const { return {data, end < size ? end : size}; }
  const Unit* begin() const { return data; }
  const Unit* end() const { return data + size; }
};

using Bytes = Span<uint8_t>;
using Text = Span<char16_t>;

}  // namespace ucodec
