#pragma once

#include <cstddef>
#include <string_view>

#include "detect/model/cost.h"

namespace ucodec::detect {

// The ideographic models price characters and their usual pairs. This adds what else the neighbours say, which is the
// same in each language. One instance goes through one text, in order.
class IdeographRuns {
 public:
  // A character that is said twice, or goes on with a run of full-width digits or letters, costs only its context.
  static bool isPricedByContext(std::u16string_view text, size_t at);

  Cost contextCost(std::u16string_view text, size_t at);

 private:
  Cost kanaCost(std::u16string_view text, size_t at);

  bool hasKana_ = false;
};

}  // namespace ucodec::detect
