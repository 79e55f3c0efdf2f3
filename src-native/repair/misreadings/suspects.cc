#include "repair/misreadings/suspects.h"

#include <algorithm>
#include <string>

namespace ucodec::repair {
namespace {

// A caller who names only unusual misreadings has reason to expect them.
constexpr detect::Cost kNamed = detect::bits(10);

}  // namespace

const Suspects& Suspects::all() {
  static const Suspects& everything = *new Suspects(std::string(misreadings().size(), '1'));
  return everything;
}

Suspects::Suspects(std::string_view marks) {
  for (size_t index = 0; index < std::min(marks.size(), misreadings().size()); ++index) {
    if (marks[index] == '1') list_.push_back(&misreadings()[index]);
  }
  if (!list_.empty()) discount_ = std::max(0, list_[0]->prior - kNamed);
}

}  // namespace ucodec::repair
