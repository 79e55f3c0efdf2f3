#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "charsets/lazy.h"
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
  const uint8_t* costsAfter(Symbol first, Symbol second) const { return contexts().after(first, second); }

  // A word that the sample may have cut short pays little for ending where it does.
  Cost wordCost(const Letter* word, size_t length, bool mayBeCut) const;

 private:
  struct Place {
    Symbol symbol;
    uint8_t foreignCost;
  };

  class Contexts {
   public:
    Contexts(size_t size, DigitReader bigrams, DigitReader trigrams);

    const uint8_t* after(Symbol first, Symbol second) const { return &costs_[rowOf_[first * size_ + second] * size_]; }

   private:
    size_t size_;
    // Rows of `size_` costs: the bigram row of each symbol, then a row for each pair that has trigrams.
    std::vector<uint8_t> costs_;
    std::vector<uint16_t> rowOf_;
  };

  void readAlphabet(DigitReader& reader);
  // They are most of the model, and are unpacked when the language is first scored.
  const Contexts& contexts() const {
    return contexts_.get([this] { return std::make_unique<Contexts>(size_, bigrams_, DigitReader(trigrams_)); });
  }

  uint8_t script_ = kLatinScript;
  size_t size_ = 0;
  std::vector<Place> places_;
  std::vector<uint8_t> unigrams_;
  DigitReader bigrams_;
  const char* trigrams_;
  Lazy<Contexts> contexts_;
};

}  // namespace ucodec::detect
