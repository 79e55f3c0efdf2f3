// Finds places in the lines of a charset that leaves ASCII alone. LF, CR and CR LF end a line.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {

// A line without its line end, or a part of a long one.
struct Line {
  // From 1.
  uint64_t number = 0;
  uint64_t offset = 0;
  std::string bytes;

  template <typename Visitor>
  void visit(Visitor& visitor) {
    visitor(number, offset, bytes);
  }
};

struct Range {
  size_t start;
  size_t end;

  std::string_view in(std::string_view text) const { return text.substr(start, end - start); }
};

constexpr bool isLineEnd(char byte) { return byte == '\n' || byte == '\r'; }

// The first place from `at` on that passes `test`, or the size of `text`. The test is given a pointer, may look two
// bytes back and three ahead, and sees NULs outside the text. Without branches in it, the compiler tries many places at
// once.
template <typename Test>
size_t findPlace(std::string_view text, size_t at, Test test) {
  constexpr size_t kStride = 64, kBack = 2, kAhead = 3;
  for (; at < text.size(); at += kStride) {
    uint8_t padded[kBack + kStride + kAhead];
    const uint8_t* places = spanOf(text).data + at;
    if (at < kBack || at + kStride + kAhead > text.size()) {
      const size_t back = std::min(at, kBack);
      std::memset(padded, 0, sizeof padded);
      std::memcpy(padded + kBack - back, places - back, back + std::min(text.size() - at, kStride + kAhead));
      places = padded + kBack;
    }
    uint8_t passes[kStride];
    uint8_t any = 0;
    for (size_t lane = 0; lane < kStride; ++lane) any |= passes[lane] = test(places + lane);
    if (any == 0) continue;
    const auto* first = static_cast<const uint8_t*>(std::memchr(passes, 1, kStride));
    return std::min(at + static_cast<size_t>(first - passes), text.size());
  }
  return text.size();
}

// The place of the first line end from `at` on, or the size of `text`.
size_t findLineEnd(std::string_view text, size_t at);

// The line that holds `text[at]`.
Range lineAround(std::string_view text, size_t at);

// The same, or of a long line a part that holds `text[at]` and, where that can be told, whole characters.
Range partAround(std::string_view text, size_t at);

// How many lines end in `text`, which does not start between a CR and its LF.
uint64_t countLineEnds(std::string_view text);

}  // namespace ucodec::detect
