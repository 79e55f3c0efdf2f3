#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "detect/model/cost.h"
#include "detect/model/digits.h"
#include "detect/model/letters.h"

namespace ucodec::detect {

// How likely each letter is after two others, in one language.
class AlphabeticModel {
 public:
  // A letter's place in this language's alphabet.
  using Symbol = uint8_t;
  static constexpr Symbol kBoundary = 0;
  static constexpr Symbol kForeign = 1;
  static constexpr Symbol kLetterA = 2;

  explicit AlphabeticModel(const Record& record);

  bool isLatin() const { return script_ == kLatinScript; }

  bool has(Letter letter) const { return places_[letter].symbol != kForeign; }
  // How many letters the alphabet has besides those of ASCII.
  size_t ownLetterCount() const { return size_ - kLetterA - kAsciiLetterCount; }

  // The cost of a letter out of context.
  Cost letterCost(Letter letter) const { return unigrams_[places_[letter].symbol] + places_[letter].foreignCost; }

  // The cost of each symbol after `first` and `second`.
  const uint8_t* costsAfter(Symbol first, Symbol second) const {
    return &costs_[rowOf_[first * size_ + second] * size_];
  }

  // A word that the sample may have cut short pays little for ending where it does.
  Cost wordCost(const Letter* word, size_t length, bool mayBeCut) const;

 private:
  struct Place {
    Symbol symbol;
    uint8_t foreignCost;
  };

  void readAlphabet(DigitReader& reader);
  void readTrigrams(DigitReader reader);

  uint8_t script_ = kLatinScript;
  size_t size_ = 0;
  std::vector<Place> places_;
  std::vector<uint8_t> unigrams_;
  // Rows of `size_` costs: the bigram row of each symbol, then a row for each pair that has trigrams.
  std::vector<uint8_t> costs_;
  std::vector<uint16_t> rowOf_;
};

}  // namespace ucodec::detect
