#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "detect/model/cost.h"
#include "detect/model/letters.h"

namespace ucodec::repair {

// A sum of costs over a text of any length.
using Total = int64_t;

// Indexes into `detect::languages()`.
using LanguageSet = std::vector<uint16_t>;

// The languages with one of `tags`, which stand between spaces. No tags mean all of them.
LanguageSet languagesTagged(std::string_view tags);

const LanguageSet& allLanguages();

// The cheapest way to give each word of a text a language, where changing language has a price. One of the
// languages is always "none that the models know".
class LanguagePath {
 public:
  void restart(const LanguageSet& languages);

  // The letters are of one script.
  void addWord(const std::vector<detect::Letter>& word);
  void addIdeograph(char32_t codePoint);

  Total cost() const { return best_; }

 private:
  template <typename CostIn>
  void advance(detect::Cost inUnknown, CostIn costIn);

  const LanguageSet* languages_ = nullptr;
  // For each of `languages_`, the cost of the cheapest path that ends in it.
  std::vector<Total> ends_;
  Total endInUnknown_ = 0;
  Total best_ = 0;
};

}  // namespace ucodec::repair
