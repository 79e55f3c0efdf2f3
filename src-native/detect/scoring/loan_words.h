#pragma once

#include "detect/model/languages.h"
#include "detect/model/weights.h"

namespace ucodec::detect {

// What a word of the sample pays for having accents that are foreign to the language.
inline Cost loanWordCost(const Language& language) {
  return language.name == "en" ? weight::kLoanWordInEnglish : weight::kLoanWord;
}

}  // namespace ucodec::detect
