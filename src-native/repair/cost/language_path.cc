#include "repair/cost/language_path.h"

#include <algorithm>
#include <string>

#include "detect/model/languages.h"

namespace ucodec::repair {
namespace {

using detect::bits;
using detect::Cost;
using detect::Language;
using detect::Letter;
using detect::Letters;

constexpr Cost kChangeOfLanguage = bits(6);
constexpr Cost kUnknownLanguage = bits(9);
constexpr Cost kAsciiLoanWord = bits(1);
constexpr Cost kForeignWord = bits(9);

// A word of an unknown language is its letters, each by how common it is in its script.
constexpr Cost kUnknownAsciiLetter = bits(4.5);
constexpr Cost kUnknownAccent = bits(3);
constexpr Cost kUnknownLetter = bits(0.5);
constexpr Cost kUnknownWordEnd = bits(2.5);
constexpr Cost kUnknownIdeograph = bits(22);

// People list the accented letters of an alphabet, mostly in order and perhaps in both cases.
constexpr Cost kNextInList = bits(3.5);
constexpr Cost kOutOfOrder = bits(16);
constexpr Cost kListStart = bits(6);
constexpr size_t kShortestList = 3;
constexpr size_t kLongestList = 64;

Cost costAsList(const std::vector<Letter>& word) {
  if (word.size() < kShortestList || word.size() > kLongestList) return detect::kImpossible;
  if (*std::min_element(word.begin(), word.end()) <= detect::kAsciiLetterCount) return detect::kImpossible;
  Cost cost = kListStart;
  for (size_t at = 1; at < word.size(); ++at) {
    const bool startsOver = at + 1 < word.size() && word[at] == word[0] && word[at + 1] == word[1];
    cost += word[at] >= word[at - 1] || startsOver ? kNextInList : kOutOfOrder;
  }
  return cost;
}

Cost costInUnknown(const std::vector<Letter>& word, uint8_t script) {
  const Letters& letters = Letters::get();
  const Cost surcharge = script == detect::kLatinScript ? kUnknownAccent : kUnknownLetter;
  Cost cost = kUnknownWordEnd;
  for (const Letter letter : word) {
    cost += letter <= detect::kAsciiLetterCount ? kUnknownAsciiLetter : letters.rarityOf(letter) + surcharge;
  }
  return script == detect::kLatinScript ? std::min(cost, costAsList(word)) : cost;
}

// A language's script is that of its commonest letter outside ASCII.
uint8_t scriptOf(const Language& language) {
  if (language.alphabetic == nullptr) return UINT8_MAX;
  if (language.alphabetic->isLatin()) return detect::kLatinScript;
  Letter commonest = detect::kAsciiLetterCount + 1;
  for (Letter letter = commonest; letter < Letters::get().size(); ++letter) {
    if (language.alphabetic->letterCost(letter) < language.alphabetic->letterCost(commonest)) commonest = letter;
  }
  return Letters::get().scriptOf(commonest);
}

const std::vector<uint8_t>& languageScripts() {
  static const auto& scripts = *new auto([] {
    std::vector<uint8_t> list;
    for (const Language& language : detect::languages()) list.push_back(scriptOf(language));
    return list;
  }());
  return scripts;
}

}  // namespace

LanguageSet languagesTagged(std::string_view tags) {
  const std::string list = " " + std::string(tags) + " ";
  LanguageSet set;
  for (uint16_t index = 0; index < detect::languages().size(); ++index) {
    const std::string word = " " + std::string(detect::languages()[index].tag()) + " ";
    if (tags.empty() || list.find(word) != std::string::npos) set.push_back(index);
  }
  return set;
}

const LanguageSet& allLanguages() {
  static const LanguageSet& all = *new LanguageSet(languagesTagged(""));
  return all;
}

void LanguagePath::restart(const LanguageSet& languages) {
  languages_ = &languages;
  ends_.clear();
  const std::vector<Language>& all = detect::languages();
  for (const uint16_t index : languages) ends_.push_back(all[index].prior);
  endInUnknown_ = kUnknownLanguage;
  best_ = 0;
}

template <typename CostIn>
void LanguagePath::advance(Cost inUnknown, CostIn costIn) {
  const std::vector<Language>& all = detect::languages();
  const Total afterChange = best_ + kChangeOfLanguage;
  best_ = endInUnknown_ = std::min(endInUnknown_, afterChange + kUnknownLanguage) + inUnknown;
  for (size_t at = 0; at < ends_.size(); ++at) {
    const uint16_t index = (*languages_)[at];
    ends_[at] = std::min(ends_[at], afterChange + all[index].prior) + costIn(all[index], index);
    best_ = std::min(best_, ends_[at]);
  }
}

void LanguagePath::addWord(const std::vector<Letter>& word) {
  const uint8_t script = Letters::get().scriptOf(word.front());
  const bool isAscii = *std::max_element(word.begin(), word.end()) <= detect::kAsciiLetterCount;
  const Cost inUnknown = costInUnknown(word, script);
  const Cost asLoanWord = script == detect::kLatinScript
                              ? detect::loanWordModel().wordCost(word.data(), word.size(), false)
                              : detect::kImpossible;
  const std::vector<uint8_t>& scripts = languageScripts();
  advance(inUnknown, [&](const Language& language, size_t index) {
    const Cost borrowed =
        std::min(inUnknown + kForeignWord, asLoanWord + (isAscii ? kAsciiLoanWord : language.loanWord));
    if (scripts[index] != script) return borrowed;
    return std::min(borrowed, language.alphabetic->wordCost(word.data(), word.size(), false));
  });
}

void LanguagePath::addIdeograph(char32_t codePoint) {
  advance(kUnknownIdeograph, [codePoint](const Language& language, size_t) {
    if (language.ideographic == nullptr || codePoint > 0xFFFF) return kUnknownIdeograph;
    return language.ideographic->unitCost(static_cast<char16_t>(codePoint));
  });
}

}  // namespace ucodec::repair
