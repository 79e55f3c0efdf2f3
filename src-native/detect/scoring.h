#pragma once

#include <vector>

#include "detect/evidence.h"
#include "detect/hypothesis.h"
#include "detect/sample.h"

namespace ucodec::detect {

// Adds the cost of the sample to each hypothesis, drops those that are far behind, and sorts the rest, best first.
void score(const Evidence& evidence, const Sample& sample, std::vector<Hypothesis>& hypotheses);

}  // namespace ucodec::detect
