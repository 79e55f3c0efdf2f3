#include "detect/mixture/mixture.h"

#include <algorithm>

#include "detect/evidence/decoding.h"
#include "detect/mixture/costs.h"
#include "detect/mixture/odd_lines.h"
#include "detect/mixture/utf8_odds.h"
#include "detect/ranking/statistics.h"

namespace ucodec::detect {
namespace {

// The confidence in the charset of the lesser part.
constexpr double kLesserConfidence = 0.2;

// Makes room for a guess by scaling the others.
void addGuess(Guess added, double scale, Detection& detection) {
  std::vector<Guess>& guesses = detection.guesses;
  const auto isSame = [&added](const Guess& guess) { return guess.encoding == added.encoding; };
  guesses.erase(std::remove_if(guesses.begin(), guesses.end(), isSame), guesses.end());
  for (Guess& guess : guesses) guess.confidence *= scale;
  const auto isLessLikely = [&added](const Guess& guess) { return guess.confidence < added.confidence; };
  const auto place = std::find_if(guesses.begin(), guesses.end(), isLessLikely);
  if (place == guesses.begin()) detection.source = Source::Statistics;
  guesses.insert(place, std::move(added));
}

void addUtf8(const Evidence& evidence, Detection& detection) {
  const bool isMostly = evidence.utf8().isMostlyValid();
  addGuess({"utf-8", isMostly ? kDamagedConfidence : kLesserConfidence, {}}, isMostly ? 0.3 : kDamagedConfidence,
           detection);
  if (detection.guesses.front().encoding == "utf-8") detection.source = Source::Structure;
}

Findings partlyUtf8(const Evidence& evidence, const Hints& hints, Utf8Lines found) {
  const std::vector<Line>& others = evidence.lines().others;
  std::string text;
  for (const Line& line : others) text.append(line.bytes).push_back('\n');
  Findings findings{byStatistics(Evidence::of(text), hints),
                    {{"utf-8", {*found.utf8}}, {"torn", {}}, {"others", others}}};
  if (found.torn != nullptr) findings.mixture[1].lines = {*found.torn};
  addUtf8(evidence, findings.detection);
  return findings;
}

void weighOddLines(OddLines odd, Findings& findings) {
  if (odd.opposed.empty()) return addGuess(odd.guess, 1 - odd.guess.confidence, findings.detection);
  findings.mixture = {{findings.detection.guesses.front().encoding, std::move(odd.opposed)},
                      {odd.guess.encoding, std::move(odd.lines)}};
  odd.guess.confidence = kLesserConfidence * findings.detection.guesses.front().confidence;
  addGuess(odd.guess, kDamagedConfidence, findings.detection);
}

}  // namespace

Findings examineLegacy(const Evidence& evidence, const Hints& hints, const Charset* named) {
  Findings findings{byStatistics(evidence, hints)};
  const Guess best = findings.detection.guesses.front();
  const Charset* legacy = named != nullptr && isNarrowLegacy(*named) ? named : charsetNamed(best.encoding);
  if (legacy != nullptr && !legacy->has(Flag::Ebcdic) && !evidence.lines().others.empty()) {
    if (const auto found = findUtf8Lines(evidence, {*legacy, best.language}))
      return partlyUtf8(evidence, hints, *found);
  }
  if (evidence.utf8().isMostlyValid()) {
    addUtf8(evidence, findings.detection);
  } else if (auto odd = findOddLines(evidence, hints, best)) {
    weighOddLines(std::move(*odd), findings);
  }
  return findings;
}

}  // namespace ucodec::detect
