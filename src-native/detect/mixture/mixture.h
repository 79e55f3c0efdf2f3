// Inputs that no one charset reads, because their lines are in two.
#pragma once

#include <string>
#include <vector>

#include "charsets/charset.h"
#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Sampled lines, and the name of their charset or of what they show.
struct LineGroup {
  std::string name;
  std::vector<Line> lines;
};

// Empty for an input in one charset. With UTF-8 the groups are "utf-8", "torn" and "others", and else two charsets.
using Mixture = std::vector<LineGroup>;

struct Findings {
  Detection detection;
  Mixture mixture = {};
};

// For narrow text that is not valid UTF-8. `named` is the charset that the user says it is in, or null.
Findings examineLegacy(const Evidence& evidence, const Hints& hints, const Charset* named);

}  // namespace ucodec::detect
