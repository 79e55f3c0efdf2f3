#include "detect/hypotheses/candidate_set.h"

#include <algorithm>
#include <utility>

#include "detect/hypotheses/shortlist.h"

namespace ucodec::detect {
namespace {

// A declaration is worth this much. Latin-1 is what templates and servers say when nobody has looked.
constexpr Cost kDeclared = bits(16);
constexpr Cost kDeclaredLatin1 = bits(6);
// A charset in the name of a file may be what the file is about, and a bare number may be no page at all.
constexpr Cost kNamedCharset = bits(6);
constexpr Cost kNamedNumber = bits(2);

// Null unless it is a legacy charset that keeps ASCII's letters. What was read as ASCII is not UTF-16, whatever it
// says.
const Charset* narrowCharset(std::string_view name) {
  const Charset* charset = name.empty() ? nullptr : charsetNamed(name);
  if (charset == nullptr || charset == charsetNamed("utf-8")) return nullptr;
  return decodeSample(*charset, "meta", 0).text == u"meta" ? charset : nullptr;
}

}  // namespace

CandidateSet::CandidateSet(const Evidence& evidence, const Sample& sample, const Hints& hints)
    : hints_(hints), leanings_(evidence, sample, hints.name) {
  if (hints.candidates.empty() && hints.language.empty()) {
    hypotheses = shortlist_ = shortlist(sample, leanings_, evidence.mayBeEbcdic());
  } else if (hints.candidates.empty()) {
    for (const Candidate& candidate : repertoire()) addUses(candidate, 0);
  }
  for (const std::string& name : hints.candidates) {
    const Charset* charset = charsetNamed(name);
    if (charset != nullptr && !has(*charset)) addAsked(candidateFor(name, *charset));
  }
  addPointedTo();
}

bool CandidateSet::widen(const Sample& sample) {
  if (shortlist_.empty()) return false;
  hypotheses = std::exchange(shortlist_, {});
  for (Hypothesis& hypothesis : hypotheses) hypothesis.floor = 0;
  const auto listed = static_cast<ptrdiff_t>(hypotheses.size());
  for (const Hypothesis& usual : secondList(sample, leanings_)) {
    const auto isSame = [&usual](const Hypothesis& it) {
      return it.candidate == usual.candidate && it.language == usual.language;
    };
    if (std::none_of(hypotheses.begin(), hypotheses.begin() + listed, isSame)) hypotheses.push_back(usual);
  }
  addPointedTo();
  return true;
}

void CandidateSet::addPointedTo() {
  weighDeclaration();
  weighName();
}

void CandidateSet::weighName() {
  const std::string& given = hints_.name.charset;
  const bool isNumber = given.find_first_not_of("0123456789") == given.npos;
  const std::string name =
      isNumber && !given.empty() ? (given.size() == 4 && given[1] == '2' ? "windows-" : "cp") + given : given;
  const Charset* charset = narrowCharset(name);
  if (charset == nullptr) return;
  favour(name, *charset, isNumber ? kNamedNumber : kNamedCharset);
  const Candidate* known = findCandidate(charset);
  named = known != nullptr ? known->name : name;
}

// Adds a charset that the input itself points to, at `advantage` over its usual prior.
void CandidateSet::favour(std::string_view name, const Charset& charset, Cost advantage) {
  if (!hints_.candidates.empty()) {
    for (Hypothesis& hypothesis : hypotheses) {
      if (hypothesis.candidate->charset == &charset) hypothesis.cost -= advantage;
    }
    return;
  }
  const Candidate* known = findCandidate(&charset);
  addUses(known != nullptr ? *known : brought_.emplace_back(candidateFor(std::string(name), charset)), -advantage);
}

bool CandidateSet::has(const Charset& charset) const {
  return std::any_of(brought_.begin(), brought_.end(), [&](const Candidate& it) { return it.charset == &charset; });
}

void CandidateSet::addUses(const Candidate& candidate, Cost extra) {
  for (const Candidate::Use use : candidate.uses) addUse(candidate, use, extra);
}

void CandidateSet::addUse(const Candidate& candidate, Candidate::Use use, Cost extra) {
  if (!hints_.language.empty() && languages()[use.language].tag() != hints_.language) return;
  hypotheses.push_back(hypothesisOf(candidate, use, leanings_));
  hypotheses.back().cost += extra;
}

// The caller knows of this charset, so it may hold a language that it is not known for.
void CandidateSet::addAsked(Candidate asked) {
  const Candidate& candidate = brought_.emplace_back(std::move(asked));
  addUses(candidate, 0);
  for (size_t language = 0; language < languages().size(); ++language) {
    const bool isUse = std::any_of(candidate.uses.begin(), candidate.uses.end(),
                                   [language](Candidate::Use use) { return use.language == language; });
    const bool canHold = !candidate.hasTable() || languages()[language].alphabetic != nullptr;
    if (!isUse && canHold) addUse(candidate, {language, Rank::Rare}, 0);
  }
}

void CandidateSet::weighDeclaration() {
  const Charset* charset = narrowCharset(hints_.declared);
  if (charset == nullptr) return;
  const bool isLatin1 = charset == charsetNamed("iso-8859-1");
  favour(hints_.declared, *charset, isLatin1 ? kDeclaredLatin1 : kDeclared);
  // Browsers read Latin-1 as windows-1252, and authors rely on it.
  if (isLatin1) favour("windows-1252", *charsetNamed("windows-1252"), kDeclaredLatin1 - bits(2.5));
  declared = charset;
}

}  // namespace ucodec::detect
