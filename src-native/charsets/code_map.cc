#include "charsets/code_map.h"

namespace ucodec {

void CodeMap::set(Code code, Meaning meaning) {
  if (isFlat(code)) {
    if (bytesOf(code) >= units_.size()) allowPairs();
    char16_t& unit = units_[bytesOf(code)];
    if (meaning.isOneUnit()) {
      if (unit == kNoUnit && !others_.empty()) others_.erase(code);
      unit = static_cast<char16_t>(meaning.first);
      return;
    }
    unit = kNoUnit;
  }
  others_.insert_or_assign(others_.end(), code, meaning);
}

void CodeMap::remove(CodeRange range) {
  for (Code code = range.first; code <= range.last && bytesOf(code) < units_.size(); ++code) {
    if (isFlat(code)) units_[bytesOf(code)] = kNoUnit;
  }
  others_.erase(others_.lower_bound(range.first), others_.upper_bound(range.last));
}

std::optional<Meaning> CodeMap::find(Code code) const {
  if (isFlat(code) && bytesOf(code) < units_.size()) {
    if (const char16_t unit = units_[bytesOf(code)]; unit != kNoUnit) return Meaning{unit};
  }
  const auto other = others_.find(code);
  if (other == others_.end()) return std::nullopt;
  return other->second;
}

}  // namespace ucodec
