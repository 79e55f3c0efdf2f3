#include "detect/ranking/statistics.h"

#include "detect/hypotheses/candidate_set.h"
#include "detect/ranking/named_table.h"
#include "detect/ranking/ranking.h"
#include "detect/sample/sample.h"
#include "detect/scoring/scoring.h"

namespace ucodec::detect {

Detection byStatistics(const Evidence& evidence, const Hints& hints) {
  const Sample sample = takeSample(evidence);
  CandidateSet candidates(evidence, sample, hints);
  Fit fit = score(evidence, sample, candidates.hypotheses);
  if (!fit.isProse() && candidates.widen(sample)) fit = score(evidence, sample, candidates.hypotheses);
  Detection detection = rank(candidates, fit, evidence, sample, hints);
  if (!candidates.named.empty() && hints.candidates.empty() && detection.source != Source::Declaration)
    preferNamedForTable(candidates.named, fit, evidence, sample, detection);
  return detection;
}

}  // namespace ucodec::detect
