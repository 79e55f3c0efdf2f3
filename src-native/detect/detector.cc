#include "detect/detector.h"

#include <utility>

#include "detect/evidence/decoding.h"
#include "detect/structure/binary.h"
#include "detect/structure/bom.h"
#include "detect/structure/escape_shifts.h"
#include "detect/structure/utf8.h"
#include "detect/structure/wide_units.h"
#include "detect/verdict/statistics.h"

namespace ucodec::detect {
namespace {

constexpr uint64_t kShortestSevenBitEbcdic = 32;

Detection byStructure(Guess guess) { return {Source::Structure, {std::move(guess)}}; }

Detection concludeSevenBit(const Evidence& evidence, const Hints& hints) {
  if (auto guess = guessShifted(evidence.shiftedLines())) return byStructure(*guess);
  // Hebrew and Greek capitals in EBCDIC need no high bit.
  if (evidence.looksLikeEbcdic() && evidence.size() >= kShortestSevenBitEbcdic) {
    Detection detection = byStatistics(evidence, hints);
    const Guess& best = detection.guesses.front();
    if (best.confidence >= 0.9 && charsetNamed(best.encoding)->has(Flag::Ebcdic)) return detection;
  }
  return byStructure({"ascii", 1, {}});
}

// The order of decisions. docs/detection.md gives each rule in a sentence.
Detection conclude(const Evidence& evidence, const Hints& hints) {
  if (auto guess = guessByBom(evidence)) return {Source::Bom, {*guess}};
  if (auto guess = guessWide(evidence)) return byStructure(*guess);
  if (isBinary(evidence)) return {Source::Structure, {}};
  if (evidence.excerpts().empty()) return concludeSevenBit(evidence, hints);
  if (auto guess = guessUtf8(evidence)) return byStructure(*guess);

  Detection detection = byStatistics(evidence, hints);
  weighDamagedUtf8(evidence.utf8(), detection);
  return detection;
}

}  // namespace

Detection detect(std::string_view input, const Hints& hints) {
  Evidence evidence;
  for (size_t at = 0; at < input.size(); at += Evidence::kBlockSize) {
    evidence.addBlock(input.substr(at, Evidence::kBlockSize));
  }
  return conclude(evidence, hints);
}

void Detector::write(std::string_view chunk) {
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

Detection Detector::end(const Hints& hints) {
  evidence_.addBlock(block_);
  block_.clear();
  return conclude(evidence_, hints);
}

}  // namespace ucodec::detect
