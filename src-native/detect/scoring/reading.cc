#include "detect/scoring/reading.h"

#include <algorithm>
#include <bitset>
#include <utility>

#include "detect/evidence/bytes.h"
#include "detect/scoring/signs.h"

namespace ucodec::detect {
namespace {

// What a word without accents pays for being foreign to the language around it.
constexpr Cost kAsciiLoanWord = bits(1);

constexpr Cost kSpacedExclamation = bits(3);
// Over more than a few words, no language is more predictable than this.
constexpr Cost kCheapestLetter = bits(2.5);
// This is what an accent and the letter after it look like in a double-byte charset.
constexpr Cost kIdeographInsideWord = bits(6);
constexpr Cost kRepeatedSign = bits(1.5);
constexpr Cost kSameFamily = bits(5);
// A text that has used a sign is likely to use it again.
constexpr Cost kFamiliarSignDiscount = bits(3);

enum CaseState : uint8_t {
  kWordStart,
  kWordStartShouting,
  kAfterSmall,
  kAfterInitial,
  kAfterInitialShouting,
  kAfterCapitals
};

struct CaseStep {
  Cost cost;
  CaseState next;
};

// For each state: a small letter, then a capital. "Shouting" means that the last word was all capitals.
constexpr CaseStep kCaseSteps[][2] = {
    {{bits(0.5), kAfterSmall}, {bits(2), kAfterInitial}},  {{bits(2), kAfterSmall}, {bits(0.5), kAfterInitialShouting}},
    {{0, kAfterSmall}, {bits(10), kAfterInitial}},         {{bits(0.25), kAfterSmall}, {bits(3.5), kAfterCapitals}},
    {{bits(2), kAfterSmall}, {bits(0.5), kAfterCapitals}}, {{bits(8), kAfterSmall}, {0, kAfterCapitals}},
};

}  // namespace

Reading::Reading(std::u16string text, bool ideographic) : text_(std::move(text)), letters_(text_.size()) {
  const Letters& letters = Letters::get();
  const Signs& signs = Signs::get();
  words_.reserve(text_.size() / 4);
  std::bitset<256> familiar;
  bool shouting = false;
  const Sign* previous = &signs.of(u' ');
  for (size_t at = 0; at < text_.size();) {
    const char16_t unit = text_[at];
    const bool isIdeograph = ideographic && unit >= 0x80;
    const bool isLetter = !isIdeograph && letters.spellingOf(unit).letter != kNoLetter;
    const Sign& sign = isIdeograph ? signs.ideograph() : isLetter ? signs.letter() : signs.of(unit);
    Cost cost = sign.after[previous->kind] + previous->before[sign.kind];
    if (isLetter) {
      at = readWord(at, ideographic, shouting);
    } else if (isIdeograph) {
      const bool isInsideWord =
          previous->kind == kLetter && text_[at + 1] < 0x80 && isAsciiLetter(static_cast<char>(text_[at + 1]));
      if (isInsideWord) cost += kIdeographInsideWord;
      while (at < text_.size() && text_[at] >= 0x80) ++at;
    } else {
      if (unit >= 0x80 && &sign != &signs.control() && unit != 0xFFFD) {
        if (familiar[unit & 0xFF]) cost -= kFamiliarSignDiscount;
        familiar[unit & 0xFF] = true;
        if (sign.family != 0 && sign.family == previous->family) cost = kSameFamily;
        if (at > 0 && text_[at - 1] == unit) cost = kRepeatedSign;
      }
      spacedExclamations_ += unit == u'!' && previous->kind == kSpace;
      ++at;
    }
    shape_ += cost;
    previous = &sign;
  }
}

size_t Reading::readWord(size_t start, bool ideographic, bool& shouting) {
  const Letters& letters = Letters::get();
  CaseState state = shouting ? kWordStartShouting : kWordStart;
  char16_t unitsSeen = 0;
  size_t end = start;
  for (; end < text_.size() && !(ideographic && text_[end] >= 0x80); ++end) {
    const Letters::Spelling spelling = letters.spellingOf(text_[end]);
    if (spelling.letter == kNoLetter) break;
    letters_[end] = spelling.letter;
    unitsSeen |= text_[end];
    // The sharp s stays small among capitals.
    if (spelling.letterCase == LetterCase::None || (text_[end] == u'\u00DF' && state == kAfterCapitals)) continue;
    const CaseStep step = kCaseSteps[state][spelling.letterCase == LetterCase::Capital];
    shape_ += step.cost;
    state = step.next;
  }
  shouting = state == kAfterCapitals || state == kAfterInitialShouting;
  const size_t length = end - start;
  letterCount_ += static_cast<Cost>(length);
  const bool mayBeCut = end == text_.size();
  words_.push_back({static_cast<uint32_t>(start), static_cast<uint32_t>(length), mayBeCut, unitsSeen < 0x80,
                    loanWordModel().wordCost(&letters_[start], length, mayBeCut)});
  return end;
}

Cost Reading::costIn(const Language& language, Cost limit) const {
  Cost cost = shape_;
  if (spacedExclamations_ > 0 && language.name != "fr" && language.name != "br")
    cost += spacedExclamations_ * kSpacedExclamation;
  if (language.ideographic != nullptr) {
    for (const Word& word : words_) cost += word.asLoanWord;
    return cost + language.ideographic->textCost(text_);
  }
  Cost lettersLeft = letterCount_;
  for (const Word& word : words_) {
    if (cost + lettersLeft * kCheapestLetter > limit) return kImpossible;
    lettersLeft -= static_cast<Cost>(word.length);
    cost += std::min(language.alphabetic->wordCost(&letters_[word.start], word.length, word.mayBeCut),
                     word.asLoanWord + (word.isAscii ? kAsciiLoanWord : language.loanWord));
  }
  return cost;
}

}  // namespace ucodec::detect
