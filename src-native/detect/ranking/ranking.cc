#include "detect/ranking/ranking.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "detect/model/weights.h"
#include "detect/ranking/doubts.h"
#include "detect/ranking/neighbours.h"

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

constexpr const char* kBig5OfWindows = "cp950";

// JIS X 0213 adds characters to these, and is too rare to be tried for every input.
constexpr std::pair<const char*, const char*> kLaterEditions[] = {{"shift_jis", "shift_jis-2004"},
                                                                  {"euc-jp", "euc-jisx0213"}};

// What the sample costs as bytes of no known language, which takes confidence from every guess.
Cost noiseCost(const Sample& sample) {
  return std::accumulate(sample.words.noise.begin(), sample.words.noise.end(), weight::kNoise);
}

// The hypotheses that give one text.
struct SameText {
  const Hypothesis* best;
  double share;
  double byNeighbours;
  bool isDeclared;
  bool hasCommonest;
  bool hasCommonestOfDos;
};

std::vector<SameText> weigh(const std::vector<Hypothesis>& ranked, const Charset* declared, Cost noise,
                            double temperature, const Evidence& evidence, const Sample& sample, const Hints& hints) {
  const auto weightOf = [&ranked, temperature](Cost cost) {
    return std::exp2(std::min((ranked.front().cost - cost) / (kCostPerBit * temperature), 8.0));
  };
  std::vector<SameText> texts;
  double total = 0;
  for (const Hypothesis& hypothesis : ranked) {
    auto text = std::find_if(texts.begin(), texts.end(),
                             [&hypothesis](const SameText& it) { return it.best->text == hypothesis.text; });
    if (text == texts.end()) text = texts.insert(text, {&hypothesis, 0, 1, false, false, false});
    const double share = weightOf(hypothesis.cost);
    text->share += share;
    text->isDeclared |= hypothesis.candidate->charset == declared;
    text->hasCommonest |= hypothesis.candidate->name == kCommonest;
    text->hasCommonestOfDos |= hypothesis.candidate->name == kCommonestOfDos;
  }
  for (SameText& text : texts) {
    total += text.share * weightOf(noise);
    text.byNeighbours = neighbourOdds(*text.best->candidate, hints.neighbours, evidence, sample);
    text.share *= text.byNeighbours;
    total += text.share;
  }
  for (SameText& text : texts) text.share /= total;
  std::stable_sort(texts.begin(), texts.end(), [](const SameText& a, const SameText& b) { return a.share > b.share; });
  return texts;
}

bool decodesExcerpts(const Charset* charset, const Evidence& evidence) {
  return charset != nullptr && decodeSample(*charset, evidence.excerpts(), 0).faults == 0;
}

// Big5 with the characters of Hong Kong reads F9FE as a small square. Nearly all other Big5 was written on Windows,
// which has a shade there. The two differ in nothing else that both define.
bool isBig5OfWindows(const Candidate& candidate, const Evidence& evidence) {
  if (candidate.name != "big5" || evidence.countBetween(0x81, 0xA0) > 0) return false;
  std::vector<std::string_view> seen = {evidence.excerpts()};
  for (const Line& line : evidence.lines().others) seen.push_back(line.bytes);
  const Charset& windows = *charsetNamed(kBig5OfWindows);
  const auto hasShade = [&windows](std::string_view bytes) {
    return bytes.find("\xF9\xFE") != bytes.npos &&
           decodeSample(windows, bytes, bytes.size()).text.find(u'▓') != std::u16string::npos;
  };
  // A part of a long line may start inside a character, which is a fault in both.
  const auto needsHongKong = [&](std::string_view bytes) {
    return decodeSample(windows, bytes, 0).faults > 0 && decodeSample(*candidate.charset, bytes, 0).faults == 0;
  };
  return std::any_of(seen.begin(), seen.end(), hasShade) && std::none_of(seen.begin(), seen.end(), needsHongKong);
}

// The name of the candidate, or else of its later edition, if that has a character for all that was looked at.
std::optional<std::string> cleanName(const SameText& text, const Evidence& evidence, const Hints& hints) {
  const Hypothesis& best = *text.best;
  const Candidate& candidate = *best.candidate;
  if (hints.candidates.empty() && !text.isDeclared && isBig5OfWindows(candidate, evidence)) return kBig5OfWindows;
  if (best.isClean && (candidate.hasTable() || decodesExcerpts(candidate.charset, evidence))) return candidate.name;
  for (const auto& [name, edition] : kLaterEditions) {
    if (candidate.name == name && hints.candidates.empty() && decodesExcerpts(charsetNamed(edition), evidence))
      return edition;
  }
  return std::nullopt;
}

// These doubts are about the charset, so they yield to whoever names it.
bool isDoubtful(const SameText& text, const std::string& name, const Fit& fit, const Evidence& evidence,
                const Hints& hints) {
  if (text.isDeclared || !hints.candidates.empty()) return false;
  const Candidate& candidate = *text.best->candidate;
  const bool isBacked = text.byNeighbours >= kBackedByNeighbours;
  if (!isBacked && hints.language.empty() && mayBeUnknownLanguage(fit, text.hasCommonest)) return true;
  return candidate.layout != Layout::Ebcdic && changesAscii(*charsetNamed(name), evidence);
}

}  // namespace

Detection rank(const CandidateSet& candidates, const Fit& fit, const Evidence& evidence, const Sample& sample,
               const Hints& hints) {
  if (candidates.hypotheses.empty()) {
    return {Source::Statistics, {{hints.candidates.empty() ? kCommonest : hints.candidates.front(), 0, {}}}};
  }

  const std::vector<SameText> texts =
      weigh(candidates.hypotheses, candidates.declared, noiseCost(sample),
            temperatureOf(candidates.hypotheses.front(), fit, sample), evidence, sample, hints);
  const std::optional<std::string> name = cleanName(texts.front(), evidence, hints);
  const double ceiling = !name                                                    ? kDamagedConfidence
                         : isDoubtful(texts.front(), *name, fit, evidence, hints) ? kDoubtfulConfidence
                                                                                  : kMaxConfidence;
  Detection detection{texts.front().isDeclared ? Source::Declaration : Source::Statistics, {}};
  for (size_t rank = 0; rank < std::min(texts.size(), kMaxGuesses); ++rank) {
    const Hypothesis& best = *texts[rank].best;
    detection.guesses.push_back({best.candidate->name, texts[rank].share * ceiling, best.language->tag()});
  }
  if (name) detection.guesses.front().encoding = *name;
  if (texts.front().isDeclared) return detection;
  if (texts.front().hasCommonestOfDos && fit.inWords == 0) detection.guesses.front().encoding = kCommonestOfDos;
  if (texts.front().hasCommonest) detection.guesses.front().encoding = kCommonest;
  return detection;
}

}  // namespace ucodec::detect
