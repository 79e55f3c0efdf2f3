// What stands in for an unmappable character. Engines apply it inside their loops, and Writer for those that do not.
#pragma once

#include "codec/engine.h"
#include "codec/utf16.h"

namespace ucodec {

enum class Spelled : uint8_t { Not, ByRule, WithLoss };

// Writes `&#N;` so that it ends at `end`, and returns it.
inline std::u16string_view characterReference(char32_t codePoint, char16_t* end) {
  char16_t* start = end;
  *--start = ';';
  do {
    *--start = static_cast<char16_t>('0' + codePoint % 10);
  } while (codePoint /= 10);
  *--start = '#';
  *--start = '&';
  return {start, static_cast<size_t>(end - start)};
}

// `writeIfHeld(text)` writes all of a text, or returns false and writes none.
template <typename WriteIfHeld>
Spelled spell(char32_t codePoint, Fallback fallback, WriteIfHeld writeIfHeld) {
  const bool hasRules = fallback.rules != Transliteration::None;
  if (hasRules) {
    for (const std::u16string& text : transliterationsOf(codePoint, fallback.rules, fallback.language)) {
      if (writeIfHeld(text)) return Spelled::ByRule;
    }
  }
  if (fallback.onFault == OnFault::Stop) return Spelled::Not;
  if (fallback.onFault == OnFault::Skip) return Spelled::WithLoss;
  if (isSurrogate(codePoint)) {
    if (writeIfHeld({&kReplacementCharacter, 1})) return Spelled::WithLoss;
    codePoint = kReplacementCharacter;
  }
  if (fallback.onFault == OnFault::Html) {
    char16_t room[10];
    return writeIfHeld(characterReference(codePoint, std::end(room))) ? Spelled::WithLoss : Spelled::Not;
  }
  // For charsets without a question mark: the full-width one, then SUB.
  for (const std::u16string_view replacement : {u"?", u"\uFF1F", u"\x1A"}) {
    // iconv counts the last resort of //TRANSLIT as a rule like any other.
    if (writeIfHeld(replacement)) return hasRules ? Spelled::ByRule : Spelled::WithLoss;
  }
  return Spelled::Not;
}

}  // namespace ucodec
