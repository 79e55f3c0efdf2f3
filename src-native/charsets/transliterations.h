#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace ucodec {

// Whose rules to use. GlibcAndLibiconv adds libiconv's for the characters that glibc has none for.
// FormsAndGlibc first tries the character's other normalization forms, and then its presentation forms.
enum class Transliteration : uint8_t { None, Glibc, GlibcAndLibiconv, FormsAndGlibc };

// What may stand for a code point, best first. An empty text drops it, as with a combining accent.
const std::vector<std::u16string>& transliterationsOf(char32_t codePoint, Transliteration rules);

}  // namespace ucodec
