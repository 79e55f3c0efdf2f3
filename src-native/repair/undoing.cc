#include "repair/undoing.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <utility>

#include "repair/lookalikes.h"
#include "repair/merged_spaces.h"
#include "repair/misreadings/rereading.h"

namespace ucodec::repair {
namespace {

// Going from sound text to garbled or back: between fields, between words, and between characters that touch.
constexpr Cost kFieldBorder = bits(3);
constexpr Cost kWordBorder = bits(4);
// Almost any word can be read as a legacy charset, so one that is left out says little for itself.
constexpr Cost kLegacyWordBorder = bits(14);
constexpr Cost kSeam = bits(9);
constexpr Cost kLegacySeam = bits(18);
constexpr Cost kCut = bits(10);
constexpr Cost kFirstLostSpace = bits(3);
constexpr Cost kLostSpace = bits(1);
constexpr Cost kLetterAgain = bits(4);
constexpr Cost kLetterToSign = bits(6);

struct Candidate {
  RereadWord word;
  // What a border before it would cost.
  Cost border = 0;
  Total price = 0;
  Total gain = 0;
  // The part of the gain that only shows the word to be no language as it stands.
  Total idleGain = 0;
  // What it costs if no word of another kind is taken with it.
  Cost priceIfAlone = 0;
  bool showsLostSpace = false;
};

using Choice = std::vector<bool>;

Cost borderCost(std::u16string_view gap, const Misreading& misreading) {
  if (gap.find_first_of(u"\t;|/:=") != gap.npos) return kFieldBorder;
  return misreading.was->isUtf8() ? kWordBorder : kLegacyWordBorder;
}

// The models know nothing of a language that is like one of theirs but for a letter or two. So a letter that has
// changed once says less each further time, and one that becomes a sign speaks against the change.
Total priceOfLatinChanges(std::u16string_view line, std::u16string_view text, const CodePage& readAs) {
  const auto isLetter = [](char16_t unit) { return characterOf(unit).role != Character::Role::Other; };
  std::bitset<256> hasChanged;
  Total price = 0;
  for (size_t at = 0; at < line.size(); ++at) {
    if (line[at] == text[at]) continue;
    const auto byte = static_cast<uint8_t>(readAs.codeOf(line[at]));
    if (hasChanged[byte]) price += kLetterAgain;
    hasChanged[byte] = true;
    if (isLetter(line[at]) && !isLetter(text[at])) price += kLetterToSign;
  }
  return price;
}

// DOS charsets have lines where others have letters, but no word has a line in it.
bool hasDrawingInWord(std::u16string_view word) {
  const auto meet = [](char16_t one, char16_t next) {
    return isAsciiLetter(one) && detect::isDrawing(detect::Typography::kindOf(next));
  };
  return std::adjacent_find(word.begin(), word.end(), meet) != word.end();
}

// Whether the text around a word shows that a space in it was a no-break one: "Ã" has a second space after it, or "Â"
// has none before it, as in "10Â km".
bool showsLostSpace(std::u16string_view line, const RereadWord& word) {
  return (word.text.back() == u'\u00E0' && line.substr(word.end, 1) == u" ") ||
         (word.text.front() == u'\u00A0' && word.start > 0 && line[word.start - 1] > u' ');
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
  Cost ifAlone = detect::kImpossible;
  for (size_t index = 0; index < candidates.size(); ++index) {
    if (index > 0 && choice[index] != choice[index - 1]) undoing.price += candidates[index].border;
    undoing.isWhole &= choice[index] && !candidates[index].word.hasStrays;
    if (!choice[index]) continue;
    const Candidate& candidate = candidates[index];
    undoing.price += candidate.price;
    undoing.estimate += candidate.gain - candidate.idleGain;
    ifAlone = std::min(ifAlone, candidate.priceIfAlone);
    hasLostSpace |= candidate.word.lostSpaces > 0 && !candidate.showsLostSpace;
  }
  undoing.price += ifAlone;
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

std::vector<Undoing> Undoer::undo(const Misreading& misreading, Total least, bool isExpected) {
  std::vector<Candidate> candidates;
  const bool isUtf8 = misreading.was->isUtf8();
  Choice all;
  size_t lastEnd = 0;
  std::vector<RereadWord> words = reread(line_, misreading);
  if (isUtf8) partMergedWords(line_, words, costs_);
  candidates.reserve(words.size());
  for (RereadWord& word : words) {
    if (misreading.isLatin() && word.hasStrays) word.changes = false;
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
    if (!isUtf8 && hasDrawingInWord(kept.judged)) candidate.price += kLegacySeam;
    if (!isExpected)
      candidate.priceIfAlone = doubtAboutWord(line_.substr(kept.start, kept.end - kept.start), kept.judged, misreading);
    candidate.showsLostSpace = kept.lostSpaces > 0 && showsLostSpace(line_, kept);
    const Total asItStands = costAsItStands(kept.start, kept.end);
    candidate.gain =
        asItStands - costs_.of(kept.judged, misreading.isOfControls() ? allLanguages() : misreading.was->languages);
    // Any bytes read as something in a legacy charset, or hold a UTF-8 sequence among strays, and that may well be
    // cheaper than a string of rare signs. To count, it has to be cheaper than noise too.
    if ((isUtf8 || misreading.isLatin()) && kept.seams == 0) continue;
    candidate.idleGain = std::max<Total>(0, asItStands - costAsNoise(line_.substr(kept.start, kept.end - kept.start)));
    const bool isEveryday = isUtf8 && misreading.readAs->index <= kLatin1;
    if (kept.seams > 0 && !isEveryday) candidate.price += std::exchange(candidate.idleGain, 0);
  }

  std::vector<Undoing> undoings;
  const auto offer = [&](const Choice& choice) {
    if (std::find(choice.begin(), choice.end(), true) == choice.end()) return;
    Undoing undoing = weigh(candidates, choice);
    if (undoing.estimate < least) return;
    undoing.text = splice(line_, candidates, choice, &RereadWord::text);
    undoing.judged = splice(line_, candidates, choice, &RereadWord::judged);
    if (misreading.isLatin()) undoing.price += priceOfLatinChanges(line_, undoing.text, misreading.readAs->page());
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
