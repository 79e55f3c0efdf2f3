#pragma once

#include <string_view>
#include <vector>

#include "detect/model/alphabetic_model.h"
#include "detect/model/cost.h"
#include "detect/model/ideographic_model.h"

namespace ucodec::detect {

// One spelling of one language. It has exactly one of the two models.
struct Language {
  // A BCP 47 tag, then perhaps a slash and the spelling: "he/visual".
  std::string_view name;
  // How unusual it is to meet a legacy file in this language.
  Cost prior;
  // What a word with accents pays for being foreign to it.
  Cost loanWord;
  const AlphabeticModel* alphabetic;
  const IdeographicModel* ideographic;

  std::string_view tag() const { return name.substr(0, name.find('/')); }
};

// Each of these builds what it returns on first use. Like all of the detector's tables it is never destroyed,
// because threads may still be at work while the process runs its exit handlers.
const std::vector<Language>& languages();
const std::vector<IdeographicModel>& ideographicModels();
// The model of names and loan words, which turn up in text of any language.
const AlphabeticModel& loanWordModel();

// Sets the costs of a language from the weights.
void weigh(Language& language);

// The index in `languages()` of a name that is there.
size_t languageIndex(std::string_view name);

// The distinct tags, in alphabetical order.
std::vector<std::string_view> languageTags();

}  // namespace ucodec::detect
