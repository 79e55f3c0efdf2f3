#include "repair/cost/language_path.h"

#include <algorithm>

namespace ucodec::repair {
namespace {

using detect::Cost;

constexpr Cost kChangeOfLanguage = detect::bits(6);
constexpr Cost kUnknownLanguage = detect::bits(9);

}  // namespace

void LanguagePath::restart(const LanguageSet& languages) {
  languages_ = &languages;
  ends_ = languages.priors;
  endInUnknown_ = kUnknownLanguage;
  lead_ = 0;
  best_ = 0;
}

void LanguagePath::add(const WordCosts& word) {
  const Cost lead = lead_;
  Cost least = endInUnknown_ = std::min(endInUnknown_ - lead, kChangeOfLanguage + kUnknownLanguage) + word.inUnknown;
  Cost* ends = ends_.data();
  const Cost* priors = languages_->priors.data();
  const Cost* costs = word.inLanguages.data();
  for (size_t at = 0, count = ends_.size(); at < count; ++at) {
    ends[at] = std::min(ends[at] - lead, kChangeOfLanguage + priors[at]) + costs[at];
    least = std::min(least, ends[at]);
  }
  best_ += lead_ = least;
}

}  // namespace ucodec::repair
