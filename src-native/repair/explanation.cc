#include "repair/explanation.h"

#include <algorithm>
#include <cmath>

#include "detect/model/letters.h"
#include "repair/shortlist.h"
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
constexpr double kSurest = 0.99;

// Faces and ornaments are made of just the signs that most charsets show other text as, and are in no language.
constexpr Cost kOrnament = bits(16);
// The misreadings that are this usual show text as accented capitals instead.
constexpr Cost kEveryday = bits(5);

// Whether the line has no word or number in ASCII, and is otherwise at least half signs.
bool mayBeOrnament(std::u16string_view line) {
  size_t letters = 0, signs = 0, asciiRun = 0;
  for (const char16_t unit : line) {
    const bool isLetter = detect::Letters::get().spellingOf(unit).letter != detect::kNoLetter || unit >= u'\u3040';
    asciiRun = isLetter && unit < 0x80 ? asciiRun + 1 : 0;
    if (asciiRun == 3 || (unit >= u'0' && unit <= u'9')) return false;
    if (unit >= 0x80) ++(isLetter ? letters : signs);
  }
  return signs >= letters;
}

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

  void enter(const Misreading& misreading, Cost prior) {
    for (Undoing& undoing : undoer_.undo(misreading, prior - kSlack)) {
      if (contenders_.empty()) add({std::u16string(line_), {}, explainer_.costs_.of(line_)});
      const Total price = prior + undoing.price;
      if (misreading.was->isUtf8() && undoing.text != line_ && depth_ < kLookAhead)
        lookBeneath(undoing, misreading, price);
      add({std::move(undoing.text), {&misreading}, explainer_.costs_.of(undoing.judged) + price});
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
    if (!undoing.isWhole) inner.enter(misreading, kExpected);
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
  int depth_;
  std::vector<Contender> contenders_;
  size_t best_ = 0;
};

Explainer::Contest Explainer::openContest(std::u16string_view line, const Misreading* expected, int depth) {
  Contest contest(*this, line, depth);
  if (expected != nullptr) contest.enter(*expected, kExpected);
  for (const Misreading* misreading : shortlist(line, options_.suspects, costs_)) {
    if (misreading == expected) continue;
    const Cost prior = options_.suspects.priorOf(*misreading);
    contest.enter(*misreading, prior + (prior > kEveryday && depth == 0 && mayBeOrnament(line) ? kOrnament : 0));
  }
  return contest;
}

Explanation Explainer::explain(std::u16string_view line, const Misreading* expected) {
  Explanation explanation;
  for (int round = 0; round < kMostRounds; ++round) {
    Contest contest = round == 0 ? openContest(line, expected, 0) : openContest(explanation.text, nullptr, 0);
    Contender* winner = contest.winner();
    if (winner == nullptr) {
      if (round == 0) explanation.confidence = contest.confidenceInLine();
      break;
    }
    explanation.confidence = std::min({explanation.confidence, contest.confidence(), kSurest});
    explanation.text = std::move(winner->text);
    explanation.steps.insert(explanation.steps.end(), winner->steps.begin(), winner->steps.end());
  }
  return explanation;
}

}  // namespace ucodec::repair
