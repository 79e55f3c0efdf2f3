// Unicode's canonical equivalence, for the characters of the BMP. The prebuilds have no normalizer of ICU's.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "charsets/code.h"

namespace ucodec {

// A letter and its marks. Longer runs of marks are cut, much as in Unicode's stream-safe text.
using Cluster = std::u32string;
constexpr size_t kLongestCluster = 32;

class Normalization {
 public:
  Normalization();

  // Whether it is a mark with a place in the canonical order.
  bool isMark(char32_t codePoint) const { return classOf(codePoint) != 0; }

  // Whether it belongs to the cluster before it.
  bool joins(char32_t codePoint) const { return has(codePoint, kJoins); }

  // Whether what follows it may change it.
  bool isOpen(char32_t codePoint) const { return has(codePoint, kJoins | kTakesMarks | kSplits); }

  // The two characters that it is made of. One that is merely another's twin has none.
  std::optional<Meaning> partsOf(char32_t codePoint) const;

  // Each leaves alone the composed characters for which `isExempt` is true.
  using IsExempt = bool (*)(char32_t);
  Cluster decomposed(const Cluster& cluster, IsExempt isExempt = nullptr) const;
  Cluster composed(const Cluster& cluster, IsExempt isExempt = nullptr) const;

 private:
  static constexpr uint8_t kJoins = 1, kTakesMarks = 2, kSplits = 4;

  bool has(char32_t codePoint, uint8_t roles) const { return codePoint < roles_.size() && roles_[codePoint] & roles; }
  uint8_t classOf(char32_t codePoint) const { return codePoint < classes_.size() ? classes_[codePoint] : 0; }
  void addPair(char32_t whole, Meaning parts, bool composes);
  void appendParts(char32_t codePoint, IsExempt isExempt, Cluster& parts) const;
  char32_t wholeOf(char32_t first, char32_t second) const;

  std::array<uint8_t, 0x10000> classes_{};
  std::array<uint8_t, 0x10000> roles_{};
  std::map<char32_t, Meaning> parts_;
  std::map<std::pair<char32_t, char32_t>, char32_t> wholes_;
};

const Normalization& normalization();

}  // namespace ucodec
