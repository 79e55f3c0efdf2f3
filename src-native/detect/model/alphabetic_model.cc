#include "detect/model/alphabetic_model.h"

#include <algorithm>

namespace ucodec::detect {
namespace {

constexpr Cost kOtherScript = bits(8);
constexpr Cost kCutWord = bits(3);

}  // namespace

// The first run of digits is the script, the alphabet, the unigram costs and the bigram costs.
AlphabeticModel::AlphabeticModel(const Record& record) {
  DigitReader reader(record.first);
  readAlphabet(reader);
  unigrams_.resize(size_);
  for (uint8_t& cost : unigrams_) cost = reader.digit();
  costs_.resize(size_ * size_);
  for (uint8_t& cost : costs_) cost = reader.digit();
  readTrigrams(DigitReader(record.second));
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
void AlphabeticModel::readTrigrams(DigitReader reader) {
  rowOf_.resize(size_ * size_);
  for (size_t pair = 0; pair < rowOf_.size(); ++pair) rowOf_[pair] = static_cast<uint16_t>(pair % size_);
  while (!reader.done()) {
    uint16_t& row = rowOf_[reader.number(2)];
    const uint8_t fallback = reader.digit();
    const size_t start = costs_.size();
    costs_.resize(start + size_);
    const uint8_t* bigrams = &costs_[row * size_];
    std::transform(bigrams, bigrams + size_, &costs_[start],
                   [fallback](uint8_t cost) { return static_cast<uint8_t>(cost + fallback); });
    row = static_cast<uint16_t>(start / size_);
    for (size_t count = reader.digit(); count > 0; --count) {
      const Symbol symbol = reader.digit();
      costs_[start + symbol] = reader.digit();
    }
  }
}

Cost AlphabeticModel::wordCost(const Letter* word, size_t length, bool mayBeCut) const {
  Cost cost = 0;
  Symbol first = kBoundary;
  Symbol second = kBoundary;
  for (size_t index = 0; index < length; ++index) {
    const Place place = places_[word[index]];
    cost += costsAfter(first, second)[place.symbol] + place.foreignCost;
    first = second;
    second = place.symbol;
  }
  const Cost end = costsAfter(first, second)[kBoundary];
  return cost + (mayBeCut ? std::min(end, kCutWord) : end);
}

}  // namespace ucodec::detect
