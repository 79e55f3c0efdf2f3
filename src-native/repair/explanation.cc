#include "repair/explanation.h"

#include <algorithm>
#include <cmath>

#include "repair/shortlist.h"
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
      : line_(line), costs_(costs), undoer_(line, costs), depth_(depth) {
    if (expected != nullptr) enter(*expected, kExpected);
    for (const Misreading* misreading : shortlist(line, costs)) {
      if (misreading != expected) enter(*misreading, misreading->prior);
    }
    if (contenders_.empty()) return;
    add({std::u16string(line), {}, costs.of(line)});
    const auto isCheaper = [](const Contender& first, const Contender& second) {
      return std::pair(first.cost, first.steps.size()) < std::pair(second.cost, second.steps.size());
    };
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
  void enter(const Misreading& misreading, Cost prior) {
    for (Undoing& undoing : undoer_.undo(misreading, prior - kSlack)) {
      const Total price = prior + undoing.price;
      // Half-mended text is still garbled, so it is judged by what lies beneath.
      if (misreading.was->isUtf8() && undoing.isSeamless && undoing.text != line_ && depth_ < kLookAhead) {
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
    // The remains of characters that have lost a byte are explained, but stay.
    if (contender.text == line_) contender.steps.clear();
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
