#pragma once

#include <cstddef>
#include <string_view>

#include "detect/model/cost.h"

namespace ucodec::detect {

// A sign with the letters that belong to it, such as a unit of measure. These letters are no word of any language.
struct Phrase {
  size_t length = 0;
  Cost cost = 0;
};

// Each phrase has one of a few marks, after two letters at most.
inline bool mayStartPhrase(std::u16string_view text, size_t at) {
  for (const char16_t unit : text.substr(at, 3)) {
    if (unit < 0x80) continue;
    return (unit >= u'°' && unit <= u'º') || unit == u'Ω' || unit == u'’' || unit == 0x9B;
  }
  return false;
}

// The phrase that starts at `text[at]`, or one of no length.
Phrase phraseAt(std::u16string_view text, size_t at);

}  // namespace ucodec::detect
