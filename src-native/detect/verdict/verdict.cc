#include "detect/verdict/verdict.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "detect/verdict/doubts.h"
#include "detect/verdict/neighbours.h"

namespace ucodec::detect {
namespace {

constexpr double kMaxConfidence = 0.99;
constexpr double kDoubtfulConfidence = 0.8;
constexpr double kBackedByNeighbours = 12;
constexpr size_t kMaxGuesses = 6;

// It names a text that it reads alike, even where the language has another page of its own.
constexpr const char* kCommonest = "windows-1252";
// The same for a text that has only drawing.
constexpr const char* kCommonestOfDos = "cp437";

// JIS X 0213 adds characters to these, and is too rare to be tried for every input.
constexpr std::pair<const char*, const char*> kLaterEditions[] = {{"shift_jis", "shift_jis-2004"},
                                                                  {"euc-jp", "euc-jisx0213"}};

// What the sample costs as bytes of no known language, which takes confidence from every guess.
Cost noiseCost(const Sample& sample) {
  return std::accumulate(sample.words.noise.begin(), sample.words.noise.end(), bits(3));
}

// The hypotheses that give one text.
struct Verdict {
  const Hypothesis* best;
  double weight;
  bool isDeclared;
  bool hasCommonest;
  bool hasCommonestOfDos;
};

std::vector<Verdict> weigh(const std::vector<Hypothesis>& ranked, const Charset* declared, Cost noise,
                           double temperature, const Evidence& evidence, const Hints& hints) {
  const auto weightOf = [&ranked, temperature](Cost cost) {
    return std::exp2(std::min((ranked.front().cost - cost) / (kCostPerBit * temperature), 8.0));
  };
  std::vector<Verdict> verdicts;
  double total = 0;
  for (const Hypothesis& hypothesis : ranked) {
    auto verdict = std::find_if(verdicts.begin(), verdicts.end(),
                                [&hypothesis](const Verdict& it) { return it.best->text == hypothesis.text; });
    if (verdict == verdicts.end()) verdict = verdicts.insert(verdict, {&hypothesis, 0, false, false, false});
    const double weight = weightOf(hypothesis.cost);
    verdict->weight += weight;
    verdict->isDeclared |= hypothesis.candidate->charset == declared;
    verdict->hasCommonest |= hypothesis.candidate->name == kCommonest;
    verdict->hasCommonestOfDos |= hypothesis.candidate->name == kCommonestOfDos;
  }
  for (Verdict& verdict : verdicts) {
    verdict.weight *= neighbourOdds(*verdict.best->candidate, hints.neighbours, evidence);
    total += verdict.weight;
  }
  total *= 1 + weightOf(noise);
  for (Verdict& verdict : verdicts) verdict.weight /= total;
  std::stable_sort(verdicts.begin(), verdicts.end(),
                   [](const Verdict& a, const Verdict& b) { return a.weight > b.weight; });
  return verdicts;
}

bool decodesExcerpts(const Charset* charset, const Evidence& evidence) {
  return charset != nullptr && decodeSample(*charset, evidence.excerpts(), 0).faults == 0;
}

// The name of the candidate, or else of its later edition, if that has a character for all that was looked at.
std::optional<std::string> cleanName(const Hypothesis& best, const Evidence& evidence, const Hints& hints) {
  const Candidate& candidate = *best.candidate;
  if (best.isClean && (candidate.hasTable() || decodesExcerpts(candidate.charset, evidence))) return candidate.name;
  for (const auto& [name, edition] : kLaterEditions) {
    if (candidate.name == name && hints.candidates.empty() && decodesExcerpts(charsetNamed(edition), evidence))
      return edition;
  }
  return std::nullopt;
}

// These doubts are about the charset, so they yield to whoever names it.
bool isDoubtful(const Verdict& verdict, const std::string& name, const Fit& fit, const Evidence& evidence,
                const Hints& hints) {
  if (verdict.isDeclared || !hints.candidates.empty()) return false;
  const Candidate& candidate = *verdict.best->candidate;
  const bool isBacked = neighbourOdds(candidate, hints.neighbours, evidence) >= kBackedByNeighbours;
  if (!isBacked && hints.language.empty() && mayBeUnknownLanguage(fit, verdict.hasCommonest)) return true;
  return candidate.layout != Layout::Ebcdic && changesAscii(*charsetNamed(name), evidence);
}

}  // namespace

Detection verdictOn(const Field& field, const Fit& fit, const Evidence& evidence, const Sample& sample,
                    const Hints& hints) {
  if (field.hypotheses.empty()) {
    return {Source::Statistics, {{hints.candidates.empty() ? kCommonest : hints.candidates.front(), 0, {}}}};
  }

  const std::vector<Verdict> verdicts = weigh(field.hypotheses, field.declared, noiseCost(sample),
                                              temperatureOf(field.hypotheses.front(), fit, sample), evidence, hints);
  const std::optional<std::string> name = cleanName(*verdicts.front().best, evidence, hints);
  const double ceiling = !name                                                       ? kDamagedConfidence
                         : isDoubtful(verdicts.front(), *name, fit, evidence, hints) ? kDoubtfulConfidence
                                                                                     : kMaxConfidence;
  Detection detection{verdicts.front().isDeclared ? Source::Declaration : Source::Statistics, {}};
  for (size_t rank = 0; rank < std::min(verdicts.size(), kMaxGuesses); ++rank) {
    const Hypothesis& best = *verdicts[rank].best;
    detection.guesses.push_back({best.candidate->name, verdicts[rank].weight * ceiling, best.language->tag()});
  }
  if (name) detection.guesses.front().encoding = *name;
  if (verdicts.front().isDeclared) return detection;
  if (verdicts.front().hasCommonestOfDos && fit.inWords == 0) detection.guesses.front().encoding = kCommonestOfDos;
  if (verdicts.front().hasCommonest) detection.guesses.front().encoding = kCommonest;
  return detection;
}

}  // namespace ucodec::detect
