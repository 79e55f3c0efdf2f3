#pragma once

#include <vector>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/hypotheses/repertoire.h"
#include "detect/sample/sample.h"

namespace ucodec::detect {

// How many times likelier the files around the input make the text that `candidate` reads. It is 1 or more, bounded,
// and counts for little where those files are in many charsets.
double neighbourOdds(const Candidate& candidate, const std::vector<Neighbours>& neighbours, const Evidence& evidence,
                     const Sample& sample);

}  // namespace ucodec::detect
