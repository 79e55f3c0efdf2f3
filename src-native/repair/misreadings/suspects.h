#pragma once

#include <string_view>
#include <vector>

#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// The misreadings that a caller holds possible, and how likely each is to that caller.
class Suspects {
 public:
  // For a caller who names no charset.
  static const Suspects& all();

  // `marks` has a '1' for each of `misreadings()` that is possible. `namesOrigins` says that the caller has named the
  // charsets that the text may have been in.
  Suspects(std::string_view marks, bool namesOrigins);

  // The likeliest first, were none named.
  const std::vector<const Misreading*>& list() const { return list_; }

  detect::Cost priorOf(const Misreading& misreading) const { return priors_[&misreading - misreadings().data()]; }

 private:
  std::vector<const Misreading*> list_;
  // For each of `misreadings()`.
  std::vector<detect::Cost> priors_;
};

}  // namespace ucodec::repair
