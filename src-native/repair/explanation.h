#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// How a line may have come about: someone wrote `text`, and it was misread.
struct Explanation {
  std::u16string text;
  // The last misreading first.
  std::vector<const Misreading*> steps;
  double confidence = 1;
};

// Finds the cheapest explanation of `line`, and then of that, until the text is its own. `expected`, which may be
// null, is a misreading that the lines around this one have been through. Without steps, the text is empty.
Explanation explain(std::u16string_view line, const Misreading* expected, TextCost& costs);

}  // namespace ucodec::repair
