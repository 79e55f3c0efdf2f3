#include "detect/legacy.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <optional>
#include <utility>

#include "detect/ascii_words.h"
#include "detect/bytes.h"
#include "detect/sample.h"
#include "detect/scoring.h"
#include "detect/shortlist.h"

namespace ucodec::detect {
namespace {

// A declaration is worth this much. Latin-1 is what templates and servers say when nobody has looked.
constexpr Cost kDeclared = bits(14);
constexpr Cost kDeclaredLatin1 = bits(6);
constexpr Cost kUnusualPairing = bits(6);
// A lone letter amid ASCII is a word in Italian or French. In Russian it would have company.
constexpr Cost kMostlyLoneLetters = bits(6);
constexpr Cost kLoneLetter = bits(3);

// The model takes words for independent, so it is too sure. Chosen on held-out text.
constexpr double kTemperature = 1.25;
constexpr double kMaxConfidence = 0.99;
constexpr double kUncleanConfidence = 0.5;
constexpr size_t kMaxGuesses = 6;

// It names a text that it reads alike, even where the language has another page of its own.
constexpr const char* kCommonest = "windows-1252";

// JIS X 0213 adds characters to these, and is too rare to be tried for every input.
constexpr std::pair<const char*, const char*> kLaterEditions[] = {{"shift_jis", "shift_jis-2004"},
                                                                  {"euc-jp", "euc-jisx0213"}};

// What the sample costs as bytes of no known language, which takes confidence from every guess.
Cost noiseCost(const Sample& sample) {
  const auto high = static_cast<Cost>(std::count_if(sample.words.begin(), sample.words.end(), isHigh));
  return bits(24) + bits(8) * high + bits(6.5) * (static_cast<Cost>(sample.words.size()) - high);
}

// What it costs a language in a script of its own that the high bytes stand alone.
Cost loneLettersCost(const Sample& sample) {
  Cost lone = 0;
  Cost joined = 0;
  const std::string& words = sample.words;
  for (size_t at = 0; at < words.size(); ++at) {
    if (!isHigh(words[at])) continue;
    ++((at > 0 && isHigh(words[at - 1])) || isHigh(words[at + 1]) ? joined : lone);
  }
  return lone > joined ? kMostlyLoneLetters + kLoneLetter * (lone - joined) : 0;
}

// The hypotheses for one input, with the candidates that the caller and the input brought.
class Field {
 public:
  Field(const Evidence& evidence, const Sample& sample, const Options& options)
      : options_(options), asciiCosts_(asciiWordCosts(evidence.excerpts())) {
    penalizeOtherScripts(loneLettersCost(sample));
    if (options.candidates.empty() && options.language.empty()) {
      hypotheses = shortlist(sample, asciiCosts_, evidence.mayBeEbcdic());
    } else if (options.candidates.empty()) {
      for (const Candidate& candidate : repertoire()) addUses(candidate, 0);
    }
    for (const std::string& name : options.candidates) {
      const Charset* charset = charsetNamed(name);
      if (charset != nullptr && !has(*charset)) addAsked(candidateFor(name, *charset));
    }
  }

  // Adds a charset that the input itself points to, at `advantage` over its usual prior.
  void favour(std::string_view name, const Charset& charset, Cost advantage) {
    if (!options_.candidates.empty()) {
      for (Hypothesis& hypothesis : hypotheses) {
        if (hypothesis.candidate->charset == &charset) hypothesis.cost -= advantage;
      }
      return;
    }
    const auto known = std::find_if(repertoire().begin(), repertoire().end(),
                                    [&charset](const Candidate& it) { return it.charset == &charset; });
    const bool isKnown = known != repertoire().end();
    addUses(isKnown ? *known : brought_.emplace_back(candidateFor(std::string(name), charset)), -advantage);
  }

  std::vector<Hypothesis> hypotheses;

 private:
  void penalizeOtherScripts(Cost cost) {
    for (size_t index = 0; index < languages().size(); ++index) {
      const AlphabeticModel* model = languages()[index].alphabetic;
      if (model != nullptr && !model->isLatin()) asciiCosts_[index] += cost;
    }
  }

  bool has(const Charset& charset) const {
    return std::any_of(brought_.begin(), brought_.end(), [&](const Candidate& it) { return it.charset == &charset; });
  }

  void addUses(const Candidate& candidate, Cost extra) {
    for (const Candidate::Use use : candidate.uses) addUse(candidate, {use.language, use.prior + extra});
  }

  void addUse(const Candidate& candidate, Candidate::Use use) {
    if (!options_.language.empty() && languages()[use.language].tag() != options_.language) return;
    hypotheses.push_back(hypothesisOf(candidate, use, asciiCosts_[use.language]));
  }

  // The caller knows of this charset, so it may hold a language that it is not known for.
  void addAsked(Candidate asked) {
    const Candidate& candidate = brought_.emplace_back(std::move(asked));
    addUses(candidate, 0);
    for (size_t language = 0; language < languages().size(); ++language) {
      const bool isUse = std::any_of(candidate.uses.begin(), candidate.uses.end(),
                                     [language](Candidate::Use use) { return use.language == language; });
      const bool canHold = !candidate.hasTable() || languages()[language].alphabetic != nullptr;
      if (!isUse && canHold) addUse(candidate, {language, kUnusualPairing});
    }
  }

  const Options& options_;
  std::vector<Cost> asciiCosts_;
  // A deque, because hypotheses point into it.
  std::deque<Candidate> brought_;
};

// The hypotheses that give one text.
struct Verdict {
  const Hypothesis* best;
  double weight;
  bool isDeclared;
  bool hasCommonest;
};

std::vector<Verdict> weigh(const std::vector<Hypothesis>& ranked, const Charset* declared, Cost noise) {
  const auto weightOf = [&ranked](Cost cost) {
    return std::exp2(std::min((ranked.front().cost - cost) / (kCostPerBit * kTemperature), 8.0));
  };
  std::vector<Verdict> verdicts;
  double total = 0;
  for (const Hypothesis& hypothesis : ranked) {
    auto verdict = std::find_if(verdicts.begin(), verdicts.end(),
                                [&hypothesis](const Verdict& it) { return it.best->text == hypothesis.text; });
    if (verdict == verdicts.end()) verdict = verdicts.insert(verdict, {&hypothesis, 0, false, false});
    const double weight = weightOf(hypothesis.cost);
    verdict->weight += weight;
    verdict->isDeclared |= hypothesis.candidate->charset == declared;
    verdict->hasCommonest |= hypothesis.candidate->name == kCommonest;
    total += weight;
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
std::optional<std::string> cleanName(const Hypothesis& best, const Evidence& evidence, const Options& options) {
  const Candidate& candidate = *best.candidate;
  if (best.isClean && (candidate.hasTable() || decodesExcerpts(candidate.charset, evidence))) return candidate.name;
  for (const auto& [name, edition] : kLaterEditions) {
    if (candidate.name == name && options.candidates.empty() && decodesExcerpts(charsetNamed(edition), evidence))
      return edition;
  }
  return std::nullopt;
}

// Returns the declared charset, if it can be one that the input is in: what was read as ASCII is not UTF-16.
const Charset* weighDeclaration(std::string_view name, Field& field) {
  const Charset* declared = name.empty() ? nullptr : charsetNamed(name);
  if (declared == nullptr || declared == charsetNamed("utf-8")) return nullptr;
  if (decodeSample(*declared, "meta", 0).text != u"meta") return nullptr;
  const bool isLatin1 = declared == charsetNamed("iso-8859-1");
  field.favour(name, *declared, isLatin1 ? kDeclaredLatin1 : kDeclared);
  // Browsers read Latin-1 as windows-1252, and authors rely on it.
  if (isLatin1) field.favour("windows-1252", *charsetNamed("windows-1252"), kDeclaredLatin1 - bits(2.5));
  return declared;
}

}  // namespace

Detection guessLegacy(const Evidence& evidence, const Options& options, std::string_view declaredName) {
  const Sample sample = takeSample(evidence);
  Field field(evidence, sample, options);
  const Charset* declared = weighDeclaration(declaredName, field);
  score(evidence, sample, field.hypotheses);
  if (field.hypotheses.empty()) {
    return {Source::Statistics, {{options.candidates.empty() ? kCommonest : options.candidates.front(), 0, {}}}};
  }

  const std::vector<Verdict> verdicts = weigh(field.hypotheses, declared, noiseCost(sample));
  const std::optional<std::string> name = cleanName(*verdicts.front().best, evidence, options);
  const double ceiling = name ? kMaxConfidence : kUncleanConfidence;
  Detection detection{verdicts.front().isDeclared ? Source::Declaration : Source::Statistics, {}};
  for (size_t rank = 0; rank < std::min(verdicts.size(), kMaxGuesses); ++rank) {
    const Hypothesis& best = *verdicts[rank].best;
    detection.guesses.push_back({best.candidate->name, verdicts[rank].weight * ceiling, best.language->tag()});
  }
  if (name) detection.guesses.front().encoding = *name;
  if (verdicts.front().hasCommonest && !verdicts.front().isDeclared) detection.guesses.front().encoding = kCommonest;
  return detection;
}

}  // namespace ucodec::detect
