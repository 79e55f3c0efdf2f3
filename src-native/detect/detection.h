#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ucodec::detect {

struct Options {
  // Names of the default dialect. When there are any, a guess is one of them. Unknown ones are passed over.
  std::vector<std::string> candidates;
  // One of `languageTags()`, or empty.
  std::string language;
};

enum class Source : uint8_t { Bom, Declaration, Structure, Statistics };

struct Guess {
  std::string encoding;
  // How likely it is that this encoding gives the right text.
  double confidence;
  // Empty where it is not known. It points into the model, so it lasts.
  std::string_view language;
};

struct Detection {
  Source source;
  // Best first, and no two give the same text. Binary data has none.
  std::vector<Guess> guesses;
};

}  // namespace ucodec::detect
