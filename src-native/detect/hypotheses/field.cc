#include "detect/hypotheses/field.h"

#include <algorithm>
#include <utility>

#include "detect/evidence/bytes.h"
#include "detect/hypotheses/ascii_words.h"
#include "detect/hypotheses/shortlist.h"

namespace ucodec::detect {
namespace {

// A declaration is worth this much. Latin-1 is what templates and servers say when nobody has looked.
constexpr Cost kDeclared = bits(14);
constexpr Cost kDeclaredLatin1 = bits(6);
constexpr Cost kUnusualPairing = bits(6);
// A lone letter amid ASCII is a word in Italian or French. In Russian it would have company.
constexpr Cost kMostlyLoneLetters = bits(6);
constexpr Cost kLoneLetter = bits(3);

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

}  // namespace

Field::Field(const Evidence& evidence, const Sample& sample, const Hints& hints)
    : hints_(hints), asciiCosts_(asciiWordCosts(evidence.excerpts())) {
  penalizeOtherScripts(loneLettersCost(sample));
  if (hints.candidates.empty() && hints.language.empty()) {
    hypotheses = shortlist(sample, asciiCosts_, evidence.mayBeEbcdic());
  } else if (hints.candidates.empty()) {
    for (const Candidate& candidate : repertoire()) addUses(candidate, 0);
  }
  for (const std::string& name : hints.candidates) {
    const Charset* charset = charsetNamed(name);
    if (charset != nullptr && !has(*charset)) addAsked(candidateFor(name, *charset));
  }
  weighDeclaration();
}

// Adds a charset that the input itself points to, at `advantage` over its usual prior.
void Field::favour(std::string_view name, const Charset& charset, Cost advantage) {
  if (!hints_.candidates.empty()) {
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

void Field::penalizeOtherScripts(Cost cost) {
  for (size_t index = 0; index < languages().size(); ++index) {
    const AlphabeticModel* model = languages()[index].alphabetic;
    if (model != nullptr && !model->isLatin()) asciiCosts_[index] += cost;
  }
}

bool Field::has(const Charset& charset) const {
  return std::any_of(brought_.begin(), brought_.end(), [&](const Candidate& it) { return it.charset == &charset; });
}

void Field::addUses(const Candidate& candidate, Cost extra) {
  for (const Candidate::Use use : candidate.uses) addUse(candidate, {use.language, use.prior + extra});
}

void Field::addUse(const Candidate& candidate, Candidate::Use use) {
  if (!hints_.language.empty() && languages()[use.language].tag() != hints_.language) return;
  hypotheses.push_back(hypothesisOf(candidate, use, asciiCosts_[use.language]));
}

// The caller knows of this charset, so it may hold a language that it is not known for.
void Field::addAsked(Candidate asked) {
  const Candidate& candidate = brought_.emplace_back(std::move(asked));
  addUses(candidate, 0);
  for (size_t language = 0; language < languages().size(); ++language) {
    const bool isUse = std::any_of(candidate.uses.begin(), candidate.uses.end(),
                                   [language](Candidate::Use use) { return use.language == language; });
    const bool canHold = !candidate.hasTable() || languages()[language].alphabetic != nullptr;
    if (!isUse && canHold) addUse(candidate, {language, kUnusualPairing});
  }
}

// What was read as ASCII is not UTF-16, whatever it says.
void Field::weighDeclaration() {
  const Charset* charset = hints_.declared.empty() ? nullptr : charsetNamed(hints_.declared);
  if (charset == nullptr || charset == charsetNamed("utf-8")) return;
  if (decodeSample(*charset, "meta", 0).text != u"meta") return;
  const bool isLatin1 = charset == charsetNamed("iso-8859-1");
  favour(hints_.declared, *charset, isLatin1 ? kDeclaredLatin1 : kDeclared);
  // Browsers read Latin-1 as windows-1252, and authors rely on it.
  if (isLatin1) favour("windows-1252", *charsetNamed("windows-1252"), kDeclaredLatin1 - bits(2.5));
  declared = charset;
}

}  // namespace ucodec::detect
