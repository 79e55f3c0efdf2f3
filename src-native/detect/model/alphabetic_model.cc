#include "detect/model/alphabetic_model.h"

#include <algorithm>

#include "charsets/data_file.h"

namespace ucodec::detect {
namespace {

constexpr Cost kCutWord = bits(3);

// Each language's items in the two sections that scripts/data-file/model/alphabetic.ts writes.
enum AlphabetItem { kName, kScript, kPlaces, kUnigrams, kAlphabetItems };
enum TrigramItem { kBigrams, kRowOfPair, kCells, kTrigramItems };

}  // namespace

size_t AlphabeticModel::count() { return dataSection("alphabets").size() / kAlphabetItems; }

AlphabeticModel::AlphabeticModel(size_t index) {
  const DataList alphabets = dataSection("alphabets");
  const size_t alphabet = index * kAlphabetItems;
  name_ = alphabets.text(alphabet + kName);
  script_ = *alphabets.array<uint8_t>(alphabet + kScript);
  size_ = alphabets.lengthOf<uint8_t>(alphabet + kUnigrams);
  places_ = alphabets.array<Place>(alphabet + kPlaces);
  unigrams_ = alphabets.array<uint8_t>(alphabet + kUnigrams);

  const DataList trigrams = dataSection("trigrams");
  bigrams_ = trigrams.array<uint8_t>(index * kTrigramItems + kBigrams);
  rowOfPair_ = trigrams.array<uint16_t>(index * kTrigramItems + kRowOfPair);
  cells_ = trigrams.array<Cell>(index * kTrigramItems + kCells);
}

Cost AlphabeticModel::wordCost(const Letter* word, size_t length, bool mayBeCut) const {
  Cost cost = 0;
  Symbol first = kBoundary;
  Symbol second = kBoundary;
  for (size_t index = 0; index < length; ++index) {
    const Place place = places_[word[index]];
    cost += costAfter(first, second, place.symbol) + place.foreignCost;
    first = second;
    second = place.symbol;
  }
  const Cost end = costAfter(first, second, kBoundary);
  return cost + (mayBeCut ? std::min(end, kCutWord) : end);
}

}  // namespace ucodec::detect
