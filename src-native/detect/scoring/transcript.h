#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "detect/model/cost.h"
#include "detect/model/languages.h"
#include "detect/model/letters.h"
#include "detect/scoring/fit.h"

namespace ucodec::detect {

// Spots as one charset decodes them, split once into what costs the same in every language (case, signs, drawing
// and spacing) and the words, which each language prices for itself.
class Transcript {
 public:
  // `noise` is by spot. In a transcript for ideographic languages, what is not ASCII is left to their models.
  Transcript(std::u16string_view text, const std::vector<Cost>& noise, bool ideographic);

  // `language` is of the kind that this transcript was made for. Gives up somewhere past `limit`.
  Cost costIn(const Language& language, Cost limit) const;

  Fit fitOf(const Language& language) const;

 private:
  class Splitter;

  struct Word {
    uint32_t start;
    uint32_t length;
    bool mayBeCut;
    uint16_t highLetters;
    Cost asLoanWord;
    // As a list of letters or a lone one, before the language has its say.
    Cost asTable;
  };

  struct Ideograph {
    // 0 at the start of a run.
    char16_t previous;
    char16_t unit;
    // In a table of characters, rare ones are as likely as any.
    Cost ceiling;
  };

  struct Spot {
    Cost shape;
    Cost ceiling;
    // It is unlikely to cost less than this.
    Cost floor;
    uint32_t highUnits;
    uint32_t loneSigns;
    uint32_t wordsEnd;
    uint32_t ideographsEnd;
  };

  Cost spotCost(size_t index, const Language& language) const;
  Cost wordCost(const Word& word, const Language& language) const;

  std::vector<Letter> letters_;
  std::vector<Word> words_;
  std::vector<Ideograph> ideographs_;
  std::vector<Spot> spots_;
  Cost floor_ = 0;
  // How many exclamation marks follow a space, as they do in French.
  Cost spacedExclamations_ = 0;
};

}  // namespace ucodec::detect
