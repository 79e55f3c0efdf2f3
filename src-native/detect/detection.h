#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ucodec::detect {

// What is known of an input apart from its bytes.
struct Hints {
  // Names of the default dialect. When there are any, a guess is one of them. Unknown ones are passed over.
  std::vector<std::string> candidates;
  // One of `languageTags()`, or empty.
  std::string language;
  // The charset that the input claims to be in, or empty. It may lie, or be no charset's name.
  std::string declared;
};

// For an input that no one charset reads whole.
constexpr double kDamagedConfidence = 0.5;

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
