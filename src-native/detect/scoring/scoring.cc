#include "detect/scoring/scoring.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "detect/evidence/bytes.h"
#include "detect/model/typography.h"
#include "detect/model/weights.h"
#include "detect/scoring/transcript.h"

namespace ucodec::detect {
namespace {

// A hypothesis this far behind has no chance left that shows in a confidence.
constexpr Cost kFarBehind = bits(20);
// The rare words may yet make up for this much.
constexpr Cost kRareWordsReach = bits(12);
constexpr Cost kEndsInside = bits(13);
constexpr size_t kMaxFaults = 8;

std::u16string translate(std::string_view bytes, const ByteTable& table) {
  std::u16string text(bytes.size(), u'\0');
  std::transform(bytes.begin(), bytes.end(), text.begin(), [&table](char byte) { return table[byteOf(byte)]; });
  return text;
}

// Whatever parts the fields of a table is read as a comma, and paid for once.
constexpr std::u16string_view kUsualSeparators = u"§¦¬þ¤·│¶";

bool hasSeparator(const Sample& sample, const Candidate& candidate) {
  return sample.separator != 0 && candidate.layout == Layout::SingleByte &&
         !Typography::isMeaningless(candidate.table[sample.separator]);
}

Cost separatorCost(const Sample& sample, const Candidate& candidate) {
  if (!hasSeparator(sample, candidate)) return 0;
  const bool isUsual = kUsualSeparators.find(candidate.table[sample.separator]) != kUsualSeparators.npos;
  return isUsual ? weight::kUsualSeparator : weight::kOtherSeparator;
}

// A quotation has both guillemets, and lists and links have the right one alone. The left one alone is more often
// another sign misread, such as ®.
Cost unpairedCost(std::u16string_view characters) {
  const bool isUnpaired = characters.find(u'«') != characters.npos && characters.find(u'»') == characters.npos;
  return isUnpaired ? weight::kUnpairedGuillemet : 0;
}

bool isHighLetter(char16_t unit) { return unit >= 0x80 && Typography::kindOf(unit) <= Kind::Syllable; }

// One way to decode the input, which several charsets may share.
struct Text {
  const Candidate* candidate;
  // For one byte to a character, what the byte values of the input stand for. Otherwise the decoded sample.
  std::u16string key;
  bool isClean;
  Cost extra;
  bool hasOnlySigns = false;
  // For alphabetic languages, for ideographic ones, and of the rare words. Each is made when first needed.
  std::optional<Transcript> alphabetic = {}, ideographic = {}, rare = {};
  std::vector<std::pair<const Language*, Cost>> costs = {};
};

class Scorer {
 public:
  Scorer(const Evidence& evidence, const Sample& sample) : sample_(sample) {
    for (size_t byte = 0; byte < 256; ++byte) {
      if (evidence.count(static_cast<uint8_t>(byte)) > 0) byteValues_.push_back(static_cast<char>(byte));
    }
  }

  // Gives up somewhere past `limit`.
  void addWords(Hypothesis& hypothesis, Cost limit) {
    hypothesis.text = indexOf(*hypothesis.candidate);
    Text& text = texts_[hypothesis.text];
    hypothesis.isClean = text.isClean;
    hypothesis.cost += text.extra;
    if (text.hasOnlySigns)
      hypothesis.cost += hypothesis.language->name == "en" ? weight::kOnlySignsInEnglish : weight::kOnlySignsElsewhere;
    if (hypothesis.cost > limit) return;
    hypothesis.cost += wordsCost(text, *hypothesis.language, limit - hypothesis.cost);
  }

  Fit fitOf(const Hypothesis& hypothesis) const {
    const Text& text = texts_[hypothesis.text];
    const Transcript& transcript = hypothesis.language->ideographic != nullptr ? *text.ideographic : *text.alphabetic;
    return transcript.fitOf(*hypothesis.language);
  }

  Cost rareWordsCost(const Hypothesis& hypothesis) {
    Text& text = texts_[hypothesis.text];
    if (!text.rare) text.rare.emplace(textOf(sample_.rareWords, *text.candidate), sample_.rareWords.noise, false);
    return text.rare->costIn(*hypothesis.language, kImpossible);
  }

 private:
  Cost wordsCost(Text& text, const Language& language, Cost limit) const {
    // Hypotheses come cheapest first, so one that was given up on would be given up on again.
    for (const auto& [known, cost] : text.costs) {
      if (known == &language) return cost;
    }
    const bool ideographic = language.ideographic != nullptr;
    std::optional<Transcript>& transcript = ideographic ? text.ideographic : text.alphabetic;
    if (!transcript) {
      const Candidate& candidate = *text.candidate;
      transcript.emplace(candidate.hasTable() ? textOf(sample_.words, candidate) : text.key, sample_.words.noise,
                         ideographic);
    }
    return text.costs.emplace_back(&language, transcript->costIn(language, limit)).second;
  }

  std::u16string textOf(const Spots& spots, const Candidate& candidate) const {
    std::u16string text = translate(spots.bytes, candidate.table);
    if (hasSeparator(sample_, candidate))
      std::replace(text.begin(), text.end(), candidate.table[sample_.separator], u',');
    return text;
  }

  size_t indexOf(const Candidate& candidate) {
    for (const auto& [known, index] : textIndexes_) {
      if (known == &candidate) return index;
    }
    Text text = candidate.hasTable() ? readByTable(candidate) : readByDecoder(candidate);
    const auto same = std::find_if(texts_.begin(), texts_.end(), [&text](const Text& other) {
      return other.candidate->hasTable() == text.candidate->hasTable() && other.extra == text.extra &&
             other.key == text.key;
    });
    const auto index = static_cast<size_t>(same - texts_.begin());
    if (same == texts_.end()) texts_.push_back(std::move(text));
    textIndexes_.emplace_back(&candidate, index);
    return index;
  }

  Text readByTable(const Candidate& candidate) const {
    std::u16string key = translate(byteValues_, candidate.table);
    const bool isClean = key.find(u'\uFFFD') == key.npos;
    const Cost extra = separatorCost(sample_, candidate) + unpairedCost(key);
    const bool hasOnlySigns = std::none_of(key.begin(), key.end(), isHighLetter);
    return {&candidate, std::move(key), isClean, extra, hasOnlySigns};
  }

  Text readByDecoder(const Candidate& candidate) const {
    Decoded decoded = decodeSample(*candidate.charset, sample_.words.bytes, kMaxFaults);
    const Cost extra = decoded.faults > kMaxFaults ? kImpossible : decoded.endsInside ? kEndsInside : 0;
    return {&candidate, std::move(decoded.text), decoded.faults == 0, extra};
  }

  const Sample& sample_;
  std::string byteValues_;
  std::vector<Text> texts_;
  std::vector<std::pair<const Candidate*, size_t>> textIndexes_;
};

void keepBest(Cost margin, std::vector<Hypothesis>& hypotheses) {
  Cost limit = kImpossible / 2;
  for (const Hypothesis& hypothesis : hypotheses) limit = std::min(limit, hypothesis.cost + margin);
  hypotheses.erase(std::remove_if(hypotheses.begin(), hypotheses.end(),
                                  [limit](const Hypothesis& hypothesis) { return hypothesis.cost > limit; }),
                   hypotheses.end());
}

// Multi-byte charsets cannot read the rare words, so these only rank the others among themselves: the best of
// them keeps the cost that it had.
void addRareWords(Scorer& scorer, std::vector<Hypothesis>& hypotheses) {
  Cost bestTotal = kImpossible;
  Cost refund = 0;
  for (Hypothesis& hypothesis : hypotheses) {
    if (!hypothesis.candidate->hasTable()) continue;
    const Cost cost = scorer.rareWordsCost(hypothesis);
    hypothesis.cost += cost;
    if (hypothesis.cost < bestTotal) std::tie(bestTotal, refund) = std::pair(hypothesis.cost, cost);
  }
  for (Hypothesis& hypothesis : hypotheses) hypothesis.cost -= hypothesis.candidate->hasTable() ? refund : 0;
}

}  // namespace

Fit score(const Evidence& evidence, const Sample& sample, std::vector<Hypothesis>& hypotheses) {
  const auto byPromise = [](const Hypothesis& a, const Hypothesis& b) { return a.cost + a.floor < b.cost + b.floor; };
  std::stable_sort(hypotheses.begin(), hypotheses.end(), byPromise);

  Scorer scorer(evidence, sample);
  const Cost margin = kFarBehind + (sample.rareWords.bytes.empty() ? 0 : kRareWordsReach);
  Cost limit = kImpossible / 2;
  for (Hypothesis& hypothesis : hypotheses) {
    if (hypothesis.cost + std::exchange(hypothesis.floor, 0) > limit) {
      hypothesis.cost = kImpossible;
      continue;
    }
    scorer.addWords(hypothesis, limit);
    limit = std::min(limit, hypothesis.cost + margin);
  }
  keepBest(margin, hypotheses);
  if (!sample.rareWords.bytes.empty()) addRareWords(scorer, hypotheses);
  keepBest(kFarBehind, hypotheses);
  std::stable_sort(hypotheses.begin(), hypotheses.end(), byPromise);
  return hypotheses.empty() ? Fit{} : scorer.fitOf(hypotheses.front());
}

}  // namespace ucodec::detect
