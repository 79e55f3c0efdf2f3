#pragma once

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/hypotheses/field.h"
#include "detect/sample/sample.h"
#include "detect/scoring/scoring.h"

namespace ucodec::detect {

// Turns the costs of a scored field into guesses with confidences. There is always a guess.
Detection verdictOn(const Field& field, const Fit& fit, const Evidence& evidence, const Sample& sample,
                    const Hints& hints);

}  // namespace ucodec::detect
