#include "charsets/code_map.h"

namespace ucodec {

char16_t* CodeMap::slot(Code code) {
  if (lengthOf(code) == 1) return &singles_[bytesOf(code)];
  if (lengthOf(code) != 2) return nullptr;
  if (pairs_.empty()) pairs_.assign(0x10000, kNoUnit);
  return &pairs_[bytesOf(code)];
}

void CodeMap::set(Code code, Meaning meaning) {
  char16_t* unit = slot(code);
  if (unit && meaning.isOneUnit()) {
    if (*unit == kNoUnit && !others_.empty()) others_.erase(code);
    *unit = static_cast<char16_t>(meaning.first);
    return;
  }
  if (unit) *unit = kNoUnit;
  others_.insert_or_assign(others_.end(), code, meaning);
}

void CodeMap::remove(CodeRange range) {
  if (char16_t* first = slot(range.first)) std::fill(first, slot(range.last) + 1, kNoUnit);
  others_.erase(others_.lower_bound(range.first), others_.upper_bound(range.last));
}

std::optional<Meaning> CodeMap::find(Code code) const {
  char16_t unit = kNoUnit;
  if (lengthOf(code) == 1) unit = singles_[bytesOf(code)];
  if (lengthOf(code) == 2 && !pairs_.empty()) unit = pairs_[bytesOf(code)];
  if (unit != kNoUnit) return Meaning{unit};
  const auto other = others_.find(code);
  if (other == others_.end()) return std::nullopt;
  return other->second;
}

}  // namespace ucodec
