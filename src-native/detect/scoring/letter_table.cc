#include "detect/scoring/letter_table.h"

#include <algorithm>

namespace ucodec::detect {
namespace {

constexpr size_t kShortestList = 3;
constexpr Cost kFirstLetter = bits(14);
// The next in Unicode's order, or the same in the other case.
constexpr Cost kNextLetter = bits(1.5);
constexpr Cost kSameBase = bits(2.5);
constexpr Cost kLaterBase = bits(4.5);
constexpr Cost kAnyLetter = bits(6.5);
constexpr Cost kOtherScript = bits(14);
constexpr Cost kForeignInList = bits(0.5);
constexpr Cost kInLargeAlphabet = bits(1.5);

// These are nearly level, because a table has so many letters that the least tilt would add up to a certainty.
constexpr Cost kOwnLetter = bits(4.75);
constexpr Cost kLetterOfMany = bits(6.5);
// Its charsets have a letter for nearly every byte.
constexpr Cost kVietnameseLetter = bits(8.5);
constexpr Cost kOverRarity = bits(1.5);
constexpr Cost kLetterOfOtherScript = bits(10);
constexpr size_t kManyLetters = 24;

bool hasMany(const AlphabeticModel& language) { return language.ownLetterCount() >= kManyLetters; }

bool isNext(Letter from, Letter to) { return to == from || to == from + 1; }

Cost stepCost(Letter from, Letter to) {
  const Letters& letters = Letters::get();
  if (letters.scriptOf(from) != letters.scriptOf(to)) return kOtherScript;
  if (isNext(from, to)) return kNextLetter;
  const int step = letters.baseOf(to) - letters.baseOf(from);
  if (letters.baseOf(to) == kNoLetter || letters.baseOf(from) == kNoLetter) return kAnyLetter;
  return step == 0 ? kSameBase : step > 0 && step <= 7 ? kLaterBase : kAnyLetter;
}

}  // namespace

Cost listOrderCost(const Letter* letters, size_t length) {
  if (length < kShortestList) return kImpossible;
  Cost cost = kFirstLetter;
  size_t inOrder = 0;
  for (size_t at = 1; at < length; ++at) {
    // A letter three times over is no list.
    const bool isStuck = at >= 2 && letters[at] == letters[at - 1] && letters[at] == letters[at - 2];
    const Cost step = isStuck ? kAnyLetter : stepCost(letters[at - 1], letters[at]);
    inOrder += step < kAnyLetter;
    cost += step;
  }
  return inOrder * 2 >= length ? cost : kImpossible;
}

Cost listLettersCost(const Letter* letters, size_t length, const AlphabeticModel& language) {
  Cost cost = 0;
  for (size_t at = 1; at < length; ++at) {
    if (isNext(letters[at - 1], letters[at])) continue;
    cost += (language.has(letters[at]) ? 0 : kForeignInList) + (hasMany(language) ? kInLargeAlphabet : 0);
  }
  return cost;
}

Cost loneLetterCost(Letter letter, const AlphabeticModel& language) {
  if (language.has(letter)) {
    return !hasMany(language) ? kOwnLetter : language.isLatin() ? kVietnameseLetter : kLetterOfMany;
  }
  const Letters& letters = Letters::get();
  if ((letters.scriptOf(letter) == kLatinScript) != language.isLatin()) return kLetterOfOtherScript;
  return std::clamp(letters.rarityOf(letter) + kOverRarity, kOwnLetter, kLetterOfMany);
}

}  // namespace ucodec::detect
