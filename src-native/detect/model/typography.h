#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>

#include "detect/model/cost.h"

namespace ucodec::detect {

// The part that a character plays in text. scripts/detect/count/kinds.ts sorts Unicode into these.
enum class Kind : uint8_t {
  // One of `Letters`, which the language models know.
  Letter,
  // Han, kana, Hangul or bopomofo. Wide punctuation is a sign.
  Ideograph,
  // Any other letter or mark.
  Syllable,
  Digit,
  // These six are ASCII.
  Space,
  Stop,
  Quote,
  Opening,
  Closing,
  AsciiSign,
  Sign,
  // The rest are for drawing. The parts of a box differ in the lines by which they join their neighbours.
  Block,
  BoxSide,
  BoxSingle,
  BoxDouble,
  BoxSingleStart,
  BoxSingleEnd,
  BoxDoubleStart,
  BoxDoubleEnd,
};
constexpr size_t kKindCount = static_cast<size_t>(Kind::BoxDoubleEnd) + 1;

constexpr bool isDrawing(Kind kind) { return kind >= Kind::Block; }

// Prices what is the same in every language: signs, digits, spacing, case and drawing. The costs are counted on real
// source code, data, prose and art, by scripts/detect/count/typography.ts. One instance goes through one text, in
// order, because a character that the text has used is likelier to come again.
class Typography {
 public:
  // What the text had used before a character: nothing like it, another of its group (drawing, signs, a script), the
  // character itself, or the character itself just before.
  enum class Use : uint8_t { New, Related, Again, Repeated };

  static Kind kindOf(char32_t codePoint);
  // Whether no text should have it: a control, private use, an unassigned code point or U+FFFD.
  static bool isMeaningless(char32_t codePoint);
  // What a character costs between two kinds, out of any text.
  static Cost costBetween(Kind before, char32_t codePoint, Kind after, Use use);

  Typography();

  // Goes on as after a space, and remembers what the text has used.
  void startLine();

  // The cost of the next character. For a letter or an ideograph it leaves out which one it is and where its word
  // ends, which the language models price.
  Cost add(char32_t codePoint);
  // The same for any character that an ideographic model prices.
  Cost addIdeograph() { return add(U'\u4E00'); }

  Kind lastKind() const;
  Use lastUse() const { return lastUse_; }
  // The part of the costs so far of the current word that its capitals make up.
  Cost caseCostOfWord() const { return caseCost_; }

 private:
  struct Row;
  class Table;

  // "Shouting" means that the last word was all capitals.
  enum CaseState : uint8_t { kStart, kStartShouting, kSmall, kInitial, kInitialShouting, kCapitals, kCaseStateCount };

  Cost addCase(char32_t letter);

  const Table* table_;
  const Row* last_ = nullptr;
  char32_t lastCodePoint_ = 0;
  Use lastUse_ = Use::New;
  CaseState case_ = kStart;
  bool isShouting_ = false;
  Cost caseCost_ = 0;
  std::bitset<512> rowsUsed_;
  std::bitset<128> groupsUsed_;
};

}  // namespace ucodec::detect
