#pragma once

#include <bitset>
#include <string_view>
#include <vector>

#include "repair/cost/characters.h"
#include "repair/cost/language_path.h"
#include "repair/cost/repetition.h"

namespace ucodec::repair {

// How unlikely it is that someone wrote a text: its words by the detector's models, and its signs, case and changes
// of script by their neighbours. It keeps its buffers from one text to the next.
class TextCost {
 public:
  Total of(std::u16string_view text, const LanguageSet& languages = allLanguages());

 private:
  enum class Casing : uint8_t { Start, Small, Initial, Capitals };

  void add(char32_t codePoint);
  void addLetter(const Character& letter, char32_t codePoint);
  void endWord();
  Cost ownCost(const Character& character, char32_t codePoint);
  Cost contactCost(const Character& character) const;

  LanguagePath path_;
  Repetition repetition_;
  Total shape_ = 0;
  std::vector<detect::Letter> word_;
  Casing casing_ = Casing::Start;
  // Whether the last word was all capitals.
  bool shouting_ = false;
  Character previous_{};
  char32_t previousCodePoint_ = 0;
  // How far the last character was from the one before it.
  char32_t previousStride_ = 0;
  std::bitset<256> familiesUsed_;
  // By a hash of the code point.
  std::bitset<256> signsUsed_;
};

// The cost of a word as bytes drawn at random.
Total costAsNoise(std::u16string_view word);

}  // namespace ucodec::repair
