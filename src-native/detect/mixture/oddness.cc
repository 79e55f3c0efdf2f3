#include "detect/mixture/oddness.h"

#include <algorithm>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

// What a character of ordinary text costs at most, on average.
constexpr Cost kUsualLetter = bits(5.5);
constexpr Cost kUsualAccent = bits(10);
constexpr Cost kUsualIdeograph = bits(12.5);
constexpr Cost kCapital = bits(1);
// A fault, a sign or a capital inside a word, a letter that the language lacks, or a script that does not belong.
constexpr Cost kMisplaced = bits(6);
// No stretch is odd for one of those alone.
constexpr Cost kAllowance = kMisplaced;

constexpr bool isAsciiLetterUnit(char16_t unit) { return unit < 0x80 && isAsciiLetter(static_cast<char>(unit)); }

constexpr bool isFault(char16_t unit) { return unit == 0xFFFD || unit < 0xA0; }

// Apostrophes, dashes, spaces and the like do stand inside words.
constexpr bool mayJoinLetters(char16_t unit) {
  return unit == 0xA0 || unit == 0xAD || unit == 0xB4 || unit == 0xB7 || unit == 0x2019 ||
         (unit >= 0x200C && unit <= 0x2014);
}

}  // namespace

Oddness::Oddness(const Charset& charset, std::string_view tag) : decoder_(openDecoder(charset)) {
  for (const Language& language : languages()) {
    if (language.tag() != tag) continue;
    if (language.ideographic != nullptr) ideographic_.push_back(language.ideographic);
    if (language.alphabetic != nullptr) alphabetic_.push_back(language.alphabetic);
  }
}

Cost Oddness::of(std::string_view bytes) {
  text_.endAt(text_.data());
  decoder_->reset();
  decoder_->decode(spanOf(bytes), text_, OnFault::Replace, true);
  Cost least = alphabetic_.empty() ? ofIdeographs(text_.span()) : kImpossible;
  for (const AlphabeticModel* model : alphabetic_) least = std::min(least, ofLetters(text_.span(), *model));
  return least - kAllowance;
}

Cost Oddness::ofLetters(Text text, const AlphabeticModel& model) const {
  const bool isLatin = model.isLatin();
  Cost total = 0;
  size_t run = 0;
  for (size_t at = 0; at < text.size; ++at) {
    const char16_t unit = text.data[at];
    run = unit < 0x80 ? 0 : run + 1;
    if (run == 0) continue;
    const char16_t before = at > 0 ? text.data[at - 1] : u' ';
    const char16_t after = at + 1 < text.size ? text.data[at + 1] : u' ';
    const Letters::Spelling spelling = letters_.spellingOf(unit);
    const Letters::Spelling previous = letters_.spellingOf(before);
    if (spelling.letter == kNoLetter) {
      const int letters = (previous.letter != kNoLetter) + (letters_.spellingOf(after).letter != kNoLetter);
      const bool isQuote = unit == 0xAB || unit == 0xBB || (unit >= 0x2018 && unit <= 0x201E) || unit == 0x2026;
      total += kMisplaced * (isFault(unit) ? 2 : !mayJoinLetters(unit) && letters > int{isQuote} ? letters : 0);
      continue;
    }
    if (unit == before) continue;
    const bool isCapital = spelling.letterCase == LetterCase::Capital;
    const bool isOutOfPlace = isLatin ? run > 2 : isAsciiLetterUnit(before) || isAsciiLetterUnit(after);
    total += kMisplaced * (isOutOfPlace + (isCapital && previous.letterCase == LetterCase::Small));
    if (!model.has(spelling.letter)) {
      total += kMisplaced + 1;
    } else {
      const Cost cost = model.letterCost(spelling.letter) + (isCapital ? kCapital : 0);
      total += std::min(cost - (isLatin ? kUsualAccent : kUsualLetter), kMisplaced);
    }
  }
  return total;
}

Cost Oddness::ofIdeographs(Text text) const {
  Cost total = 0;
  for (size_t at = 0; at < text.size; ++at) {
    const char16_t unit = text.data[at];
    const char16_t before = at > 0 ? text.data[at - 1] : u' ';
    if (unit < 0x80 || unit == before) continue;
    Cost cost = kUsualIdeograph + (isFault(unit) ? 2 : 1) * kMisplaced;
    for (const IdeographicModel* model : ideographic_) {
      if (!isFault(unit)) cost = std::min(cost, model->unitCost(unit));
    }
    const bool isLone = isAsciiLetterUnit(before) && (at + 1 == text.size || text.data[at + 1] < 0x80);
    total += cost - kUsualIdeograph + (isLone ? kMisplaced : 0);
  }
  return total;
}

}  // namespace ucodec::detect
