#include "detect/scoring/splitter.h"

#include <algorithm>

#include "detect/scoring/letter_table.h"
#include "detect/scoring/phrases.h"

namespace ucodec::detect {
namespace {

// Over more than a few words, no language is more predictable than this.
constexpr Cost kCheapestLetter = bits(2.5);
constexpr Cost kCheapestIdeograph = bits(5);
// The model of loan words knows only Latin ones.
constexpr Cost kLetterOfOtherScript = bits(16);

// A sign that the text has used before costs this much less, and no more than the second figure.
constexpr Cost kFamiliarDiscount = bits(3);
constexpr Cost kFamiliarSign = bits(7);
constexpr Cost kSameFamily = bits(5);

// Noise is no excuse for a byte that the charset lacks, or has only as a control.
constexpr Cost kFault = bits(12);
constexpr Cost kControl = bits(6);

// The first lone letter is odd. After a few, the text is a table of them.
constexpr Cost kLoneLetterEntries[] = {bits(8), bits(4), bits(1.5), bits(-1)};
// A table of dead keys has the plain letter just before the accented one.
constexpr Cost kAfterItsBase = bits(3);
// However long a list of letters is, it is one piece of evidence, worth this much at most.
constexpr Cost kListEvidence = bits(12);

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

Reading::Splitter::Splitter(Reading& reading, std::u16string_view text, bool ideographic)
    : reading_(reading), text_(text), ideographic_(ideographic) {}

void Reading::Splitter::readSpot(Cost noise) {
  spot_ = {0, noise, 0, 0, 0, 0};
  const size_t start = at_;
  previous_ = &signs_.of(u' ');
  loneAsciiLetter_ = kNoLetter;
  while (at_ < text_.size() && text_[at_] != 0) {
    if (readPhrase()) continue;
    if (isIdeograph(text_[at_])) {
      readIdeographs();
    } else if (letters_.spellingOf(text_[at_]).letter != kNoLetter) {
      readWord();
    } else {
      readSign();
    }
  }
  for (size_t at = start; at < at_ && at < text_.size(); ++at) spot_.highUnits += text_[at] >= 0x80;
  ++at_;
  spot_.floor = std::min(spot_.floor + spot_.shape, spot_.ceiling);
  spot_.wordsEnd = static_cast<uint32_t>(reading_.words_.size());
  spot_.ideographsEnd = static_cast<uint32_t>(reading_.ideographs_.size());
  reading_.floor_ += spot_.floor;
  reading_.spots_.push_back(spot_);
}

// Wide strokes are drawing, but for the signs that also have a place in prose.
bool Reading::Splitter::isIdeograph(char16_t unit) const {
  if (!ideographic_ || unit < 0x80 || unit == 0xFFFD) return false;
  const bool isBoxPart = unit >= 0x2500 && unit <= 0x25A0;
  const bool isRepeated = at_ > 0 && text_[at_ - 1] == unit;
  return !((isBoxPart || isRepeated) && Drawing::choiceCost(unit) != kImpossible);
}

Cost Reading::Splitter::enter(const Sign& sign) {
  const Cost cost = sign.after[previous_->kind] + previous_->before[sign.kind];
  previous_ = &sign;
  return cost;
}

bool Reading::Splitter::readPhrase() {
  if (ideographic_ ? text_[at_] < 0x80 : !mayStartPhrase(text_, at_)) return false;
  const bool isEnding = text_[at_] == u'´';
  if (previous_->kind == kLetter && !isEnding) return false;
  const Phrase phrase = ideographic_ ? fontNameAt(text_, at_) : phraseAt(text_, at_);
  if (phrase.length == 0) return false;
  spot_.shape += phrase.cost;
  previous_ = &signs_.letter();
  at_ += phrase.length;
  return true;
}

void Reading::Splitter::readWord() {
  spot_.shape += enter(signs_.letter());
  const size_t start = at_;
  CaseState state = isShouting_ ? kWordStartShouting : kWordStart;
  Cost caseCost = 0;
  size_t highLetters = 0;
  for (; at_ < text_.size() && !(ideographic_ && text_[at_] >= 0x80); ++at_) {
    const Letters::Spelling spelling = letters_.spellingOf(text_[at_]);
    if (spelling.letter == kNoLetter) break;
    reading_.letters_[at_] = spelling.letter;
    highLetters += text_[at_] >= 0x80;
    // The sharp s stays small among capitals.
    if (spelling.letterCase == LetterCase::None || (text_[at_] == u'\u00DF' && state == kAfterCapitals)) continue;
    const CaseStep step = kCaseSteps[state][spelling.letterCase == LetterCase::Capital];
    caseCost += step.cost;
    state = step.next;
  }
  const size_t length = at_ - start;
  if (length == 1 && highLetters == 0) loneAsciiLetter_ = reading_.letters_[start];
  // A list has its own order of capitals, so it takes the cost of theirs back.
  const Cost asTable = length > 1        ? listCost(start, highLetters) - caseCost
                       : highLetters > 0 ? loneCost(start)
                                         : kImpossible;
  const bool isTable = asTable < kImpossible / 2;
  if (length > 1) isShouting_ = state == kAfterCapitals;
  spot_.shape += caseCost;
  spot_.floor += std::min(kCheapestLetter * static_cast<Cost>(length), asTable);
  const bool mayBeCut = at_ == text_.size();
  const Letter* word = &reading_.letters_[start];
  const bool isOtherScript = highLetters == length && length > 1 && letters_.scriptOf(*word) != kLatinScript;
  const Cost asLoanWord =
      isOtherScript ? kLetterOfOtherScript * static_cast<Cost>(length) : loanWords_.wordCost(word, length, mayBeCut);
  reading_.words_.push_back({static_cast<uint32_t>(start), static_cast<uint32_t>(length), mayBeCut,
                             static_cast<uint16_t>(highLetters), asLoanWord, isTable ? asTable : kImpossible});
}

Cost Reading::Splitter::listCost(size_t start, size_t highLetters) const {
  const size_t length = at_ - start;
  if (highLetters < 3 || highLetters * 3 < length) return kImpossible;
  return std::max(listOrderCost(&reading_.letters_[start], length), spot_.ceiling - spot_.shape - kListEvidence);
}

Cost Reading::Splitter::loneCost(size_t at) {
  const Letter letter = reading_.letters_[at];
  const bool isNew = !loneLetters_[text_[at] & 0xFF];
  const size_t others = isNew ? loneLetters_.count() : 0;
  loneLetters_[text_[at] & 0xFF] = true;
  const bool followsBase = loneAsciiLetter_ != kNoLetter && letters_.baseOf(letter) == loneAsciiLetter_;
  return kLoneLetterEntries[std::min(others, std::size(kLoneLetterEntries) - 1)] - (followsBase ? kAfterItsBase : 0);
}

void Reading::Splitter::readIdeographs() {
  spot_.shape += enter(signs_.ideograph());
  for (; at_ < text_.size() && isIdeograph(text_[at_]); ++at_) {
    spot_.shape += ideographRuns_.contextCost(text_, at_);
    if (IdeographRuns::isDoubled(text_, at_)) continue;
    spot_.floor += kCheapestIdeograph;
    reading_.ideographs_.push_back(text_[at_]);
  }
}

void Reading::Splitter::readSign() {
  const char16_t unit = text_[at_];
  const Sign& sign = signs_.of(unit);
  const Sign& before = *previous_;
  Cost cost = enter(sign);
  reading_.spacedExclamations_ += unit == u'!' && before.kind == kSpace;
  if (unit == 0xFFFD || (unit >= 0x80 && &sign == &signs_.control())) {
    spot_.ceiling += unit == 0xFFFD ? kFault : kControl;
  } else if (unit >= 0x80) {
    const bool isOneOfThousands = unit >= 0x3400 && unit < 0xFF00;
    if (familiar_[unit & 0xFF] && !isOneOfThousands)
      cost = std::min(cost - kFamiliarDiscount, kFamiliarSign + before.before[sign.kind]);
    familiar_[unit & 0xFF] = true;
    if (sign.family != 0 && sign.family == before.family) cost = kSameFamily;
    const Cost asSign = cost;
    cost = drawing_.cheaper(asSign, text_, at_);
    if (cost < asSign) previous_ = &signs_.stroke();
  }
  spot_.shape += cost;
  ++at_;
}

}  // namespace ucodec::detect
