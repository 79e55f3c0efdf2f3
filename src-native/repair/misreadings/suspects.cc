#include "repair/misreadings/suspects.h"

#include <algorithm>
#include <string>

namespace ucodec::repair {
namespace {

using detect::Cost;

// A caller who names unusual misreadings has reason to expect them, so the likeliest comes down to this.
constexpr Cost kNamed = detect::bits(10);
// One Latin charset read as another changes a letter here and there, which cannot give much evidence.
constexpr Cost kNamedLatin = detect::bits(4);
// Where the misreadings that are tried only if named then stand among the others.
constexpr Cost kRarestLatin = detect::bits(26);

std::string marksOfUnasked() {
  std::string marks;
  for (const Misreading& misreading : misreadings()) marks += misreading.prior < kOnlyIfNamed ? '1' : '0';
  return marks;
}

Cost priorWhenNamed(const Misreading& misreading) {
  return misreading.prior < kOnlyIfNamed ? misreading.prior : misreading.prior - kOnlyIfNamed + kRarestLatin;
}

}  // namespace

const Suspects& Suspects::all() {
  static const Suspects& everything = *new Suspects(marksOfUnasked(), false);
  return everything;
}

Suspects::Suspects(std::string_view marks, bool namesOrigins) : priors_(misreadings().size(), detect::kImpossible) {
  // The likeliest misreading of each named charset, or else of all.
  std::vector<const Misreading*> likeliest(partyCount() + 1);
  for (size_t index = 0; index < std::min(marks.size(), misreadings().size()); ++index) {
    if (marks[index] != '1') continue;
    const Misreading& misreading = misreadings()[index];
    const Misreading*& first =
        likeliest[namesOrigins && !misreading.isOfControls() ? misreading.was->index : partyCount()];
    if (first == nullptr) first = &misreading;
    const Cost least = namesOrigins && misreading.isLatin() ? kNamedLatin : kNamed;
    list_.push_back(&misreading);
    priors_[index] = priorWhenNamed(misreading) - std::max(0, priorWhenNamed(*first) - least);
  }
}

}  // namespace ucodec::repair
