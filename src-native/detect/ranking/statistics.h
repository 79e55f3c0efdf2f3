#pragma once

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Scores the hypotheses on a sample of the input, and turns their costs into guesses. There is always a guess.
Detection byStatistics(const Evidence& evidence, const Hints& hints);

}  // namespace ucodec::detect
