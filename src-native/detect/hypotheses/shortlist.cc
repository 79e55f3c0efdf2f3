#include "detect/hypotheses/shortlist.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/model/letters.h"
#include "detect/model/typography.h"
#include "detect/model/weights.h"
#include "detect/sample/noise.h"
#include "detect/scoring/letter_table.h"
#include "detect/scoring/loan_words.h"
#include "detect/scoring/ornaments.h"

namespace ucodec::detect {
namespace {

constexpr Cost kMargin = bits(13);
constexpr Cost kMarginPerByte = bits(0.25);
// Accents are few, and each may be unusual, so the first bytes widen the margin by more.
constexpr Cost kMarginPerEarlyByte = bits(1.25);
constexpr Cost kEarlyBytes = 48;
// A loan word has a few accents to share its cost among, and the context makes each of them cheaper.
constexpr Cost kLoanLetterDiscount = bits(5);
constexpr Cost kFavoured = bits(1);
// Context seldom makes a sample cheaper than this part of its rough cost.
constexpr Cost kFloorDivisor = 3;
constexpr Cost kUsual = bits(9);
constexpr Cost kMixedScripts = bits(8);
constexpr Cost kMaxByteCost = bits(22);

// The one thing about its context that a byte's rough cost depends on.
enum Setting : uint8_t { kApart, kByAsciiLetter, kAlone, kSettingCount };
constexpr Setting kSettings[] = {kApart, kByAsciiLetter, kAlone};

Cost roughCost(char16_t unit, Setting setting, const Language& language) {
  const Letter letter = Letters::get().spellingOf(unit).letter;
  if (letter != kNoLetter) {
    if (setting == kAlone) return loneLetterCost(letter, *language.alphabetic);
    const Cost surcharge = letter > kAsciiLetterCount ? std::max(loanWordCost(language) - kLoanLetterDiscount, 0) : 0;
    const Cost asLoan = loanWordModel().letterCost(letter) + surcharge;
    const bool isMixed = setting == kByAsciiLetter && Letters::get().scriptOf(letter) != kLatinScript;
    return std::min(language.alphabetic->letterCost(letter), asLoan) + (isMixed ? kMixedScripts : 0);
  }
  const Kind kind = Typography::kindOf(unit);
  const Cost offset = isDrawing(kind) ? weight::kNewStroke + weight::kStrokeAgain : weight::kNewSign;
  // The mean of its first use and a later one.
  const auto between = [unit, offset](Kind before, Kind after) {
    return (Typography::costBetween(before, unit, after, Typography::Use::New) +
            Typography::costBetween(before, unit, after, Typography::Use::Again) + offset) /
           2;
  };
  if (setting == kByAsciiLetter)
    return std::min(between(Kind::Letter, Kind::Space), between(Kind::Space, Kind::Letter));
  const Cost asSign = std::min(between(Kind::Space, Kind::Space), between(Kind::Digit, Kind::Space));
  const Cost asStroke = isDrawing(kind) ? Typography::costBetween(kind, unit, kind, Typography::Use::Again)
                                        : ornamentCost(unit) + weight::kOrnamentAgain + weight::kOrnamentInArt;
  return std::max(std::min(asSign, asStroke), 0);
}

Hypothesis priorOf(const Candidate& candidate, Candidate::Use use) {
  const Language& language = languages()[use.language];
  return {&candidate, &language, use.prior() + language.prior};
}

using ByteCounts = std::array<std::array<uint16_t, kSettingCount>, 256>;

void countBytes(std::string_view bytes, uint8_t separator, ByteCounts& counts) {
  for (size_t at = 0; at < bytes.size(); ++at) {
    if (byteOf(bytes[at]) < 0x40 || byteOf(bytes[at]) == separator || continuesPattern(bytes, at)) continue;
    const char before = at > 0 ? bytes[at - 1] : ' ';
    const char after = at + 1 < bytes.size() ? bytes[at + 1] : ' ';
    // A stroke costs next to nothing the second time.
    if (before == bytes[at] && isHigh(before)) continue;
    const bool isByLetter = isAsciiLetter(before) || isAsciiLetter(after);
    ++counts[byteOf(bytes[at])][isByLetter ? kByAsciiLetter : isHigh(before) || isHigh(after) ? kApart : kAlone];
  }
}

// The cost of each byte under each use of the charsets of one layout, laid out to be summed side by side.
class ByteCosts {
 public:
  explicit ByteCosts(Layout layout) : firstByte_(layout == Layout::Ebcdic ? 0x40 : 0x80) {
    for (const Candidate& candidate : repertoire()) {
      if (candidate.layout != layout) continue;
      for (const Candidate::Use use : candidate.uses) columns_.push_back({priorOf(candidate, use), use});
    }
  }

  void addLikely(const ByteCounts& counts, const Leanings& leanings, std::vector<Hypothesis>& list) const {
    std::array<Cost, kSettingCount> bytesBySetting{};
    const std::vector<Cost> totals = sum(counts, bytesBySetting);
    const Cost bytes = bytesBySetting[kApart] + bytesBySetting[kByAsciiLetter] + bytesBySetting[kAlone];
    const Cost margin = kMargin + kMarginPerByte * bytes + kMarginPerEarlyByte * std::min(bytes, kEarlyBytes);

    // A language with many accents makes each of them cheap, whatever the text. So where the high bytes are
    // accents, the languages that the ASCII words point to also run a race of their own.
    const bool areAccents = firstByte_ == 0x80 && 2 * bytesBySetting[kByAsciiLetter] > bytes;
    const auto isFavoured = [&](const Hypothesis& hypothesis, size_t language) {
      return areAccents && leanings.ofAsciiWords(language) <= kFavoured && hypothesis.language->alphabetic->isLatin();
    };
    Cost best = kImpossible;
    Cost bestFavoured = kImpossible;
    for (size_t column = 0; column < totals.size(); ++column) {
      const auto& [prior, use] = columns_[column];
      const size_t language = use.language;
      const Cost rough = prior.cost + leanings.against(*prior.candidate, language) + totals[column];
      best = std::min(best, rough);
      if (isFavoured(prior, language)) bestFavoured = std::min(bestFavoured, rough);
    }
    for (size_t column = 0; column < totals.size(); ++column) {
      const auto& [prior, use] = columns_[column];
      const size_t language = use.language;
      const Cost cost = prior.cost + leanings.against(*prior.candidate, language);
      if (cost + totals[column] > (isFavoured(prior, language) ? bestFavoured : best) + margin) continue;
      list.emplace_back(hypothesisOf(*prior.candidate, use, leanings)).floor = totals[column] / kFloorDivisor;
    }
  }

 private:
  struct Column {
    Hypothesis prior;
    Candidate::Use use;
  };

  using Row = std::vector<uint8_t>;

  std::unique_ptr<Row> price(size_t byte, Setting setting) const {
    auto row = std::make_unique<Row>();
    row->reserve(columns_.size());
    for (const auto& [prior, use] : columns_) {
      // The settings are told by ASCII's byte values.
      const bool isEbcdic = prior.candidate->layout == Layout::Ebcdic;
      const Cost cost = roughCost(prior.candidate->table[byte], isEbcdic ? kApart : setting, *prior.language);
      row->push_back(static_cast<uint8_t>(std::min(cost, kMaxByteCost)));
    }
    return row;
  }

  std::vector<Cost> sum(const ByteCounts& counts, std::array<Cost, kSettingCount>& bytesBySetting) const {
    std::vector<Cost> totals(columns_.size());
    for (size_t byte = firstByte_; byte < 256; ++byte) {
      for (const Setting setting : kSettings) {
        // A product of two bytes takes half the vector width of a wider one.
        const auto count = static_cast<uint8_t>(std::min<uint16_t>(counts[byte][setting], 0xFF));
        if (count == 0) continue;
        const uint8_t* row = rows_[byte][setting].get([&] { return price(byte, setting); }).data();
        for (size_t column = 0; column < totals.size(); ++column) {
          totals[column] += static_cast<uint16_t>(count * row[column]);
        }
        bytesBySetting[setting] += count;
      }
    }
    return totals;
  }

  uint8_t firstByte_;
  std::vector<Column> columns_;
  std::array<std::array<Lazy<Row>, kSettingCount>, 256> rows_;
};

// Whether nearly every high byte pairs up with a byte from `lowestTrail` on. Shift_JIS has single bytes from
// 0xA1 to 0xDF, which may stand alone if `hasKana`.
bool pairsUp(std::string_view words, uint8_t lowestTrail, bool hasKana) {
  size_t pairs = 0;
  size_t strays = 0;
  for (size_t at = 0; at + 1 < words.size(); ++at) {
    const uint8_t byte = byteOf(words[at]);
    if (byte < 0x80 || (hasKana && byte >= 0xA1 && byte <= 0xDF)) continue;
    ++(byteOf(words[++at]) >= lowestTrail ? pairs : strays);
  }
  return strays * 12 <= pairs;
}

// Whether many high bytes follow a vowel. In VNI two of the vowels are high bytes themselves.
bool followVowels(std::string_view words) {
  constexpr std::string_view kVowels = "aeouyAEOUY\xF4\xF6\xD4\xD6";
  ptrdiff_t accents = 0;
  for (size_t at = 1; at < words.size(); ++at)
    accents += isHigh(words[at]) && kVowels.find(words[at - 1]) != kVowels.npos;
  return 3 * accents >= std::count_if(words.begin(), words.end(), isHigh);
}

// Opening one of these takes milliseconds, so the rare ones wait until nothing else has fitted.
void addMultiByte(const Sample& sample, const Leanings& leanings, bool areRare, std::vector<Hypothesis>& list) {
  const bool fitsEuc = pairsUp(sample.words.bytes, 0xA1, false);
  const bool fitsDoubleByte = pairsUp(sample.words.bytes, 0x30, false);
  const bool fitsKana = pairsUp(sample.words.bytes, 0x40, true);
  for (const Candidate& candidate : repertoire()) {
    const bool fits = candidate.layout == Layout::Euc          ? fitsEuc
                      : candidate.layout == Layout::DoubleByte ? fitsDoubleByte
                      : candidate.layout == Layout::Accents    ? followVowels(sample.words.bytes)
                                                               : candidate.layout == Layout::ShiftJis && fitsKana;
    if (!fits || (candidate.uses.front().rank == Rank::Rare) != areRare) continue;
    for (const Candidate::Use use : candidate.uses) list.push_back(hypothesisOf(candidate, use, leanings));
  }
}

}  // namespace

Hypothesis hypothesisOf(const Candidate& candidate, Candidate::Use use, const Leanings& leanings) {
  Hypothesis hypothesis = priorOf(candidate, use);
  hypothesis.cost += leanings.against(candidate, use.language);
  return hypothesis;
}

std::vector<Hypothesis> secondList(const Sample& sample, const Leanings& leanings) {
  std::vector<Hypothesis> list;
  Cost best = kImpossible;
  for (const Candidate& candidate : repertoire()) {
    if (candidate.layout != Layout::SingleByte) continue;
    for (const Candidate::Use use : candidate.uses) {
      best = std::min(best, list.emplace_back(hypothesisOf(candidate, use, leanings)).cost);
    }
  }
  const auto isUnusual = [best](const Hypothesis& hypothesis) { return hypothesis.cost > best + kUsual; };
  list.erase(std::remove_if(list.begin(), list.end(), isUnusual), list.end());
  addMultiByte(sample, leanings, true, list);
  return list;
}

std::vector<Hypothesis> shortlist(const Sample& sample, const Leanings& leanings, bool mayBeEbcdic) {
  std::vector<Hypothesis> list;
  ByteCounts counts{};
  countBytes(sample.words.bytes, sample.separator, counts);
  countBytes(sample.rareWords.bytes, sample.separator, counts);
  static const ByteCosts& singleByte = *new ByteCosts(Layout::SingleByte);
  singleByte.addLikely(counts, leanings, list);
  if (mayBeEbcdic) {
    static const ByteCosts& ebcdic = *new ByteCosts(Layout::Ebcdic);
    ebcdic.addLikely(counts, leanings, list);
  }

  addMultiByte(sample, leanings, false, list);
  return list;
}

}  // namespace ucodec::detect
