#pragma once

#include "detect/hypotheses/repertoire.h"
#include "detect/model/cost.h"
#include "detect/model/languages.h"

namespace ucodec::detect {

// That the input is this language in this charset.
struct Hypothesis {
  const Candidate* candidate;
  const Language* language;
  // The prior at first. Scoring adds the cost of the sample.
  Cost cost;
  // The sample is unlikely to cost less than this.
  Cost floor = 0;
  // Once scored, hypotheses with the same number decode the input to the same text.
  size_t text = 0;
  // Whether the charset has a character for every sequence that was looked at.
  bool isClean = true;
};

}  // namespace ucodec::detect
