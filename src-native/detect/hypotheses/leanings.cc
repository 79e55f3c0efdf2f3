#include "detect/hypotheses/leanings.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/hypotheses/ascii_words.h"
#include "detect/model/languages.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// The corpus has no honest sample of file names or of line ends, so these are not fitted.
constexpr Cost kNamedLanguage = bits(5);

// Archives and version control change line ends, so these say little.
constexpr Cost kDosWithoutReturns = bits(1.5);
constexpr Cost kMacWithLineFeeds = bits(1);
constexpr Cost kReturnsAlone = bits(4);
constexpr Cost kEndOfFileMark = bits(3);

}  // namespace

Leanings::Leanings(const Evidence& evidence, const Sample& sample, const NameLeanings& name)
    : asciiWords_(asciiWordCosts(evidence.excerpts())), byName_(asciiWords_.size()) {
  weighLoneLetters(sample);
  weighLineEnds(evidence);
  weighName(name);
  if (evidence.looksLikeEbcdic()) ofSingleBytes_ = weight::kAmidEbcdicPadding;
}

void Leanings::weighLoneLetters(const Sample& sample) {
  Cost lone = 0;
  Cost joined = 0;
  const std::string& words = sample.words.bytes;
  for (size_t at = 0; at < words.size(); ++at) {
    if (!isHigh(words[at]) || (at > 0 && words[at] == words[at - 1])) continue;
    ++((at > 0 && isHigh(words[at - 1])) || (isHigh(words[at + 1]) && words[at + 1] != words[at]) ? joined : lone);
  }
  if (lone <= joined) return;
  const Cost cost =
      std::min(weight::kMostlyLoneLetters + weight::kPerLoneLetter * (lone - joined), weight::kMostForLoneLetters);
  for (size_t index = 0; index < languages().size(); ++index) {
    const AlphabeticModel* model = languages()[index].alphabetic;
    if (model != nullptr && !model->isLatin()) asciiWords_[index] += cost;
  }
}

void Leanings::weighLineEnds(const Evidence& evidence) {
  Cost& dos = bySystem_[static_cast<size_t>(System::Dos)];
  Cost& mac = bySystem_[static_cast<size_t>(System::Mac)];
  if (evidence.count('\n') > 0) mac += kMacWithLineFeeds;
  if (evidence.count('\n') > 0 && evidence.count('\r') == 0) dos += kDosWithoutReturns;
  if (evidence.count('\n') == 0 && evidence.count('\r') > 1) mac -= kReturnsAlone;
  if (evidence.count('\x1A') > 0) dos -= kEndOfFileMark;
}

void Leanings::weighName(const NameLeanings& name) {
  bySystem_[static_cast<size_t>(System::Dos)] -= name.dos;
  for (size_t index = 0; index < languages().size() && !name.language.empty(); ++index) {
    if (languages()[index].tag() == name.language) byName_[index] -= kNamedLanguage;
  }
}

}  // namespace ucodec::detect
