#pragma once

#include <vector>

#include "detect/evidence/evidence.h"
#include "detect/hypotheses/hypothesis.h"
#include "detect/sample/sample.h"
#include "detect/scoring/fit.h"

namespace ucodec::detect {

// Adds the cost of the sample to each hypothesis, drops those that are far behind, and sorts the rest, best first.
Fit score(const Evidence& evidence, const Sample& sample, std::vector<Hypothesis>& hypotheses);

}  // namespace ucodec::detect
