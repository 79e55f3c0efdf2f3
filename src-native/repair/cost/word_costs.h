#pragma once

#include <array>
#include <vector>

#include "detect/model/letters.h"
#include "repair/cost/language_set.h"

namespace ucodec::repair {

// What a word costs in each language of a set, and in one that the models lack.
struct WordCosts {
  detect::Cost inUnknown = 0;
  std::vector<detect::Cost> inLanguages;
};

// Asks the language models about words. Each word of a line is priced several times, so it remembers the latest.
class WordPricer {
 public:
  // The letters are of one script. The result is good until the next call.
  const WordCosts& ofWord(const std::vector<detect::Letter>& word, const LanguageSet& languages);
  const WordCosts& ofIdeograph(char32_t codePoint, const LanguageSet& languages);

 private:
  struct Entry {
    std::vector<detect::Letter> word;
    WordCosts costs;
  };

  // By a hash of the word, and only for all languages. It grows with use, so that a short text pays little for it.
  std::vector<Entry> remembered_;
  size_t misses_ = 0;
  WordCosts latest_;
};

}  // namespace ucodec::repair
