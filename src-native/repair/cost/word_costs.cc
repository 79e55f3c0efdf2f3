#include "repair/cost/word_costs.h"

#include <algorithm>
#include <bitset>

#include "detect/model/languages.h"

namespace ucodec::repair {
namespace {

using detect::bits;
using detect::Cost;
using detect::Language;
using detect::Letter;
using detect::Letters;

constexpr size_t kFewestRemembered = 16;
constexpr size_t kMostRemembered = 2048;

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

// By index into `detect::languages()`.
using Languages = std::bitset<128>;

struct Alphabets {
  Alphabets() : havingLetter(Letters::get().size()) {
    for (size_t index = 0; index < all.size(); ++index) {
      const uint8_t script = scriptOf(all[index]);
      for (Letter letter = 1; letter < havingLetter.size() && all[index].alphabetic != nullptr; ++letter)
        havingLetter[letter].set(index, all[index].alphabetic->has(letter));
      ofScript[script].set(index);
    }
  }

  // A word with two letters that a language lacks is cheaper as a loan word in any case.
  Languages thatMayHave(const std::vector<Letter>& word, uint8_t script) const {
    Languages havingAll = ofScript[script], havingAllButOne = havingAll;
    for (const Letter letter : word) {
      havingAllButOne = havingAll | (havingAllButOne & havingLetter[letter]);
      havingAll &= havingLetter[letter];
    }
    return havingAllButOne;
  }

  const std::vector<Language>& all = detect::languages();
  std::array<Languages, 256> ofScript;
  std::vector<Languages> havingLetter;
};

void price(const std::vector<Letter>& word, const LanguageSet& languages, WordCosts& costs) {
  static const Alphabets& alphabets = *new Alphabets;
  const uint8_t script = Letters::get().scriptOf(word.front());
  const bool isLatin = script == detect::kLatinScript;
  const bool isAscii = *std::max_element(word.begin(), word.end()) <= detect::kAsciiLetterCount;
  const bool mustBeKnown = languages.isClosed && isLatin && !isAscii;
  const Cost asLoanWord =
      isLatin && !mustBeKnown ? detect::loanWordModel().wordCost(word.data(), word.size(), false) : detect::kImpossible;
  const Languages asked = mustBeKnown ? alphabets.ofScript[script] : alphabets.thatMayHave(word, script);
  costs.inUnknown = mustBeKnown ? detect::kImpossible : costInUnknown(word, script);
  const Cost asForeignWord = costs.inUnknown + kForeignWord;
  costs.inLanguages.resize(languages.indexes.size());
  Cost* cost = costs.inLanguages.data();
  for (const uint16_t index : languages.indexes) {
    const Language& language = alphabets.all[index];
    *cost = std::min(asForeignWord, asLoanWord + (isAscii ? kAsciiLoanWord : language.loanWord));
    if (asked[index]) *cost = std::min(*cost, language.alphabetic->wordCost(word.data(), word.size(), false));
    ++cost;
  }
}

}  // namespace

const WordCosts& WordPricer::ofWord(const std::vector<Letter>& word, const LanguageSet& languages) {
  if (!languages.isAll) {
    price(word, languages, latest_);
    return latest_;
  }
  if (misses_ >= remembered_.size() && remembered_.size() < kMostRemembered)
    remembered_.resize(std::max(kFewestRemembered, remembered_.size() * 2));
  uint32_t hash = 0;
  for (const Letter letter : word) hash = (hash + letter) * 0x9E3779B1;
  Entry& entry = remembered_[(hash >> 16) & (remembered_.size() - 1)];
  if (entry.word != word) {
    ++misses_;
    entry.word = word;
    price(word, languages, entry.costs);
  }
  return entry.costs;
}

const WordCosts& WordPricer::ofIdeograph(char32_t codePoint, const LanguageSet& languages) {
  const std::vector<Language>& all = detect::languages();
  latest_.inUnknown = kUnknownIdeograph;
  latest_.inLanguages.assign(languages.indexes.size(), kUnknownIdeograph);
  // The ideographic languages come last.
  for (size_t at = languages.indexes.size(); at-- > 0 && codePoint <= 0xFFFF;) {
    const detect::IdeographicModel* model = all[languages.indexes[at]].ideographic;
    if (model == nullptr) break;
    latest_.inLanguages[at] = model->unitCost(static_cast<char16_t>(codePoint));
  }
  return latest_;
}

}  // namespace ucodec::repair
