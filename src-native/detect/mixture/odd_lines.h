// The statistics go by the first few hundred bytes of words. This holds their answer to the other sampled lines.
#pragma once

#include <optional>
#include <vector>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Lines that read far better in another charset than the best guess.
struct OddLines {
  // Their own charset, and how likely it is to be theirs.
  Guess guess;
  std::vector<Line> lines;
  // Lines that read far better in the best guess. If there are none, `guess` suits the whole input.
  std::vector<Line> opposed;
};

std::optional<OddLines> findOddLines(const Evidence& evidence, const Hints& hints, const Guess& best);

}  // namespace ucodec::detect
