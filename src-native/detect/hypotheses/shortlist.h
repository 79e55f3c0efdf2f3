#pragma once

#include <vector>

#include "detect/hypotheses/hypothesis.h"
#include "detect/hypotheses/leanings.h"
#include "detect/sample/sample.h"

namespace ucodec::detect {

// The hypotheses of the repertoire that are worth scoring, going by single bytes. It opens no multi-byte
// charset.
std::vector<Hypothesis> shortlist(const Sample& sample, const Leanings& leanings, bool mayBeEbcdic);

// What to try when none of those fits: the single-byte hypotheses that are likeliest before the sample is looked at,
// and the rare multi-byte ones.
std::vector<Hypothesis> secondList(const Sample& sample, const Leanings& leanings);

// The hypothesis of one use of a candidate, at its prior.
Hypothesis hypothesisOf(const Candidate& candidate, Candidate::Use use, const Leanings& leanings);

}  // namespace ucodec::detect
