#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/options.h"

namespace ucodec::repair {

// The last misreading first.
using Steps = std::vector<const Misreading*>;

// No repair is surer than this.
constexpr double kSurest = 0.99;

// How a line may have come about: someone wrote `text`, and it was misread.
struct Explanation {
  // Empty if there are no steps.
  std::u16string text;
  Steps steps;
  double confidence = 1;
  // The text before one Latin charset was undone as another. Empty if none was.
  std::u16string beforeLatin;
};

class Explainer {
 public:
  explicit Explainer(const Options& options) : options_(options) {}

  // Finds the cheapest explanation of `line`, and then of that, until the text is its own. `expected`, which may be
  // null, is a misreading that the lines around this one have been through.
  Explanation explain(std::u16string_view line, const Misreading* expected);

  // The misreading of one Latin charset as another that explains `sample` best, or null.
  const Misreading* latinMisreadingOf(std::u16string_view sample);

 private:
  class Contest;

  // Holds a contest among all the misreadings that are worth trying. `depth` counts the layers above `line`.
  Contest openContest(std::u16string_view line, const Misreading* expected, int depth);

  const Options& options_;
  TextCost costs_;
  // The latest shortlist. A line that is looked beneath is listed again when it has won.
  std::u16string listedLine_;
  std::vector<const Misreading*> listed_;
};

}  // namespace ucodec::repair
