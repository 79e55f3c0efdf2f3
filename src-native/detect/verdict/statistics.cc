#include "detect/verdict/statistics.h"

#include "detect/hypotheses/field.h"
#include "detect/sample/sample.h"
#include "detect/scoring/scoring.h"
#include "detect/verdict/named_table.h"
#include "detect/verdict/verdict.h"

namespace ucodec::detect {

Detection byStatistics(const Evidence& evidence, const Hints& hints) {
  const Sample sample = takeSample(evidence);
  Field field(evidence, sample, hints);
  Fit fit = score(evidence, sample, field.hypotheses);
  if (!fit.isProse() && field.widen(sample)) fit = score(evidence, sample, field.hypotheses);
  Detection detection = verdictOn(field, fit, evidence, sample, hints);
  if (!field.named.empty() && hints.candidates.empty() && detection.source != Source::Declaration)
    preferNamedForTable(field.named, fit, evidence, sample, detection);
  return detection;
}

}  // namespace ucodec::detect
