#pragma once

#include <string_view>
#include <vector>

#include "detect/model/typography.h"
#include "repair/cost/characters.h"
#include "repair/cost/language_path.h"
#include "repair/cost/repetition.h"

namespace ucodec::repair {

// How unlikely it is that someone wrote a text: its words by the detector's language models, and its signs, spacing
// and case by the detector's table of typography. It keeps its buffers from one text to the next.
class TextCost {
 public:
  Total of(std::u16string_view text, const LanguageSet& languages = allLanguages());

 private:
  void add(char32_t codePoint);
  void addLetter(const Character& character);
  void addAccent(const Character& accent);
  void addOther(char32_t codePoint);
  void endWord();

  const detect::Letters& letters_ = detect::Letters::get();
  WordPricer pricer_;
  LanguagePath path_;
  detect::Typography typography_;
  Repetition repetition_;
  // The cost of all but the words.
  Total shape_ = 0;
  std::vector<detect::Letter> word_;
  char32_t previous_ = 0;
  // How far the last character was from the one before it.
  char32_t previousStride_ = 0;
  bool hasAccents_ = false;
};

constexpr Cost kNoisePerByte = bits(8);

// The cost of a word as bytes drawn at random.
Total costAsNoise(std::u16string_view word);

}  // namespace ucodec::repair
