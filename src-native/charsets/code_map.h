#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <vector>

#include "charsets/code.h"
#include "kernels/kernels.h"

namespace ucodec {

// Codes and their meanings. The common kind, one or two bytes for one unit, is kept in flat arrays.
class CodeMap {
 public:
  CodeMap() { singles_.fill(kNoUnit); }

  void set(Code code, Meaning meaning);
  void remove(CodeRange range);

  std::optional<Meaning> find(Code code) const;

  // By byte. kNoUnit also stands where the meaning is not one unit.
  const std::array<char16_t, 256>& singles() const { return singles_; }

  // The same by pair, lead byte high. Null if there are no pairs.
  const char16_t* pairs() const { return pairs_.empty() ? nullptr : pairs_.data(); }

  template <typename Visit>
  void forEach(Visit visit) const {
    for (uint32_t byte = 0; byte < singles_.size(); ++byte) {
      if (singles_[byte] != kNoUnit) visit(makeCode(byte, 1), Meaning{singles_[byte]});
    }
    for (uint32_t pair = 0; pair < pairs_.size(); ++pair) {
      if (pairs_[pair] != kNoUnit) visit(makeCode(pair, 2), Meaning{pairs_[pair]});
    }
    for (const auto& [code, meaning] : others_) visit(code, meaning);
  }

 private:
  char16_t* slot(Code code);

  std::array<char16_t, 256> singles_;
  std::vector<char16_t> pairs_;
  std::map<Code, Meaning> others_;
};

}  // namespace ucodec
