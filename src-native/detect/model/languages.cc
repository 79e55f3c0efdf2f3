#include "detect/model/languages.h"

#include <algorithm>
#include <stdexcept>

#include "charsets/data_file.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// These are for repair, which weighs whole lines. The detector's sample has only the words with accents, so it has
// weights of its own.
constexpr Cost kLoanWord = bits(8);
constexpr Cost kLoanWordInEnglish = bits(2);

template <typename Model>
const std::vector<Model>& allModels() {
  static const auto& models = *new auto([] {
    std::vector<Model> list;
    for (size_t index = 0; index < Model::count(); ++index) list.emplace_back(index);
    return list;
  }());
  return models;
}

// The cost of the share of projects that are translated into a language. The section has these costs, then their tags.
Cost rarityOf(std::string_view tag) {
  const DataList section = dataSection("rarities");
  for (size_t item = 1; item < section.size(); ++item) {
    if (section.text(item) == tag) return section.array<uint8_t>(0)[item - 1];
  }
  throw std::logic_error("The model has a language without a rarity");
}

}  // namespace

const std::vector<IdeographicModel>& ideographicModels() { return allModels<IdeographicModel>(); }

void weigh(Language& language) {
  const bool isEnglish = language.name == "en";
  const Cost rarity = rarityOf(language.tag());
  language.prior = isEnglish ? 0 : weight::kNotEnglish + rarity * weight::kPerRarity / kCostPerBit;
  language.loanWord = isEnglish ? kLoanWordInEnglish : kLoanWord;
}

const AlphabeticModel& loanWordModel() {
  static const AlphabeticModel& model = allModels<AlphabeticModel>().front();
  return model;
}

const std::vector<Language>& languages() {
  static const auto& all = *new auto([] {
    std::vector<Language> list;
    for (const AlphabeticModel& model : allModels<AlphabeticModel>()) {
      if (&model != &loanWordModel()) list.push_back({model.name(), 0, 0, &model, nullptr});
    }
    for (const IdeographicModel& model : ideographicModels()) list.push_back({model.name(), 0, 0, nullptr, &model});
    for (Language& language : list) weigh(language);
    return list;
  }());
  return all;
}

size_t languageIndex(std::string_view name) {
  const std::vector<Language>& all = languages();
  const auto found = std::find_if(all.begin(), all.end(), [name](const Language& it) { return it.name == name; });
  return static_cast<size_t>(found - all.begin());
}

std::vector<std::string_view> languageTags() {
  std::vector<std::string_view> tags;
  for (const Language& language : languages()) tags.push_back(language.tag());
  std::sort(tags.begin(), tags.end());
  tags.erase(std::unique(tags.begin(), tags.end()), tags.end());
  return tags;
}

}  // namespace ucodec::detect
