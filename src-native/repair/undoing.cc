#include "repair/undoing.h"

#include <algorithm>
#include <array>

#include "repair/misreadings/rereading.h"

namespace ucodec::repair {
namespace {

// Going from sound text to garbled or back: between fields, between words, and between characters that touch.
constexpr Cost kFieldBorder = bits(3);
constexpr Cost kWordBorder = bits(5);
// Almost any word can be read as a legacy charset, so one that is left out says little for itself.
constexpr Cost kLegacyWordBorder = bits(14);
constexpr Cost kSeam = bits(9);
constexpr Cost kLegacySeam = bits(18);
constexpr Cost kCut = bits(10);
constexpr Cost kFirstLostSpace = bits(4);
constexpr Cost kLostSpace = bits(1);
constexpr Cost kMergedSpaces = bits(4);

struct Candidate {
  RereadWord word;
  // What a border before it would cost.
  Cost border = 0;
  Total price = 0;
  Total gain = 0;
  // The part of the gain that only shows the word to be no language as it stands.
  Total idleGain = 0;
};

using Choice = std::vector<bool>;

Cost borderCost(std::u16string_view gap, const Misreading& misreading) {
  if (gap.find_first_of(u"\t;|/:=") != gap.npos) return kFieldBorder;
  return misreading.was->isUtf8() ? kWordBorder : kLegacyWordBorder;
}

// The second byte of "à" is a no-break space, and "à" ends many words. Whatever made that space plain may also have
// merged it with the next.
bool partAfterGrave(std::u16string& text) {
  const size_t at = text.find(u'\u00E0');
  if (at == text.npos || at + 1 == text.size()) return false;
  text.insert(at + 1, 1, u' ');
  return true;
}

// The cost of the word as read again, which it may change to the better of two spellings.
Total settle(RereadWord& word, const LanguageSet& languages, TextCost& costs) {
  const Total cost = costs.of(word.judged, languages);
  if (word.lostSpaces == 0 || word.hasStrays || word.text != word.judged) return cost;
  std::u16string parted = word.text;
  if (!partAfterGrave(parted)) return cost;
  const Total partedCost = costs.of(parted, languages) + kMergedSpaces;
  if (partedCost >= cost) return cost;
  word.text = word.judged = parted;
  return partedCost;
}

// The words to take, for the most gain less a border wherever the choice changes.
Choice chooseByGain(const std::vector<Candidate>& candidates) {
  constexpr Total kNever = INT64_MIN / 2;
  // The best sum so far with the last word left and taken, and for each word whether that sum crossed a border to it.
  std::array<Total, 2> best{};
  std::vector<std::array<bool, 2>> crosses;
  for (const Candidate& candidate : candidates) {
    const Cost border = candidate.border;
    crosses.push_back({best[1] - border > best[0], best[0] - border > best[1]});
    best = {std::max(best[0], best[1] - border),
            candidate.word.changes ? std::max(best[1], best[0] - border) + candidate.gain - candidate.price : kNever};
  }
  Choice choice(candidates.size());
  bool isTaken = best[1] > best[0];
  for (size_t index = candidates.size(); index-- > 0;) {
    choice[index] = isTaken;
    isTaken ^= crosses[index][isTaken];
  }
  return choice;
}

// Everything but the text.
Undoing weigh(const std::vector<Candidate>& candidates, const Choice& choice) {
  Undoing undoing;
  bool hasLostSpace = false;
  for (size_t index = 0; index < candidates.size(); ++index) {
    if (index > 0 && choice[index] != choice[index - 1]) undoing.price += candidates[index].border;
    undoing.isWhole &= choice[index] && !candidates[index].word.hasStrays;
    if (!choice[index]) continue;
    const Candidate& candidate = candidates[index];
    undoing.price += candidate.price;
    undoing.estimate += candidate.gain - candidate.idleGain;
    hasLostSpace |= candidate.word.lostSpaces > 0;
  }
  if (hasLostSpace) undoing.price += kFirstLostSpace;
  undoing.estimate -= undoing.price;
  return undoing;
}

std::u16string splice(std::u16string_view line, const std::vector<Candidate>& candidates, const Choice& choice,
                      std::u16string RereadWord::*spelling) {
  std::u16string text;
  size_t done = 0;
  for (size_t index = 0; index < candidates.size(); ++index) {
    if (!choice[index]) continue;
    const RereadWord& word = candidates[index].word;
    text.append(line.substr(done, word.start - done)).append(word.*spelling);
    done = word.end;
  }
  return text.append(line.substr(done));
}

}  // namespace

std::vector<Undoing> Undoer::undo(const Misreading& misreading, Total least) {
  std::vector<Candidate> candidates;
  const bool isUtf8 = misreading.was->isUtf8();
  Choice all;
  size_t lastEnd = 0;
  for (RereadWord& word : reread(line_, misreading)) {
    Candidate& candidate = candidates.emplace_back(Candidate{std::move(word)});
    RereadWord& kept = candidate.word;
    candidate.border = borderCost(line_.substr(lastEnd, kept.start - lastEnd), misreading);
    lastEnd = kept.end;
    all.push_back(kept.changes);
    if (!kept.changes) continue;
    if (replacesRemnants_) kept.text = kept.judged;
    candidate.price = Total{kept.seams} * (isUtf8 ? kSeam : kLegacySeam) + Total{kept.lostSpaces} * kLostSpace;
    candidate.price += Total{kept.cuts} * kCut;
    if (kept.hasStrays && kept.seams == 0) candidate.price += kWordBorder;
    const Total asItStands = costAsItStands(kept.start, kept.end);
    candidate.gain = asItStands - settle(kept, misreading.was->languages, costs_);
    // Any bytes read as something in a legacy charset, or hold a UTF-8 sequence among strays, and that may well be
    // cheaper than a string of rare signs. To count, it has to be cheaper than noise too.
    if (isUtf8 && kept.seams == 0) continue;
    candidate.idleGain = std::max<Total>(0, asItStands - costAsNoise(line_.substr(kept.start, kept.end - kept.start)));
  }

  std::vector<Undoing> undoings;
  const auto offer = [&](const Choice& choice) {
    if (std::find(choice.begin(), choice.end(), true) == choice.end()) return;
    Undoing undoing = weigh(candidates, choice);
    if (undoing.estimate < least) return;
    undoing.text = splice(line_, candidates, choice, &RereadWord::text);
    undoing.judged = splice(line_, candidates, choice, &RereadWord::judged);
    undoings.push_back(std::move(undoing));
  };
  offer(all);
  if (const Choice gainers = chooseByGain(candidates); gainers != all) offer(gainers);
  return undoings;
}

Total Undoer::costAsItStands(size_t start, size_t end) {
  auto& [knownEnd, cost] = wordCosts_[start];
  if (knownEnd != end) cost = costs_.of(line_.substr(start, end - start));
  knownEnd = end;
  return cost;
}

}  // namespace ucodec::repair
