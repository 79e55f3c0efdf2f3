#pragma once

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/hypotheses/candidate_set.h"
#include "detect/sample/sample.h"
#include "detect/scoring/scoring.h"

namespace ucodec::detect {

// Turns the costs of scored candidates into guesses with confidences. There is always a guess.
Detection rank(const CandidateSet& candidates, const Fit& fit, const Evidence& evidence, const Sample& sample,
               const Hints& hints);

}  // namespace ucodec::detect
