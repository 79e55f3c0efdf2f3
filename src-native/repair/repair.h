#pragma once

#include <string_view>
#include <vector>

#include "repair/explanation.h"

namespace ucodec::repair {

// A stretch of one line, from its first garbled character to its last, and what belongs there.
struct Patch {
  size_t start;
  size_t end;
  Explanation explanation;
};

struct Findings {
  // In order.
  std::vector<Patch> patches;
  // That of the least sure line among those that change, or among all if none does.
  double confidence = 1;
};

// Judges each line of `text`. No patch holds a line end.
Findings findMojibake(std::u16string_view text);

}  // namespace ucodec::repair
