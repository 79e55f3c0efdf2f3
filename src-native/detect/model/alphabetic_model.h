#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "detect/model/cost.h"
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

  static size_t count();
  explicit AlphabeticModel(size_t index);

  std::string_view name() const { return name_; }

  bool isLatin() const { return script_ == kLatinScript; }

  bool has(Letter letter) const { return places_[letter].symbol != kForeign; }
  // How many letters the alphabet has besides those of ASCII.
  size_t ownLetterCount() const { return size_ - kLetterA - kAsciiLetterCount; }

  // The cost of a letter out of context.
  Cost letterCost(Letter letter) const { return unigrams_[places_[letter].symbol] + places_[letter].foreignCost; }

  // The cost of `next` after `first` and `second`.
  Cost costAfter(Symbol first, Symbol second, Symbol next) const {
    const Cell* row = cells_ + rowOfPair_[first * size_ + second];
    const Cell listed = row[1 + next];
    const Cost fallback = row->cost + bigrams_[second * size_ + next];
    // A mask, because a branch here is unpredictable.
    return fallback + ((listed.cost - fallback) & -Cost{listed.symbol == next});
  }

  // A word that the sample may have cut short pays little for ending where it does.
  Cost wordCost(const Letter* word, size_t length, bool mayBeCut) const;

 private:
  struct Place {
    Symbol symbol;
    uint8_t foreignCost;
  };

  // Each pair of symbols has a row of cells: the cost of falling back to the bigram, and then a cell for each symbol.
  // Few symbols have a trigram of their own, so the rows lie over one another and fill each other's gaps. A cell
  // belongs to the row if it has the symbol that was looked for.
  struct Cell {
    Symbol symbol;
    uint8_t cost;
  };

  std::string_view name_;
  uint8_t script_;
  size_t size_;
  const Place* places_;
  const uint8_t* unigrams_;
  const uint8_t* bigrams_;
  const uint16_t* rowOfPair_;
  const Cell* cells_;
};

}  // namespace ucodec::detect
