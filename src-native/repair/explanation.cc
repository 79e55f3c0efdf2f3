#include "repair/explanation.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "repair/misreadings/rereading.h"
#include "repair/undoing.h"

namespace ucodec::repair {
namespace {

// The prior of a misreading that the lines around have been through, or that this one has been through again.
constexpr Cost kExpected = bits(3);
// How much better a whole line can prove than its words did alone.
constexpr Cost kSlack = bits(16);
// How many layers of UTF-8 are looked through at once. Each shortens the text, and more are found afterwards.
constexpr int kLookAhead = 3;
// A bound on the time that a line can take. No text that people have garbled comes near it.
constexpr int kMostRounds = 32;
// The models are surer than they should be, so differences count for this much less.
constexpr double kTemperature = 2;
constexpr double kSurest = 0.99;

struct Contender {
  std::u16string text;
  std::vector<const Misreading*> steps;
  Total cost;
};

// One search for the cheapest explanation of a line.
class Contest {
 public:
  Contest(std::u16string_view line, const Misreading* expected, TextCost& costs, int depth)
      : line_(line), costs_(costs), undoer_(line, costs), depth_(depth), fingerprints_(partyCount()) {
    mayBeDoubleByte_ = std::any_of(line.begin(), line.end(), [](char16_t unit) { return unit >= 0x3000; });
    if (expected != nullptr) enter(*expected, kExpected);
    for (const Misreading& misreading : misreadings()) {
      if (isWorthTrying(misreading)) enter(misreading, misreading.prior);
    }
    if (contenders_.empty()) return;
    contenders_.insert(contenders_.begin(), {{}, {}, costs.of(line)});
    const auto isCheaper = [](const Contender& first, const Contender& second) { return first.cost < second.cost; };
    std::stable_sort(contenders_.begin(), contenders_.end(), isCheaper);
  }

  // Null if the line is its own best explanation.
  Contender* winner() { return contenders_.empty() || contenders_[0].steps.empty() ? nullptr : &contenders_[0]; }

  // The share of the probability that the best explanation has.
  double confidence() const {
    double sum = contenders_.empty() ? 1 : 0;
    for (const Contender& contender : contenders_) {
      sum += std::exp2(static_cast<double>(contenders_[0].cost - contender.cost) / bits(kTemperature));
    }
    return 1 / sum;
  }

 private:
  bool isWorthTrying(const Misreading& misreading) {
    if (misreading.readAs->isDoubleByte && !mayBeDoubleByte_) return false;
    if (misreading.was->isUtf8()) {
      if (!mayHoldUtf8(line_, misreading.readAs->page())) return false;
    } else {
      if (!hasOddWord_) hasOddWord_ = undoer_.hasOddWord();
      if (!*hasOddWord_) return false;
    }
    // Charsets that give the line the same bytes need only one trial, by the likeliest of them.
    const std::pair<const Party*, uint64_t> trial{misreading.was, fingerprintOf(*misreading.readAs)};
    if (trial.second == 0 || std::find(trials_.begin(), trials_.end(), trial) != trials_.end()) return false;
    trials_.push_back(trial);
    return true;
  }

  // A hash of the line's bytes in a charset, which is zero if it has none outside ASCII.
  uint64_t fingerprintOf(const Party& readAs) {
    std::optional<uint64_t>& hash = fingerprints_[readAs.index];
    if (hash) return *hash;
    hash = 0;
    const CodePage& page = readAs.page();
    for (const char16_t unit : line_) *hash = (*hash ^ page.codeOf(unit)) * 0x100000001B3;
    return *hash;
  }

  void enter(const Misreading& misreading, Cost prior) {
    for (Undoing& undoing : undoer_.undo(misreading, prior - kSlack)) {
      const Total price = prior + undoing.price;
      // Half-mended text is still garbled, so it is judged by what lies beneath.
      if (misreading.was->isUtf8() && undoing.isSeamless && depth_ < kLookAhead) {
        Contest inner(undoing.text, &misreading, costs_, depth_ + 1);
        if (Contender* beneath = inner.winner()) {
          beneath->steps.insert(beneath->steps.begin(), &misreading);
          add({std::move(beneath->text), std::move(beneath->steps), beneath->cost + price});
        }
      }
      add({std::move(undoing.text), {&misreading}, costs_.of(undoing.judged) + price});
    }
  }

  void add(Contender contender) {
    const auto hasSameText = [&](const Contender& other) { return other.text == contender.text; };
    const auto same = std::find_if(contenders_.begin(), contenders_.end(), hasSameText);
    if (same == contenders_.end()) {
      contenders_.push_back(std::move(contender));
    } else if (contender.cost < same->cost) {
      *same = std::move(contender);
    }
  }

  std::u16string_view line_;
  TextCost& costs_;
  Undoer undoer_;
  int depth_;
  bool mayBeDoubleByte_;
  std::optional<bool> hasOddWord_;
  std::vector<std::optional<uint64_t>> fingerprints_;
  std::vector<std::pair<const Party*, uint64_t>> trials_;
  std::vector<Contender> contenders_;
};

}  // namespace

Explanation explain(std::u16string_view line, const Misreading* expected, TextCost& costs) {
  Explanation explanation;
  for (int round = 0; round < kMostRounds; ++round) {
    Contest contest(round == 0 ? line : explanation.text, round == 0 ? expected : nullptr, costs, 0);
    Contender* winner = contest.winner();
    if (winner != nullptr || round == 0)
      explanation.confidence = std::min(explanation.confidence, contest.confidence());
    if (winner == nullptr) break;
    explanation.confidence = std::min(explanation.confidence, kSurest);
    explanation.text = std::move(winner->text);
    explanation.steps.insert(explanation.steps.end(), winner->steps.begin(), winner->steps.end());
  }
  return explanation;
}

}  // namespace ucodec::repair
