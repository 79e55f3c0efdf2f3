#pragma once

#include <cstdint>
#include <vector>

#include "repair/cost/word_costs.h"

namespace ucodec::repair {

// A sum of costs over a text of any length.
using Total = int64_t;

// The cheapest way to give each word of a text a language, where changing language has a price. Unless the set
// is closed, one of the languages is "none that the models know".
class LanguagePath {
 public:
  void restart(const LanguageSet& languages);

  // `word` has the costs in the languages that the path started with.
  void add(const WordCosts& word);

  const LanguageSet& languages() const { return *languages_; }
  Total cost() const { return best_; }

 private:
  const LanguageSet* languages_ = nullptr;
  // For each of `languages_`, the cost of the cheapest path that ends in it, less the best before the last word.
  std::vector<detect::Cost> ends_;
  detect::Cost endInUnknown_ = 0;
  // The least of those.
  detect::Cost lead_ = 0;
  Total best_ = 0;
};

}  // namespace ucodec::repair
