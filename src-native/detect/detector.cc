#include "detect/detector.h"

#include <utility>

#include "detect/evidence/decoding.h"
#include "detect/mixture/costs.h"
#include "detect/mixture/utf8_odds.h"
#include "detect/ranking/statistics.h"
#include "detect/structure/binary.h"
#include "detect/structure/bom.h"
#include "detect/structure/escape_shifts.h"
#include "detect/structure/utf8.h"
#include "detect/structure/wide_units.h"

namespace ucodec::detect {
namespace {

constexpr uint64_t kShortestSevenBitEbcdic = 32;

constexpr double kMostOfAGuess = 0.99;

Detection byStructure(Guess guess) { return {Source::Structure, {std::move(guess)}}; }

Detection concludeSevenBit(const Evidence& evidence, const Hints& hints) {
  if (auto guess = guessShifted(evidence.shiftedLines())) return byStructure(*guess);
  // Hebrew and Greek capitals in EBCDIC need no high bit.
  if (evidence.looksLikeEbcdic() && evidence.size() >= kShortestSevenBitEbcdic) {
    Detection detection = byStatistics(evidence, hints);
    const Guess& best = detection.guesses.front();
    if (best.confidence >= kSure && charsetNamed(best.encoding)->has(Flag::Ebcdic)) return detection;
  }
  return byStructure({"ascii", 1, {}});
}

// A few legacy characters can be valid UTF-8 by chance.
Detection concludeUtf8(Guess utf8, const Evidence& evidence, const Hints& hints) {
  const Utf8Likelihood likelihood = likelihoodOfUtf8(evidence, hints, nullptr);
  if (utf8.encoding != "utf-8" || likelihood.ofUtf8 >= kMostOfAGuess) return byStructure(utf8);
  const Guess rival{likelihood.rival, kMostOfAGuess * (1 - likelihood.ofUtf8), {}};
  utf8.confidence *= likelihood.ofUtf8;
  if (rival.confidence > utf8.confidence) return {Source::Statistics, {rival, utf8}};
  return {Source::Structure, {utf8, rival}};
}

// Without a NUL or another control to prove it, UTF-16 is only a guess, which narrow text can match by chance.
bool isRatherNarrow(const Evidence& evidence, const Hints& hints) {
  if (hasWideControls(evidence)) return false;
  const Guess best = byStatistics(evidence, hints).guesses.front();
  const Charset* charset = charsetNamed(best.encoding);
  return charset != nullptr && isNarrowLegacy(*charset) &&
         best.confidence >= (hints.candidates.empty() ? kSure : kDamagedConfidence);
}

}  // namespace

// The order of decisions. docs/detection.md gives each rule in a sentence.
Findings examine(const Evidence& evidence, const Hints& hints, const Charset* named) {
  if (auto guess = guessByBom(evidence)) {
    const bool mayBeMixed = guess->encoding == "utf-8" && evidence.utf8().faults() > 0;
    return {{Source::Bom, {*guess}}, mayBeMixed ? examineLegacy(evidence, hints, named).mixture : Mixture{}};
  }
  if (auto guess = guessWide(evidence); guess && !isRatherNarrow(evidence, hints)) return {byStructure(*guess)};
  if (isBinary(evidence)) return {{Source::Structure, {}}};
  if (evidence.excerpts().empty()) return {concludeSevenBit(evidence, hints)};
  if (auto guess = guessUtf8(evidence)) return {concludeUtf8(*guess, evidence, hints)};
  return examineLegacy(evidence, hints, named);
}

Detection detect(std::string_view input, const Hints& hints) {
  return examine(Evidence::of(input), hints, nullptr).detection;
}

void EvidenceCollector::write(std::string_view chunk) {
  while (!chunk.empty()) {
    const std::string_view part = chunk.substr(0, Evidence::kBlockSize - block_.size());
    chunk.remove_prefix(part.size());
    if (part.size() == Evidence::kBlockSize) {
      evidence_.addBlock(part);
    } else if (block_.append(part).size() == Evidence::kBlockSize) {
      evidence_.addBlock(block_);
      block_.clear();
    }
  }
}

Evidence EvidenceCollector::evidence() const {
  Evidence evidence = evidence_;
  evidence.addBlock(block_);
  return evidence;
}

}  // namespace ucodec::detect
