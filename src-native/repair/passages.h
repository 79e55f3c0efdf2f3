#pragma once

#include <string_view>
#include <vector>

namespace ucodec::repair {

// What is judged at one time: a line, or a part of a long one.
struct Passage {
  std::u16string_view text;
  std::u16string_view line;

  bool isInLineOf(const Passage& other) const { return line.data() == other.line.data(); }
};

// The passages of `text` that are not all ASCII, in order. They hold no line end.
std::vector<Passage> passagesOf(std::u16string_view text);

}  // namespace ucodec::repair
