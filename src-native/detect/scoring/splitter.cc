#include "detect/scoring/splitter.h"

#include <algorithm>

#include "detect/model/weights.h"
#include "detect/scoring/letter_table.h"
#include "detect/scoring/ornaments.h"
#include "detect/scoring/phrases.h"

namespace ucodec::detect {
namespace {

// Over more than a few words, no language is more predictable than this.
constexpr Cost kCheapestLetter = bits(2.5);
constexpr Cost kCheapestIdeograph = bits(3.5);
// The model of loan words knows only Latin ones.
constexpr Cost kLetterOfOtherScript = bits(16);

// A program that quotes the parts of a box one by one has no more than this many. More are the letters of a table.
constexpr size_t kPartsOfABox = 8;

using Use = Typography::Use;

constexpr bool isAsciiCapital(char16_t unit) { return unit >= u'A' && unit <= u'Z'; }

constexpr bool setsApart(Kind kind) { return kind == Kind::Space || kind == Kind::Quote; }

}  // namespace

Transcript::Splitter::Splitter(Transcript& transcript, std::u16string_view text, bool ideographic)
    : transcript_(transcript), text_(text), ideographic_(ideographic) {}

void Transcript::Splitter::readSpot(Cost noise) {
  spot_ = {0, noise, 0, 0, 0, 0, 0};
  const size_t start = at_;
  typography_.startLine();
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
  spot_.wordsEnd = static_cast<uint32_t>(transcript_.words_.size());
  spot_.ideographsEnd = static_cast<uint32_t>(transcript_.ideographs_.size());
  transcript_.floor_ += spot_.floor;
  transcript_.spots_.push_back(spot_);
}

// Wide strokes are drawing, but for the signs that also have a place in prose.
bool Transcript::Splitter::isIdeograph(char16_t unit) const {
  if (!ideographic_ || unit < 0x80 || unit == 0xFFFD) return false;
  if (unit >= 0x2500 && unit <= 0x25A0) return false;
  return !(at_ > 0 && text_[at_ - 1] == unit && ornamentCost(unit) != kImpossible);
}

bool Transcript::Splitter::readPhrase() {
  if (ideographic_ || !mayStartPhrase(text_, at_)) return false;
  if (typography_.lastKind() == Kind::Letter && text_[at_] != u'´') return false;
  const Phrase phrase = phraseAt(text_, at_);
  if (phrase.length == 0) return false;
  spot_.shape += phrase.cost;
  typography_.add(u'a');
  at_ += phrase.length;
  return true;
}

void Transcript::Splitter::readWord() {
  const size_t start = at_;
  Cost shape = 0;
  size_t highLetters = 0;
  for (; at_ < text_.size() && !(ideographic_ && text_[at_] >= 0x80); ++at_) {
    const Letters::Spelling spelling = letters_.spellingOf(text_[at_]);
    if (spelling.letter == kNoLetter) break;
    transcript_.letters_[at_] = spelling.letter;
    highLetters += text_[at_] >= 0x80;
    shape += typography_.add(text_[at_]);
  }
  const size_t length = at_ - start;
  if (length == 1 && highLetters == 0) loneAsciiLetter_ = transcript_.letters_[start];
  const Cost caseCost = typography_.caseCostOfWord();
  spot_.shape += shape - caseCost;
  // A list has its own order of capitals, so it takes the cost of theirs back.
  const Cost asTable = length > 1        ? listCost(start, highLetters) - caseCost
                       : highLetters > 0 ? loneCost(start)
                                         : kImpossible;
  const bool isTable = asTable < kImpossible / 2;
  spot_.shape += caseCost;
  spot_.floor += std::min(kCheapestLetter * static_cast<Cost>(length), asTable);
  const bool mayBeCut = at_ == text_.size();
  const Letter* word = &transcript_.letters_[start];
  const bool isOtherScript = highLetters == length && length > 1 && letters_.scriptOf(*word) != kLatinScript;
  const Cost asLoanWord =
      isOtherScript ? kLetterOfOtherScript * static_cast<Cost>(length) : loanWords_.wordCost(word, length, mayBeCut);
  transcript_.words_.push_back({static_cast<uint32_t>(start), static_cast<uint32_t>(length), mayBeCut,
                                static_cast<uint16_t>(highLetters), asLoanWord, isTable ? asTable : kImpossible});
}

Cost Transcript::Splitter::listCost(size_t start, size_t highLetters) const {
  const size_t length = at_ - start;
  if (highLetters < 3 || highLetters * 3 < length) return kImpossible;
  return std::max(listOrderCost(&transcript_.letters_[start], length),
                  spot_.ceiling - spot_.shape - weight::kListEvidence);
}

Cost Transcript::Splitter::loneCost(size_t at) {
  const Letter letter = transcript_.letters_[at];
  const bool isNew = !loneLetters_[text_[at] & 0xFF];
  const size_t others = isNew ? loneLetters_.count() : 0;
  loneLetters_[text_[at] & 0xFF] = true;
  const bool followsBase = loneAsciiLetter_ != kNoLetter && letters_.baseOf(letter) == loneAsciiLetter_;
  const Cost entries[] = {weight::kFirstLoneLetter, weight::kSecondLoneLetter, weight::kThirdLoneLetter,
                          weight::kLaterLoneLetter};
  return entries[std::min(others, std::size(entries) - 1)] + (followsBase ? weight::kAfterItsBase : 0);
}

void Transcript::Splitter::readIdeographs() {
  const bool isLone = typography_.lastKind() != Kind::Letter && Typography::kindOf(text_[at_]) == Kind::Ideograph &&
                      at_ + 1 < text_.size() && text_[at_ + 1] <= u' ';
  const Cost ceiling = isLone && ++loneIdeographs_ > 1 ? weight::kIdeographInTable : kImpossible;
  spot_.shape += typography_.addIdeograph() + weight::kIdeographRun;
  for (char16_t previous = 0; at_ < text_.size() && isIdeograph(text_[at_]); previous = text_[at_++]) {
    spot_.shape += ideographRuns_.contextCost(text_, at_);
    if (IdeographRuns::isPricedByContext(text_, at_)) continue;
    spot_.floor += kCheapestIdeograph;
    transcript_.ideographs_.push_back({previous, text_[at_], ceiling});
  }
}

void Transcript::Splitter::readSign() {
  const char16_t unit = text_[at_];
  const Kind before = typography_.lastKind();
  Cost cost = typography_.add(unit);
  transcript_.spacedExclamations_ += unit == u'!' && before == Kind::Space;
  if (unit == u'$' && at_ + 1 < text_.size() && letters_.spellingOf(text_[at_ + 1]).letterCase == LetterCase::Small)
    cost += weight::kDollarAtWord;
  if (unit >= 0x80 && Typography::isMeaningless(unit)) {
    spot_.ceiling += unit == 0xFFFD ? weight::kFault : weight::kControl;
    cost += unit == 0xFFFD ? weight::kFault - weight::kControl : 0;
  } else if (unit >= 0x80) {
    cost = std::max(highSignCost(cost, before), 0);
    const Kind kind = typography_.lastKind();
    const bool isJoined = before >= Kind::Sign || (at_ + 1 < text_.size() && text_[at_ + 1] == unit);
    const bool isLone = !isJoined && (isDrawing(kind) || typography_.lastUse() == Use::Related);
    spot_.loneSigns += isLone;
    loneSigns_ += isLone && typography_.lastUse() == Use::Related;
    // A quoted line starts with initials and a mark, which says nothing new the second time.
    if (at_ >= 2 && isAsciiCapital(text_[at_ - 2]) && isAsciiCapital(text_[at_ - 1]) && unit != u'’') {
      if (typography_.lastUse() == Use::Again && kind >= Kind::Sign) cost = weight::kMarkAfterInitials;
      typography_.startLine();
    }
  }
  spot_.shape += cost;
  ++at_;
}

Cost Transcript::Splitter::highSignCost(Cost counted, Kind before) const {
  const Kind kind = typography_.lastKind();
  if (kind == Kind::Ideograph) return counted + weight::kStrayIdeograph;
  const Use use = typography_.lastUse();
  const char16_t next = at_ + 1 < text_.size() ? text_[at_ + 1] : u' ';
  const bool isCurrency = text_[at_] == u'€' || text_[at_] == u'£';
  if (isCurrency && use < Use::Again && before != Kind::Letter && letters_.spellingOf(next).letter == kNoLetter)
    return use == Use::New ? weight::kCurrency : weight::kRelatedCurrency;
  const Cost byUse[] = {weight::kNewSign, weight::kRelatedSign, 0, 0};
  const bool breaksWord =
      before == Kind::Letter && text_[at_] != u'’' && letters_.spellingOf(next).letterCase == LetterCase::Small;
  if (breaksWord) counted += weight::kSignInsideWord;
  const Cost cost = isDrawing(kind)
                        ? strokeCost(counted, before)
                        : std::min(counted + byUse[static_cast<size_t>(use)], ornamentCost(text_, at_, use));
  const bool alternates = before >= Kind::Sign && at_ >= 2 && text_[at_ - 2] == text_[at_];
  const bool canAlternate = isDrawing(kind) ? kind == before : ornamentCost(text_[at_]) != kImpossible;
  return alternates && canAlternate ? std::min(cost, weight::kAlternation) : cost;
}

Cost Transcript::Splitter::strokeCost(Cost counted, Kind before) const {
  const Use use = typography_.lastUse();
  const Cost byUse[] = {weight::kNewStroke, weight::kRelatedStroke, weight::kStrokeAgain, weight::kRepeatedStroke};
  Cost cost = counted + byUse[static_cast<size_t>(use)];
  if (isDrawing(before) && use != Use::Repeated) cost += weight::kJoinedStroke;
  if (before == Kind::Block && typography_.lastKind() == Kind::Block) cost = std::min(cost, weight::kAnyBlock);
  const Kind after = at_ + 1 < text_.size() ? Typography::kindOf(text_[at_ + 1]) : Kind::Letter;
  if (typography_.lastKind() == Kind::Block && setsApart(before) && setsApart(after) && loneSigns_ < kPartsOfABox)
    cost = std::min(cost, weight::kLoneBlock);
  if (use != Use::New && !isDrawing(before) && loneSigns_ < kPartsOfABox) cost = std::min(cost, weight::kAnyStroke);
  for (const size_t neighbour : {at_ - 1, at_ + 1}) {
    if (neighbour >= text_.size() || letters_.spellingOf(text_[neighbour]).letter == kNoLetter) continue;
    cost += text_[neighbour] >= 0x80 ? weight::kStrokeAtHighLetter
            : use == Use::Again      ? weight::kStrokeAtAsciiLetterAgain
                                     : weight::kStrokeAtAsciiLetter;
  }
  return cost;
}

}  // namespace ucodec::detect
