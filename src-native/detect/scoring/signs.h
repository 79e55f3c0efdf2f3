#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "detect/model/cost.h"

namespace ucodec::detect {

// What kind of character stands next to another.
enum Neighbour : uint8_t { kLetter, kDigit, kSpace, kOther, kNeighbourCount };

// A class of characters that are used alike. These costs are the same in every language.
struct Sign {
  Neighbour kind;
  // The cost of one member, by what precedes it.
  std::array<uint8_t, kNeighbourCount> after;
  // What is added to that, by what follows it.
  std::array<uint8_t, kNeighbourCount> before;
  // Members of a family come in runs: the digits of a script. 0 is none.
  uint8_t family;
};

// The class of every character, for the cost of what lies between words.
class Signs {
 public:
  static const Signs& get();

  // `unit` is not one of `Letters`.
  const Sign& of(char16_t unit) const { return signs_[indexOf_[unit]]; }
  const Sign& letter() const { return signs_[kLetterIndex]; }
  const Sign& ideograph() const { return signs_[kIdeographIndex]; }
  const Sign& stroke() const { return signs_[kStrokeIndex]; }
  const Sign& control() const { return signs_[kControlIndex]; }

 private:
  enum : uint8_t { kUnlistedIndex, kControlIndex, kLetterIndex, kIdeographIndex, kStrokeIndex };

  Signs();

  std::vector<Sign> signs_;
  std::vector<uint8_t> indexOf_;
};

}  // namespace ucodec::detect
