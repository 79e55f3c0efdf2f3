#include "detect/model/alphabetic_model.h"

#include <algorithm>
#include <numeric>

namespace ucodec::detect {
namespace {

constexpr Cost kOtherScript = bits(8);
constexpr Cost kCutWord = bits(3);
constexpr size_t kUsualContexts = 1200;

}  // namespace

// The first run of digits is the script, the alphabet, the unigram costs and the bigram costs.
AlphabeticModel::AlphabeticModel(const Record& record) : bigrams_(record.first), trigrams_(record.second) {
  readAlphabet(bigrams_);
  unigrams_.resize(size_);
  for (uint8_t& cost : unigrams_) cost = bigrams_.digit();
}

void AlphabeticModel::readAlphabet(DigitReader& reader) {
  const Letters& letters = Letters::get();
  script_ = reader.digit();
  places_.resize(letters.size());
  for (Letter letter = 1; letter < letters.size(); ++letter) {
    const Cost cost = letters.rarityOf(letter) + (letters.scriptOf(letter) == script_ ? 0 : kOtherScript);
    places_[letter] = {kForeign, static_cast<uint8_t>(cost)};
  }
  size_ = size_t{kLetterA} + reader.digit();
  for (Symbol symbol = kLetterA; symbol < size_; ++symbol) places_[reader.number(2) + 1] = {symbol, 0};
}

// Each context is a pair of symbols, the cost of falling back to the bigram, and the symbols that do not.
AlphabeticModel::Contexts::Contexts(size_t size, DigitReader bigrams, DigitReader trigrams)
    : size_(size), rowOf_(size * size) {
  costs_.reserve((size + kUsualContexts) * size);
  costs_.resize(size * size);
  for (uint8_t& cost : costs_) cost = bigrams.digit();
  for (auto row = rowOf_.begin(); row != rowOf_.end(); row += size) std::iota(row, row + size, uint16_t{0});
  while (!trigrams.done()) {
    uint16_t& row = rowOf_[trigrams.number(2)];
    const uint8_t fallback = trigrams.digit();
    costs_.resize(costs_.size() + size);
    uint8_t* costs = &costs_[costs_.size() - size];
    const uint8_t* shorter = &costs_[row * size];
    std::transform(shorter, shorter + size, costs,
                   [fallback](uint8_t cost) { return static_cast<uint8_t>(cost + fallback); });
    row = static_cast<uint16_t>(costs_.size() / size - 1);
    for (size_t count = trigrams.digit(); count > 0; --count) {
      const Symbol symbol = trigrams.digit();
      costs[symbol] = trigrams.digit();
    }
  }
}

Cost AlphabeticModel::wordCost(const Letter* word, size_t length, bool mayBeCut) const {
  const Contexts& costs = contexts();
  Cost cost = 0;
  Symbol first = kBoundary;
  Symbol second = kBoundary;
  for (size_t index = 0; index < length; ++index) {
    const Place place = places_[word[index]];
    cost += costs.after(first, second)[place.symbol] + place.foreignCost;
    first = second;
    second = place.symbol;
  }
  const Cost end = costs.after(first, second)[kBoundary];
  return cost + (mayBeCut ? std::min(end, kCutWord) : end);
}

}  // namespace ucodec::detect
