#include "repair/cost/language_set.h"

#include <string>

#include "detect/model/languages.h"

namespace ucodec::repair {

LanguageSet::LanguageSet(std::string_view tags) : isAll(tags.empty()) {
  const std::string list = " " + std::string(tags) + " ";
  for (uint16_t index = 0; index < detect::languages().size(); ++index) {
    const detect::Language& language = detect::languages()[index];
    if (!isAll && list.find(" " + std::string(language.tag()) + " ") == std::string::npos) continue;
    indexes.push_back(index);
    priors.push_back(language.prior);
  }
}

const LanguageSet& allLanguages() {
  static const LanguageSet& all = *new LanguageSet;
  return all;
}

}  // namespace ucodec::repair
