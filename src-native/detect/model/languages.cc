#include "detect/model/languages.h"

#include <algorithm>
#include <deque>
#include <iterator>

#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// The first is the model of loan words.
constexpr Record kAlphabetic[] = {
#include "detect/model/generated/alphabetic.inc"
};

constexpr Record kIdeographic[] = {
#include "detect/model/generated/ideographic.inc"
};

constexpr Record kPairs[] = {
#include "detect/model/generated/pairs.inc"
};

// By tag, the cost of the share of projects that are translated into it.
constexpr Record kRarities[] = {
#include "detect/model/generated/rarities.inc"
};

// These are for repair, which weighs whole lines. The detector's sample has only the words with accents, so it has
// weights of its own.
constexpr Cost kLoanWord = bits(8);
constexpr Cost kLoanWordInEnglish = bits(2);

// A deque, because a model cannot move.
const std::deque<AlphabeticModel>& alphabeticModels() {
  static const auto& models = *new std::deque<AlphabeticModel>(std::begin(kAlphabetic), std::end(kAlphabetic));
  return models;
}

}  // namespace

const std::deque<IdeographicModel>& ideographicModels() {
  static const auto& models = *new auto([] {
    std::deque<IdeographicModel> list;
    for (size_t index = 0; index < std::size(kIdeographic); ++index)
      list.emplace_back(kIdeographic[index], kPairs[index]);
    return list;
  }());
  return models;
}

void weigh(Language& language) {
  const bool isEnglish = language.name == "en";
  const auto isOwn = [&language](const Record& record) { return record.tag == language.tag(); };
  const Cost rarity = DigitReader(std::find_if(std::begin(kRarities), std::end(kRarities), isOwn)->first).digit();
  language.prior = isEnglish ? 0 : weight::kNotEnglish + rarity * weight::kPerRarity / kCostPerBit;
  language.loanWord = isEnglish ? kLoanWordInEnglish : kLoanWord;
}

const AlphabeticModel& loanWordModel() {
  static const AlphabeticModel& model = alphabeticModels().front();
  return model;
}

const std::vector<Language>& languages() {
  static const auto& all = *new auto([] {
    std::vector<Language> list;
    for (size_t index = 1; index < std::size(kAlphabetic); ++index) {
      list.push_back({kAlphabetic[index].tag, 0, 0, &alphabeticModels()[index], nullptr});
    }
    for (size_t index = 0; index < std::size(kIdeographic); ++index) {
      list.push_back({kIdeographic[index].tag, 0, 0, nullptr, &ideographicModels()[index]});
    }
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
