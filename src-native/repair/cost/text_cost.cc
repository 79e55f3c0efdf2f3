#include "repair/cost/text_cost.h"

namespace ucodec::repair {
namespace {

using detect::Typography;
using Role = Character::Role;

constexpr Cost kScriptsTogether = bits(10);
constexpr Cost kFirstAccent = bits(8);
// Half-width katakana are rare, but come in runs: the model has their costs inside one.
constexpr Cost kHalfWidthRun = bits(10);
// A character that goes on as the two before it did, or is the last in its other case: "àáâ", "éÉ".
constexpr Cost kContinuedSeries = bits(2);
// U+FFFD stands for any character, and U+0085 is a line end in text from EBCDIC.
constexpr Cost kLostCharacter = bits(13);
// A no-break space may stand wherever a space does.
constexpr Cost kNoBreak = bits(7);

constexpr Cost kNoiseBase = bits(5);

// Longer than any word. It keeps a word's cost within a Cost.
constexpr size_t kLongestWord = 1024;

constexpr bool isHalfWidth(char32_t codePoint) { return codePoint >= 0xFF61 && codePoint <= 0xFF9F; }

}  // namespace

Total TextCost::of(std::u16string_view text, const LanguageSet& languages) {
  path_.restart(languages);
  typography_ = {};
  repetition_ = {};
  shape_ = 0;
  previous_ = previousStride_ = U' ';
  hasAccents_ = false;
  for (size_t at = 0; at < text.size(); ++at) {
    char32_t codePoint = text[at];
    if ((codePoint & 0xFC00) == 0xD800 && at + 1 < text.size() && (text[at + 1] & 0xFC00) == 0xDC00) {
      codePoint = 0x10000 + ((codePoint & 0x3FF) << 10) + (text[++at] & 0x3FF);
    }
    if (!repetition_.goesOnWith(codePoint)) add(codePoint);
  }
  endWord();
  return shape_ + typography_.add(U' ') + path_.cost();
}

void TextCost::add(char32_t codePoint) {
  const Character character = characterOf(codePoint);
  const char32_t stride = codePoint - previous_;
  const bool isOtherCase =
      character.role == Role::Letter && stride != 0 && !word_.empty() && character.known == codePoint &&
      previous_ <= 0xFFFF &&
      letters_.spellingOf(character.known).letter == letters_.spellingOf(static_cast<char16_t>(previous_)).letter;
  if (codePoint >= 0x80 && (isOtherCase || (stride == 1 && previousStride_ == 1))) {
    shape_ += kContinuedSeries;
  } else if (character.role == Role::Letter) {
    addLetter(character);
  } else if (character.role == Role::Accent) {
    addAccent(character);
  } else if (character.role == Role::Ideograph) {
    if (!word_.empty()) shape_ += kScriptsTogether;
    endWord();
    shape_ += typography_.addIdeograph() + (isHalfWidth(codePoint) && !isHalfWidth(previous_) ? kHalfWidthRun : 0);
    path_.add(pricer_.ofIdeograph(codePoint, path_.languages()));
  } else {
    addOther(codePoint);
  }
  previous_ = codePoint;
  previousStride_ = stride;
}

void TextCost::addLetter(const Character& character) {
  const detect::Letter letter = letters_.spellingOf(character.known).letter;
  const bool changesScript = !word_.empty() && letters_.scriptOf(letter) != letters_.scriptOf(word_.back());
  if (changesScript || word_.size() == kLongestWord) endWord();
  shape_ += typography_.add(character.known) + character.cost + (changesScript ? kScriptsTogether : 0);
  word_.push_back(letter);
}

void TextCost::addAccent(const Character& accent) {
  const uint8_t script = letters_.scriptOf(letters_.spellingOf(accent.known).letter);
  const bool isLatin = script == detect::kLatinScript;
  const bool fits = !word_.empty() && (isLatin || letters_.scriptOf(word_.back()) == script);
  shape_ += accent.cost + (fits ? 0 : kScriptsTogether) + (hasAccents_ || (fits && !isLatin) ? 0 : kFirstAccent);
  hasAccents_ = true;
}

void TextCost::addOther(char32_t codePoint) {
  endWord();
  if (codePoint == U'\uFFFD' || codePoint == U'\u0085') {
    typography_.startLine();
    shape_ += kLostCharacter;
    return;
  }
  shape_ += codePoint == U'\u00A0' ? typography_.add(U' ') + kNoBreak : typography_.add(codePoint);
}

void TextCost::endWord() {
  if (word_.empty()) return;
  path_.add(pricer_.ofWord(word_, path_.languages()));
  word_.clear();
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
