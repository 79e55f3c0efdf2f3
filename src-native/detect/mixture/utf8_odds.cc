#include "detect/mixture/utf8_odds.h"

#include <algorithm>
#include <cmath>

#include "detect/evidence/decoding.h"
#include "detect/evidence/utf8_runs.h"
#include "detect/mixture/costs.h"
#include "detect/ranking/statistics.h"
#include "detect/sample/noise.h"

namespace ucodec::detect {
namespace {

// How much likelier a file is to be UTF-8 than in one legacy charset, before its text is looked at.
constexpr Cost kPriorUnasked = bits(12);
constexpr Cost kPriorAgainstPointedTo = bits(6);
// The lead that a line needs to show that a legacy file is mixed, before the allowance for its chances.
constexpr Cost kLeadOfLine = bits(5);
constexpr Cost kLeadOfTornLine = bits(10);
// The lead that a line needs to differ from the one before it.
constexpr Cost kLeadToChange = bits(4);

// The model learnt from what legacy charsets hold, and does not know how rare the rest of Unicode is.
constexpr Cost kUnusualCharacters = bits(6);

// Past these, the answer is certain for all purposes.
constexpr Cost kDecisive = bits(12);
constexpr size_t kMostValuesByChance = 24;
constexpr uint32_t kMostPromiseByChance = 60;
constexpr size_t kMostNeighbours = 4;

// Bytes that mean nothing are cheaper if they are known to be UTF-8, by this much for a sequence of each length. That
// also speaks for the scripts that the model lacks.
Cost formDiscount(uint8_t lead) {
  return lead >= 0xF0 ? bits(10) : lead >= 0xE0 ? bits(5) : lead >= 0xC2 ? bits(1) : 0;
}

// How much cheaper the text is as UTF-8. A lead below `least` is given as that at most.
Cost leadOfUtf8(std::string_view text, Legacy legacy, Cost least) {
  static const Charset& utf8 = *charsetNamed("utf-8");
  const Spots spots = takeSpots(text);
  Spots valid = spots;
  for (size_t at = 0, spot = 0; at < spots.bytes.size(); ++at) {
    if (!continuesPattern(spots.bytes, at)) valid.noise[spot] -= formDiscount(byteOf(spots.bytes[at]));
    spot += spots.bytes[at] == kSpotEnd;
  }
  const Utf8Characters characters(spots.bytes);
  const Cost rarity = characters.unusual >= characters.usual ? kUnusualCharacters : 0;

  // Where the language is known, it settles most lines before the others have been tried.
  const bool isKnown = !legacy.language.empty();
  Cost asLegacy = isKnown ? costIn(legacy.charset, spots, legacy.language) : costIn(legacy.charset, spots);
  const Cost limit = asLegacy - least - rarity;
  const Cost asUtf8 = rarity + costIn(utf8, valid, std::min(limit, costIn(utf8, valid, legacy.language)));
  if (isKnown && asLegacy - asUtf8 > least) asLegacy = costIn(legacy.charset, spots, asLegacy);
  return asLegacy - asUtf8;
}

bool leadsBy(Cost lead, std::string_view text, Legacy legacy) { return leadOfUtf8(text, legacy, lead) > lead; }

// Of twice as many lines, the luckiest does one bit better.
Cost allowanceFor(uint32_t chances) { return bits(std::log2(std::max<uint32_t>(chances, 1))); }

size_t countHighValues(const Evidence& evidence) {
  size_t values = 0;
  for (size_t value = 0x80; value <= 0xFF; ++value) values += evidence.count(static_cast<uint8_t>(value)) > 0;
  return values;
}

bool isCandidate(const Charset* charset, const Hints& hints) {
  const auto names = [charset](const std::string& name) { return charsetNamed(name) == charset; };
  return hints.candidates.empty() || std::any_of(hints.candidates.begin(), hints.candidates.end(), names);
}

bool isTorn(const Line& line, Legacy legacy, uint32_t chances) {
  // One in ten characters of a double-byte charset is valid UTF-8 by itself.
  const std::string words = utf8WordsOf(line.bytes, !hasLeads(legacy.charset));
  // The words are picked from their line too, so its chances count again.
  return !words.empty() && leadsBy(kLeadOfTornLine + allowanceFor(chances) * 3 / 2, words, legacy);
}

template <typename Test>
const Line* findLine(const Lookalikes& lookalikes, Test test) {
  const Line* earliest = nullptr;
  for (const Lookalikes::Entry& entry : lookalikes.entries) {
    if ((earliest == nullptr || entry.line.offset < earliest->offset) && test(entry.line)) earliest = &entry.line;
  }
  return earliest;
}

}  // namespace

Utf8Likelihood likelihoodOfUtf8(const Evidence& evidence, const Hints& hints, const Charset* named) {
  Utf8Likelihood least;
  if (evidence.utf8().characters() == 0 || countHighValues(evidence) > kMostValuesByChance) return least;
  std::string text;
  for (const Line& line : evidence.lines().all()) text.append(line.bytes).push_back('\n');
  const auto weigh = [&](const Charset* legacy, const std::string& name, Cost prior, double floor) {
    if (legacy == nullptr || !isNarrowLegacy(*legacy) || decodeSample(*legacy, text, 0).faults > 0) return;
    const Cost lead = prior + leadOfUtf8(text, {*legacy}, -prior - kDecisive);
    const double likelihood = std::max(probabilityOf(lead), floor);
    if (lead < kDecisive && likelihood < least.ofUtf8) least = {likelihood, name};
  };
  if (named != nullptr) {
    weigh(named, {}, kPriorAgainstPointedTo, 0);
    return least;
  }
  for (size_t at = 0; at < std::min(hints.neighbours.size(), kMostNeighbours); ++at) {
    const Charset* charset = charsetNamed(hints.neighbours[at].encoding);
    if (isCandidate(charset, hints)) weigh(charset, hints.neighbours[at].encoding, kPriorAgainstPointedTo, 0);
  }
  // With nothing that points to a charset, UTF-8 may be in doubt but stays the answer. Usual text skips the model.
  if (const Utf8Characters characters(text); characters.usual > 2 * characters.unusual) return least;
  const Guess best = byStatistics(evidence, hints).guesses.front();
  weigh(charsetNamed(best.encoding), best.encoding, kPriorUnasked, kDamagedConfidence);
  return least;
}

bool isUtf8InMixture(std::string_view line, const Charset& legacy, bool followsUtf8) {
  if (!isValidUtf8(line)) return false;
  const Utf8Runs runs(line);
  if (runs.promise == 0 || runs.promise > kMostPromiseByChance) return true;
  // In an input that is known to have UTF-8, a usual word or two need no model. That spares most lines.
  const uint32_t enough = followsUtf8 && !hasLeads(legacy) ? kPromiseOfWord : 2 * kPromiseOfWord;
  if (runs.promise >= enough && Utf8Characters(line).unusual == 0) return true;
  return leadsBy(followsUtf8 ? -kLeadToChange : kLeadToChange, line, {legacy});
}

bool isUtf8AmongLegacy(std::string_view line, Legacy legacy, uint32_t chances) {
  return isValidUtf8(line) && leadsBy(kLeadOfLine + allowanceFor(chances), line, legacy);
}

std::optional<Utf8Lines> findUtf8Lines(const Evidence& evidence, Legacy legacy) {
  const LineSample& lines = evidence.lines();
  const uint32_t chances = lines.whole.chances + lines.torn.chances;
  const Line* whole =
      findLine(lines.whole, [&](const Line& line) { return isUtf8AmongLegacy(line.bytes, legacy, chances); });
  const Line* torn = findLine(lines.torn, [&](const Line& line) { return isTorn(line, legacy, chances); });
  if (whole == nullptr && torn == nullptr && !evidence.utf8().isMostlyValid()) return std::nullopt;
  // The search for lookalikes passes over a run that is damaged at its start.
  for (auto line = lines.others.begin(); torn == nullptr && line != lines.others.end(); ++line) {
    const bool isWorthScoring = Utf8Runs(line->bytes).promise > kMostPromiseByChance / 2;
    if (isWorthScoring && isTorn(*line, legacy, chances)) torn = &*line;
  }
  if (whole == nullptr && torn == nullptr) return std::nullopt;
  return Utf8Lines{whole != nullptr ? whole : torn, torn};
}

}  // namespace ucodec::detect
