#pragma once

#include <array>
#include <cstddef>

namespace ucodec::repair {

// Follows a text for short patterns that have come twice and go on. These cost nothing more: if they did, a long rule
// or border would be cheaper in any double-byte charset, for being half as long.
class Repetition {
 public:
  // Takes the next character.
  bool goesOnWith(char32_t codePoint) {
    bool repeats = false;
    for (size_t back = kLongestPattern; back-- > 0;) {
      matches_[back] = earlier_[back] == codePoint ? matches_[back] + 1 : 0;
      repeats |= matches_[back] > back + 1;
      earlier_[back] = back > 0 ? earlier_[back - 1] : codePoint;
    }
    return repeats;
  }

 private:
  static constexpr size_t kLongestPattern = 8;

  // The latest characters, last first, and for how long the text has been the same as it was that far back.
  std::array<char32_t, kLongestPattern> earlier_{};
  std::array<size_t, kLongestPattern> matches_{};
};

}  // namespace ucodec::repair
