#include "detect/scoring/transcript.h"

#include <algorithm>

#include "detect/model/weights.h"
#include "detect/scoring/letter_table.h"
#include "detect/scoring/loan_words.h"
#include "detect/scoring/splitter.h"

namespace ucodec::detect {
namespace {

// Ideographs in prose cost less than this on average.
constexpr Cost kDearestProse = bits(12);

}  // namespace

Transcript::Transcript(std::u16string_view text, const std::vector<Cost>& noise, bool ideographic)
    : letters_(text.size()) {
  words_.reserve(text.size() / 4);
  spots_.reserve(noise.size());
  Splitter splitter(*this, text, ideographic);
  for (const Cost ceiling : noise) splitter.readSpot(ceiling);
}

Cost Transcript::wordCost(const Word& word, const Language& language) const {
  if (language.alphabetic == nullptr) return word.asLoanWord;
  const AlphabeticModel& model = *language.alphabetic;
  const Letter* letters = &letters_[word.start];
  const Cost asWord =
      std::min(model.wordCost(letters, word.length, word.mayBeCut),
               word.asLoanWord + (word.highLetters == 0 ? weight::kAsciiLoanWord : loanWordCost(language)));
  if (word.asTable >= asWord) return asWord;
  const Cost choice = word.length == 1 ? loneLetterCost(*letters, model) : listLettersCost(letters, word.length, model);
  return std::min(asWord, word.asTable + choice);
}

Cost Transcript::spotCost(size_t index, const Language& language) const {
  const Spot& spot = spots_[index];
  const Spot& before = index > 0 ? spots_[index - 1] : Spot{};
  Cost cost = spot.shape;
  for (size_t at = before.wordsEnd; at < spot.wordsEnd && cost < spot.ceiling; ++at)
    cost += wordCost(words_[at], language);
  for (size_t at = before.ideographsEnd; at < spot.ideographsEnd; ++at)
    cost += std::min(language.ideographic->costAfter(ideographs_[at].previous, ideographs_[at].unit),
                     ideographs_[at].ceiling);
  return std::min(cost, spot.ceiling);
}

Cost Transcript::costIn(const Language& language, Cost limit) const {
  Cost total = floor_;
  if (spacedExclamations_ > 0) {
    const bool isUsual = language.name == "fr" || language.name == "br";
    total += spacedExclamations_ * (isUsual ? weight::kFrenchExclamation : weight::kSpacedExclamation);
  }
  for (size_t index = 0; index < spots_.size(); ++index) {
    if (total > limit) return kImpossible;
    total += spotCost(index, language) - spots_[index].floor;
  }
  return total;
}

Fit Transcript::fitOf(const Language& language) const {
  Fit fit;
  for (size_t index = 0; index < spots_.size(); ++index) {
    const Spot& spot = spots_[index];
    const Spot& before = index > 0 ? spots_[index - 1] : Spot{};
    fit.inAll += spot.highUnits;
    if (spotCost(index, language) == spot.ceiling) {
      fit.inNoise += spot.highUnits;
      continue;
    }
    fit.inTables += spot.loneSigns;
    fit.loneSigns += spot.loneSigns;
    for (size_t at = before.ideographsEnd; at < spot.ideographsEnd; ++at) {
      ++(ideographs_[at].ceiling == kImpossible ? fit.inWords : fit.inTables);
      fit.oddIdeographs += language.ideographic->unitCost(ideographs_[at].unit) - kDearestProse;
    }
    for (size_t at = before.wordsEnd; at < spot.wordsEnd; ++at) {
      const Word& word = words_[at];
      (word.asTable == kImpossible ? fit.inWords : fit.inTables) += word.highLetters;
      if (word.length == 1 && word.highLetters == 1)
        fit.foreignInTables += !language.alphabetic->has(letters_[word.start]);
      if (word.highLetters == 0 || word.asTable != kImpossible) continue;
      fit.spelling += std::min(wordCost(word, language), word.asLoanWord);
      fit.letters += word.length + 1;
    }
  }
  return fit;
}

}  // namespace ucodec::detect
