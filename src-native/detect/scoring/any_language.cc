#include "detect/scoring/any_language.h"

#include <algorithm>

#include "detect/scoring/transcript.h"

namespace ucodec::detect {

Cost costInAnyLanguage(std::u16string_view text, const std::vector<Cost>& noise, Cost limit) {
  // The ideographic languages are few, and what they achieve cuts the others short.
  for (const bool ideographic : {true, false}) {
    const Transcript transcript(text, noise, ideographic);
    for (const Language& language : languages()) {
      if ((language.ideographic != nullptr) != ideographic) continue;
      limit = std::min(limit, language.prior + transcript.costIn(language, limit - language.prior));
    }
  }
  return limit;
}

Cost costInLanguage(std::u16string_view text, const std::vector<Cost>& noise, std::string_view tag) {
  Cost cost = kImpossible / 2;
  for (const Language& language : languages()) {
    if (language.name[0] != tag[0] || language.tag() != tag) continue;
    cost = std::min(cost, Transcript(text, noise, language.ideographic != nullptr).costIn(language, cost));
  }
  return cost;
}

}  // namespace ucodec::detect
