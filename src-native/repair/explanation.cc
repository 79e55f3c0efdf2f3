#include "repair/explanation.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "repair/cost/line_cost.h"
#include "repair/lookalikes.h"
#include "repair/shortlist/shortlist.h"
#include "repair/undoing.h"

namespace ucodec::repair {
namespace {

// The prior of a misreading that the lines around have been through, or that this one has been through again.
constexpr Cost kExpected = bits(3);
// How much better a whole line can prove than its words did alone.
constexpr Cost kSlack = bits(16);
constexpr Cost kClearLead = bits(8);
// How many layers of UTF-8 are looked through at once. Each shortens the text, and more are found afterwards.
constexpr int kLookAhead = 3;
// A bound on the time that a line can take. No text that people have garbled comes near it.
constexpr int kMostRounds = 32;
// The models are surer than they should be, so differences count for this much less.
constexpr double kTemperature = 2;

struct Contender {
  std::u16string text;
  Steps steps;
  Total cost;
};

}  // namespace

// The explanations of one line that have been entered, with the line itself among them.
class Explainer::Contest {
 public:
  Contest(Explainer& explainer, std::u16string_view line, int depth)
      : explainer_(explainer),
        line_(line),
        undoer_(line, explainer.costs_, explainer.options_.replacesRemnants),
        depth_(depth) {}

  void enter(const Misreading& misreading, Cost prior, bool isExpected) {
    const LanguageSet& languages = misreading.isLatin() ? misreading.was->languages : allLanguages();
    for (Undoing& undoing : undoer_.undo(misreading, prior - kSlack, isExpected)) {
      if (!costs_) add({std::u16string(line_), {}, costs_.emplace(line_, explainer_.costs_).ofLine()});
      const Total price = prior + undoing.price;
      if (misreading.was->isUtf8() && undoing.text != line_ && depth_ < kLookAhead)
        lookBeneath(undoing, misreading, price);
      add({std::move(undoing.text),
           {&misreading},
           costs_->of(undoing.judged, languages, misreading.was->isUtf8()) + price});
    }
  }

  // Null if the line is its own best explanation, or if the best is a near thing and more likely wrong than right.
  Contender* winner() {
    if (best_ == 0) return nullptr;
    const bool isNearThing = contenders_[0].cost - contenders_[best_].cost < kClearLead;
    return isNearThing && confidence() < 0.5 ? nullptr : &contenders_[best_];
  }

  double confidence() const { return shareOf(best_); }
  double confidenceInLine() const { return contenders_.empty() ? 1 : shareOf(0); }

 private:
  // Of the probability.
  double shareOf(size_t index) const {
    double sum = 0;
    for (const Contender& contender : contenders_) {
      sum += std::exp2(static_cast<double>(contenders_[index].cost - contender.cost) / bits(kTemperature));
    }
    return 1 / sum;
  }

  // Half-mended text is still garbled, so it is judged by what lies beneath. Beneath a part of a line only the same
  // misreading is sought, or the search would try each order of the parts.
  void lookBeneath(const Undoing& undoing, const Misreading& misreading, Total price) {
    Contest inner = undoing.isWhole ? explainer_.openContest(undoing.text, &misreading, depth_ + 1)
                                    : Contest(explainer_, undoing.text, depth_ + 1);
    if (!undoing.isWhole) inner.enter(misreading, kExpected, true);
    if (Contender* beneath = inner.winner()) {
      beneath->steps.insert(beneath->steps.begin(), &misreading);
      add({std::move(beneath->text), std::move(beneath->steps), beneath->cost + price});
    }
  }

  // A text stands once, at its lowest cost. The line itself is the first, and may get cheaper too: the remains of
  // characters that have lost a byte are explained, but stay.
  void add(Contender contender) {
    const auto hasSameText = [&](const Contender& other) { return other.text == contender.text; };
    const size_t index = std::find_if(contenders_.begin(), contenders_.end(), hasSameText) - contenders_.begin();
    if (index == contenders_.size()) {
      contenders_.push_back(std::move(contender));
    } else if (contender.cost < contenders_[index].cost) {
      contenders_[index] = std::move(contender);
    }
    if (contenders_[index].cost < contenders_[best_].cost) best_ = index;
  }

  Explainer& explainer_;
  std::u16string_view line_;
  Undoer undoer_;
  std::optional<LineCost> costs_;
  int depth_;
  std::vector<Contender> contenders_;
  size_t best_ = 0;
};

Explainer::Contest Explainer::openContest(std::u16string_view line, const Misreading* expected, int depth) {
  Contest contest(*this, line, depth);
  if (expected != nullptr) contest.enter(*expected, kExpected, true);
  if (line != listedLine_) {
    listed_ = shortlist(line, options_.suspects, costs_);
    listedLine_ = line;
  }
  const std::vector<const Misreading*> list = listed_;
  for (const Misreading* misreading : list) {
    // Text with one Latin charset left to undo is plausible enough as it is, and gets a round of its own.
    if (misreading == expected || (depth > 0 && misreading->isLatin())) continue;
    const Cost prior = options_.suspects.priorOf(*misreading);
    const bool isNamed = misreading->isLatin() && prior < misreading->prior;
    contest.enter(*misreading, prior + (depth == 0 ? doubtAboutLine(line, *misreading, prior) : 0), isNamed);
  }
  return contest;
}

Explanation Explainer::explain(std::u16string_view line, const Misreading* expected) {
  Explanation explanation;
  for (int round = 0; round < kMostRounds; ++round) {
    Contest contest = openContest(round == 0 ? line : explanation.text, expected, 0);
    Contender* winner = contest.winner();
    if (winner == nullptr) {
      if (round == 0) explanation.confidence = contest.confidenceInLine();
      break;
    }
    const bool isLatin = winner->steps[0]->isLatin();
    if (isLatin && explanation.beforeLatin.empty()) explanation.beforeLatin = round == 0 ? line : explanation.text;
    // A Latin charset comes first in what happened to a text, so it is expected beneath any other misreading.
    if (expected != nullptr && (isLatin || !expected->isLatin())) expected = nullptr;
    explanation.confidence = std::min({explanation.confidence, contest.confidence(), kSurest});
    explanation.text = std::move(winner->text);
    explanation.steps.insert(explanation.steps.end(), winner->steps.begin(), winner->steps.end());
  }
  return explanation;
}

const Misreading* Explainer::latinMisreadingOf(std::u16string_view sample) {
  if (isCharacterTable(sample)) return nullptr;
  Contest contest(*this, sample, 0);
  for (const Misreading* misreading : shortlistLatin(sample, options_.suspects))
    contest.enter(*misreading, options_.suspects.priorOf(*misreading), false);
  const Contender* winner = contest.winner();
  return winner != nullptr ? winner->steps[0] : nullptr;
}

}  // namespace ucodec::repair
