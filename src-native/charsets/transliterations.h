// What may be written for a character that a charset lacks.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ucodec {

// Whose rules to use.
enum class Transliteration : uint8_t {
  None,
  Glibc,             // Those of glibc's locale C.UTF-8.
  GlibcAndLibiconv,  // The same, and then libiconv's.
  // The character's other normalization forms and its presentation forms, and then glibc's rules, with Cyrillic and
  // Greek in Latin letters as its locale C has them.
  FormsGlibcAndLatin,
};

constexpr bool triesForms(Transliteration rules) { return rules == Transliteration::FormsGlibcAndLatin; }

constexpr uint8_t kLastTransliterationLanguage = 31;

// The number of a language that has rules of its own, or 0 for any other. `tag` is in lower case with hyphens, such as
// "de-ch". A tag that is not known is tried again without its last part.
uint8_t transliterationLanguage(std::string_view tag);

// What may stand for a code point, best first. An empty text drops it, as with a combining accent. The rules of a
// language come before all others.
const std::vector<std::u16string>& transliterationsOf(char32_t codePoint, Transliteration rules, uint8_t language = 0);

}  // namespace ucodec
