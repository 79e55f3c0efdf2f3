#include "detect/scoring/letter_table.h"

#include <algorithm>

#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

constexpr size_t kShortestList = 3;
constexpr size_t kManyLetters = 24;

bool hasMany(const AlphabeticModel& language) { return language.ownLetterCount() >= kManyLetters; }

bool isNext(Letter from, Letter to) { return to == from || to == from + 1; }

Cost stepCost(Letter from, Letter to) {
  const Letters& letters = Letters::get();
  if (letters.scriptOf(from) != letters.scriptOf(to)) return weight::kListStart;
  if (isNext(from, to)) return weight::kNextInList;
  const int step = letters.baseOf(to) - letters.baseOf(from);
  if (letters.baseOf(to) == kNoLetter || letters.baseOf(from) == kNoLetter) return weight::kAnyInList;
  return step == 0 ? weight::kSameBaseInList : step > 0 ? weight::kLaterBaseInList : weight::kAnyInList;
}

}  // namespace

Cost listOrderCost(const Letter* letters, size_t length) {
  if (length < kShortestList) return kImpossible;
  Cost cost = weight::kListStart;
  size_t inOrder = 0;
  for (size_t at = 1; at < length; ++at) {
    // A letter three times over is no list.
    const bool isStuck = at >= 2 && letters[at] == letters[at - 1] && letters[at] == letters[at - 2];
    const Cost step = isStuck ? weight::kAnyInList : stepCost(letters[at - 1], letters[at]);
    inOrder += step < weight::kAnyInList;
    cost += step;
  }
  return inOrder * 2 >= length ? cost : kImpossible;
}

Cost listLettersCost(const Letter* letters, size_t length, const AlphabeticModel& language) {
  Cost cost = 0;
  for (size_t at = 1; at < length; ++at) {
    if (isNext(letters[at - 1], letters[at])) continue;
    cost += (language.has(letters[at]) ? 0 : weight::kForeignInList) +
            (hasMany(language) ? weight::kListOfLargeAlphabet : 0);
  }
  return cost;
}

Cost loneLetterCost(Letter letter, const AlphabeticModel& language) {
  if (language.has(letter)) {
    return !hasMany(language)   ? weight::kOwnLetter
           : language.isLatin() ? weight::kVietnameseLetter
                                : weight::kLetterOfMany;
  }
  const Letters& letters = Letters::get();
  if ((letters.scriptOf(letter) == kLatinScript) != language.isLatin()) return weight::kLetterOfOtherScript;
  return std::max(weight::kOwnLetter, std::min(letters.rarityOf(letter) + weight::kOverRarity, weight::kLetterOfMany));
}

}  // namespace ucodec::detect
