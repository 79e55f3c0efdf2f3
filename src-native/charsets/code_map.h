#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <vector>

#include "charsets/code.h"
#include "kernels/kernels.h"

namespace ucodec {

// Codes and their meanings. The common kind, one or two bytes for one unit, is kept in a flat array.
class CodeMap {
 public:
  void set(Code code, Meaning meaning);
  void remove(CodeRange range);

  std::optional<Meaning> find(Code code) const;

  // By byte and, if there are pairs, by pair with its lead byte high. kNoUnit also stands where the meaning is not one
  // unit.
  const char16_t* units() const { return units_.data(); }

  // Whether the code has a place there. A pair that starts with zero has none, since a single byte has it.
  static bool isFlat(Code code) { return lengthOf(code) == (bytesOf(code) < kBytes ? 1 : 2) && bytesOf(code) < kPairs; }

  // Makes room for pairs, even if there turn out to be none.
  void allowPairs() { units_.resize(kPairs, kNoUnit); }

  template <typename Visit>
  void forEach(Visit visit) const {
    for (uint32_t bytes = 0; bytes < units_.size(); ++bytes) {
      if (units_[bytes] != kNoUnit) visit(makeCode(bytes, bytes < kBytes ? 1 : 2), Meaning{units_[bytes]});
    }
    for (const auto& [code, meaning] : others_) visit(code, meaning);
  }

 private:
  static constexpr uint32_t kBytes = 0x100, kPairs = 0x10000;

  std::vector<char16_t> units_ = std::vector<char16_t>(kBytes, kNoUnit);
  std::map<Code, Meaning> others_;
};

}  // namespace ucodec
