#pragma once

#include <string_view>
#include <vector>

#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// The misreadings that a caller holds possible.
class Suspects {
 public:
  static const Suspects& all();

  // `marks` has a '1' for each of `misreadings()` that is possible.
  explicit Suspects(std::string_view marks);

  // The likeliest first.
  const std::vector<const Misreading*>& list() const { return list_; }

  detect::Cost priorOf(const Misreading& misreading) const { return misreading.prior - discount_; }

 private:
  std::vector<const Misreading*> list_;
  detect::Cost discount_ = 0;
};

}  // namespace ucodec::repair
