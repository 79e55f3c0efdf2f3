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
  // In order, and at most one for each line.
  std::vector<Patch> patches;
  // Those of all patches, each as often as any one has it.
  Steps steps;
  // That of the least sure line among those that change, or among all if none does.
  double confidence = 1;
};

// Judges each line of `text`. The patched text has nothing more to patch.
Findings findMojibake(std::u16string_view text, const Suspects& suspects);

}  // namespace ucodec::repair
