#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "detect/model/cost.h"
#include "detect/model/languages.h"
#include "detect/model/letters.h"

namespace ucodec::detect {

// A sample as one charset decodes it, split once into what costs the same in every language (case, signs and
// spacing) and the words, which each language prices for itself.
class Reading {
 public:
  // In a reading for ideographic languages, whatever is not ASCII is left to their models.
  Reading(std::u16string text, bool ideographic);

  // `language` is of the kind that this reading was made for. Gives up somewhere past `limit`.
  Cost costIn(const Language& language, Cost limit) const;

 private:
  struct Word {
    uint32_t start;
    uint32_t length;
    bool mayBeCut;
    bool isAscii;
    Cost asLoanWord;
  };

  size_t readWord(size_t start, bool ideographic, bool& shouting);

  std::u16string text_;
  std::vector<Letter> letters_;
  std::vector<Word> words_;
  Cost letterCount_ = 0;
  Cost shape_ = 0;
  // How many exclamation marks follow a space, as they do in French.
  Cost spacedExclamations_ = 0;
};

}  // namespace ucodec::detect
