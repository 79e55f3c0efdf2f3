#include "repair/cost/text_cost.h"

#include <algorithm>

namespace ucodec::repair {
namespace {

using detect::LetterCase;

// A sign on the side of a word where it does not belong.
constexpr Cost kMisplacedSign = bits(6);
constexpr Cost kMisplacedAsciiSign = bits(3);
constexpr Cost kSignsTogether = bits(1);
constexpr Cost kLetterBesideDigit = bits(3);
constexpr Cost kScriptsTogether = bits(10);
constexpr Cost kIdeographBesideLetter = bits(5);
constexpr Cost kAccentOnNothing = bits(6);
// Half-width katakana are rare, but come in runs: the model has their costs inside one.
constexpr Cost kHalfWidthRun = bits(10);
constexpr Cost kRepeatedSign = bits(2);
constexpr Cost kFamiliarSign = bits(8);
constexpr Cost kVariable = bits(5);
constexpr Cost kSecondSpace = bits(3);
constexpr Cost kFittingBox = bits(5);
// A character that goes on as the two before it did, or is the last in its other case: "àáâ", "éÉ".
constexpr Cost kContinuedSeries = bits(2);

constexpr Cost kNoisePerByte = bits(8);
constexpr Cost kNoiseBase = bits(5);

// Longer than any word. It keeps a word's cost within a Cost.
constexpr size_t kLongestWord = 1024;

// By the case so far, for a small letter and for a capital.
constexpr Cost kCaseCosts[][2] = {{bits(0.5), bits(2)}, {0, bits(9)}, {bits(0.25), bits(3.5)}, {bits(8), 0}};
constexpr Cost kShoutingCaseCosts[][2] = {{bits(2), bits(0.5)}, {0, bits(9)}, {bits(2), bits(0.5)}, {bits(8), 0}};

constexpr bool isHalfWidth(char32_t codePoint) { return codePoint >= 0xFF61 && codePoint <= 0xFF9F; }
constexpr bool isSmallGreek(char32_t codePoint) { return codePoint >= 0x3B1 && codePoint <= 0x3C9; }
constexpr bool isSpelt(Kind kind) { return kind == Kind::Letter || kind == Kind::Syllable; }
constexpr bool isSign(Kind kind) { return kind >= Kind::Opening; }

}  // namespace

Total TextCost::of(std::u16string_view text, const LanguageSet& languages) {
  path_.restart(languages);
  shape_ = 0;
  shouting_ = false;
  previous_ = characterOf(U' ');
  previousCodePoint_ = previousStride_ = U' ';
  familiesUsed_.reset();
  signsUsed_.reset();
  repetition_ = {};
  for (size_t at = 0; at < text.size(); ++at) {
    char32_t codePoint = text[at];
    if ((codePoint & 0xFC00) == 0xD800 && at + 1 < text.size() && (text[at + 1] & 0xFC00) == 0xDC00) {
      codePoint = 0x10000 + ((codePoint & 0x3FF) << 10) + (text[++at] & 0x3FF);
    }
    add(codePoint);
  }
  endWord();
  return shape_ + path_.cost() + (previousCodePoint_ == U' ' ? kSecondSpace : 0);
}

void TextCost::add(char32_t codePoint) {
  if (repetition_.goesOnWith(codePoint)) return;
  const Character character = characterOf(codePoint);
  const char32_t stride = codePoint - previousCodePoint_;
  const bool isOtherCase = character.kind == Kind::Letter && character.letter == previous_.letter &&
                           character.letterCase != previous_.letterCase;
  if (codePoint >= 0x80 && (isOtherCase || (stride == 1 && previousStride_ == 1))) {
    shape_ += kContinuedSeries;
  } else if (previous_.kind == Kind::Operator && isSmallGreek(codePoint)) {
    shape_ += kVariable;
    previous_.kind = Kind::Apart;
  } else if (character.kind == Kind::Accent) {
    shape_ += ownCost(character, codePoint) + (isSpelt(previous_.kind) ? 0 : kAccentOnNothing);
  } else {
    if (character.kind != Kind::Letter || character.family != previous_.family) endWord();
    shape_ += ownCost(character, codePoint) + contactCost(character);
    if (character.kind == Kind::Letter) addLetter(character, codePoint);
    if (character.kind == Kind::Ideograph) path_.addIdeograph(codePoint);
    previous_ = character;
  }
  previousCodePoint_ = codePoint;
  previousStride_ = stride;
}

void TextCost::addLetter(const Character& letter, char32_t codePoint) {
  if (word_.size() == kLongestWord) endWord();
  word_.push_back(letter.letter);
  familiesUsed_[letter.family] = true;
  // The sharp s stays small among capitals.
  if (letter.letterCase == LetterCase::None || (codePoint == U'\u00DF' && casing_ == Casing::Capitals)) return;
  const bool isCapital = letter.letterCase == LetterCase::Capital;
  shape_ += (shouting_ ? kShoutingCaseCosts : kCaseCosts)[static_cast<size_t>(casing_)][isCapital];
  if (!isCapital) {
    casing_ = Casing::Small;
  } else {
    casing_ = casing_ >= Casing::Initial ? Casing::Capitals : Casing::Initial;
  }
}

void TextCost::endWord() {
  if (word_.empty()) return;
  path_.addWord(word_);
  word_.clear();
  shouting_ = casing_ == Casing::Capitals || (shouting_ && casing_ == Casing::Initial);
  casing_ = Casing::Start;
}

Cost TextCost::ownCost(const Character& character, char32_t codePoint) {
  if (codePoint == U'\uFFFD') return character.cost;
  if (isSign(character.kind) && codePoint == previousCodePoint_) return kRepeatedSign;
  if (codePoint == U' ' && previousCodePoint_ == U' ') return kSecondSpace;
  if (character.kind == Kind::Box && previous_.kind == Kind::Box && boxesFit(previousCodePoint_, codePoint)) {
    return kFittingBox;
  }
  if (isHalfWidth(codePoint) && !isHalfWidth(previousCodePoint_)) return kHalfWidthRun;
  if (isSign(character.kind) && codePoint >= 0xA0 && character.firstUse == 0) {
    const auto hash = static_cast<uint8_t>(codePoint ^ codePoint >> 8);
    if (signsUsed_[hash]) return std::min(character.cost, kFamiliarSign);
    signsUsed_[hash] = true;
  }
  if (character.firstUse == 0 || familiesUsed_[character.family]) return character.cost;
  familiesUsed_[character.family] = character.family >= kScriptFamilies;
  return character.cost + character.firstUse;
}

Cost TextCost::contactCost(const Character& character) const {
  const Kind left = previous_.kind;
  const Kind right = character.kind;
  if (isSpelt(left) && isSpelt(right)) return previous_.family == character.family ? 0 : kScriptsTogether;
  if (isSign(left) && isSign(right)) return kSignsTogether;
  if (!isSpelt(left) && !isSpelt(right)) return 0;
  const Kind other = isSpelt(left) ? right : left;
  if (other == Kind::Ideograph) return kIdeographBesideLetter;
  if (other == Kind::Operator && isSmallGreek(previousCodePoint_)) return 0;
  if (other == Kind::Box) return kScriptsTogether;
  if (other == Kind::Digit) return kLetterBesideDigit;
  if (other == Kind::Space || other == Kind::Joining) return 0;
  if (other == (isSpelt(left) ? Kind::Closing : Kind::Opening)) return 0;
  return (isSpelt(left) ? character : previous_).cost <= bits(6) ? kMisplacedAsciiSign : kMisplacedSign;
}

Total costAsNoise(std::u16string_view word) {
  Repetition repetition;
  Total cost = kNoiseBase;
  for (const char16_t unit : word) {
    if (!repetition.goesOnWith(unit)) cost += kNoisePerByte * (mayBeDoubleByte(unit) ? 2 : 1);
  }
  return cost;
}

}  // namespace ucodec::repair
