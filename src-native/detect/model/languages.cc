#include "detect/model/languages.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <string>

namespace ucodec::detect {
namespace {

// The first is the model of loan words.
constexpr Record kAlphabetic[] = {
#include "detect/model/generated/alphabetic.inc"
};

constexpr Record kIdeographic[] = {
#include "detect/model/generated/ideographic.inc"
};

struct Tier {
  Cost prior;
  std::string_view tags;
};

constexpr Tier kTiers[] = {
    {bits(0), " en "},
    {bits(1), " de es fr ja pt ru zh "},
    {bits(2), " it ko nl pl tr "},
    {bits(3), " ar bg cs da el fi he hr hu no ro sv th uk "},
    {bits(4), " ca et fa id lt lv sk sl sr vi "},
    {bits(5.5), " be is mk sq "},
};
constexpr Cost kRareLanguage = bits(7);

// English has no accents of its own, and is the language of tables of names.
constexpr Cost kLoanWord = bits(8);
constexpr Cost kLoanWordInEnglish = bits(2);

Language describe(const Record& record, const AlphabeticModel* alphabetic, const IdeographicModel* ideographic) {
  Language language{record.tag, kRareLanguage, kLoanWord, alphabetic, ideographic};
  if (language.name == "en") language.loanWord = kLoanWordInEnglish;
  const std::string word = " " + std::string(language.tag()) + " ";
  for (const Tier& tier : kTiers) {
    if (tier.tags.find(word) != std::string_view::npos) language.prior = tier.prior;
  }
  return language;
}

// A deque, because a model cannot move.
const std::deque<AlphabeticModel>& alphabeticModels() {
  static const auto& models = *new std::deque<AlphabeticModel>(std::begin(kAlphabetic), std::end(kAlphabetic));
  return models;
}

}  // namespace

const std::vector<IdeographicModel>& ideographicModels() {
  static const auto& models = *new std::vector<IdeographicModel>(std::begin(kIdeographic), std::end(kIdeographic));
  return models;
}

const AlphabeticModel& loanWordModel() {
  static const AlphabeticModel& model = alphabeticModels().front();
  return model;
}

const std::vector<Language>& languages() {
  static const auto& all = *new auto([] {
    std::vector<Language> list;
    for (size_t index = 1; index < std::size(kAlphabetic); ++index) {
      list.push_back(describe(kAlphabetic[index], &alphabeticModels()[index], nullptr));
    }
    for (size_t index = 0; index < std::size(kIdeographic); ++index) {
      list.push_back(describe(kIdeographic[index], nullptr, &ideographicModels()[index]));
    }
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
