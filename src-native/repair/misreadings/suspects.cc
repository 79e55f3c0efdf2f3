#include "repair/misreadings/suspects.h"

#include <algorithm>
#include <string>

namespace ucodec::repair {
namespace {

// A caller who names unusual misreadings has reason to expect them.
constexpr detect::Cost kNamed = detect::bits(10);

}  // namespace

const Suspects& Suspects::all() {
  static const Suspects& everything = *new Suspects(std::string(misreadings().size(), '1'), false);
  return everything;
}

Suspects::Suspects(std::string_view marks, bool namesOrigins) : namesOrigins_(namesOrigins), discounts_(partyCount()) {
  for (size_t index = 0; index < std::min(marks.size(), misreadings().size()); ++index) {
    if (marks[index] == '1') list_.push_back(&misreadings()[index]);
  }
  // The likeliest misreading of each named charset, or else of all, comes down to `kNamed`.
  for (auto misreading = list_.rbegin(); misreading != list_.rend(); ++misreading) {
    const Misreading& likeliest = namesOrigins ? **misreading : *list_[0];
    discounts_[(*misreading)->was->index] = std::max(0, likeliest.prior - kNamed);
  }
}

}  // namespace ucodec::repair
