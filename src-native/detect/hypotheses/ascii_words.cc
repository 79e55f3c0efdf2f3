#include "detect/hypotheses/ascii_words.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "charsets/lazy.h"
#include "detect/evidence/bytes.h"
#include "detect/model/languages.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

constexpr size_t kMaxLetters = 240;
constexpr size_t kMaxWordLength = 24;
constexpr size_t kMaxScanned = 2048;

constexpr size_t kSymbols = 1 + kAsciiLetterCount;

// The ASCII trigrams of the Latin languages side by side, so that one lookup serves them all.
class TrigramTable {
 public:
  // Room for every language in the Latin script, in whole vectors.
  static constexpr size_t kColumns = 48;
  using Totals = std::array<uint16_t, kColumns>;

  TrigramTable() {
    for (size_t index = 0; index < languages().size() && languageOf_.size() < kColumns; ++index) {
      const AlphabeticModel* model = languages()[index].alphabetic;
      if (model != nullptr && model->isLatin()) languageOf_.push_back(index);
    }
  }

  const std::vector<size_t>& languageOfColumn() const { return languageOf_; }

  void addWord(std::string_view word, Totals& totals) const {
    size_t pair = 0;
    for (size_t index = 0; index <= word.size(); ++index) {
      const size_t next = index < word.size() ? word[index] & 0x1F : 0;
      const uint8_t* row = after_[pair].get([this, pair] { return gather(pair); })[next].data();
      for (size_t column = 0; column < kColumns; ++column) totals[column] += row[column];
      pair = pair % kSymbols * kSymbols + next;
    }
  }

 private:
  using Rows = std::array<std::array<uint8_t, kColumns>, kSymbols>;

  std::unique_ptr<Rows> gather(size_t pair) const {
    auto rows = std::make_unique<Rows>();
    for (size_t column = 0; column < languageOf_.size(); ++column) {
      const AlphabeticModel& model = *languages()[languageOf_[column]].alphabetic;
      for (size_t next = 0; next < kSymbols; ++next) {
        const Cost cost = model.costAfter(symbolOf(pair / kSymbols), symbolOf(pair % kSymbols), symbolOf(next));
        (*rows)[next][column] = static_cast<uint8_t>(cost);
      }
    }
    return rows;
  }

  static AlphabeticModel::Symbol symbolOf(size_t letter) {
    if (letter == kNoLetter) return AlphabeticModel::kBoundary;
    return static_cast<AlphabeticModel::Symbol>(AlphabeticModel::kLetterA + letter - 1);
  }

  std::array<Lazy<Rows>, kSymbols * kSymbols> after_;
  std::vector<size_t> languageOf_;
};

// Tags, attributes, identifiers and paths have other neighbours than prose has.
bool mayPrecedeProse(char byte) { return std::string_view(" \n\r\t\"'(,;>|").find(byte) != std::string_view::npos; }
bool mayFollowProse(char byte) { return std::string_view(" ,.\r\n\t\"');:!?<|").find(byte) != std::string_view::npos; }

TrigramTable::Totals scoreWords(const TrigramTable& table, std::string_view text) {
  TrigramTable::Totals totals{};
  size_t letters = 0;
  for (size_t start = 0, end = 0; start < text.size() && letters < kMaxLetters; start = ++end) {
    while (end < text.size() && isAsciiLetter(text[end])) ++end;
    const size_t length = end - start;
    if (length == 0 || length > kMaxWordLength || end == text.size()) continue;
    if ((start > 0 && !mayPrecedeProse(text[start - 1])) || !mayFollowProse(text[end])) continue;
    table.addWord(text.substr(start, length), totals);
    letters += length + 1;
  }
  return totals;
}

}  // namespace

std::vector<Cost> asciiWordCosts(std::string_view excerpts) {
  static const TrigramTable& table = *new TrigramTable;
  static const size_t english = languageIndex("en");
  const TrigramTable::Totals totals = scoreWords(table, excerpts.substr(0, kMaxScanned));
  const std::vector<size_t>& languageOf = table.languageOfColumn();
  const Cost best = *std::min_element(totals.begin(), totals.begin() + languageOf.size());

  std::vector<Cost> costs(languages().size(), kImpossible);
  // Names and jargon make a trigram model too sure of itself, so a difference counts half.
  for (size_t column = 0; column < languageOf.size(); ++column) {
    costs[languageOf[column]] = (totals[column] - best) / 2;
  }
  const Cost ceiling = std::min(costs[english] + weight::kAmidEnglish, weight::kAmidAnother);
  // The ASCII words of a language in another script are always foreign.
  const Cost otherScript = std::min(costs[english], weight::kOtherScriptAmidAnother);
  for (Cost& cost : costs) cost = cost == kImpossible ? otherScript : std::min(cost, ceiling);
  return costs;
}

}  // namespace ucodec::detect
