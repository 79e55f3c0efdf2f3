// Finds what looks like UTF-8 by its form alone. Whether it is UTF-8 is for mixture/utf8_odds.h to say.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ucodec::detect {

constexpr bool isContinuation(uint8_t byte) { return (byte & 0xC0) == 0x80; }

bool isValidUtf8(std::string_view bytes);

// What a usual character promises beside a letter.
constexpr uint32_t kPromiseOfWord = 5;

// A stretch of bytes above 0x7F between ASCII, read as UTF-8.
struct Utf8Run {
  size_t start;
  size_t end;
  size_t characters = 0;
  size_t faults = 0;
  // A rough measure of how hard it is to come by by chance, to choose the lines that are worth scoring.
  uint32_t promise = 0;
  uint32_t hash = 0;

  // Whether it is UTF-8 but for a few faults.
  bool isUtf8() const { return characters > 0 && characters >= 3 * faults; }
};

// The first run from `at` on that is UTF-8, or one that starts at the end of `text`. It passes over a run whose first
// two characters are at fault.
Utf8Run findUtf8Run(std::string_view text, size_t at);

// The runs of a line that are UTF-8, taken together.
struct Utf8Runs {
  explicit Utf8Runs(std::string_view line);

  uint32_t promise = 0;
  uint32_t hash = 0;
};

// The words of a line that have only runs of UTF-8, each on a line and with the bytes beside it.
std::string utf8WordsOf(std::string_view line, bool takesLoneCharacters);

// The characters outside ASCII. Usual ones are common in UTF-8, and legacy text seldom gives them by chance.
struct Utf8Characters {
  explicit Utf8Characters(std::string_view bytes);

  size_t usual = 0;
  size_t unusual = 0;
};

}  // namespace ucodec::detect
