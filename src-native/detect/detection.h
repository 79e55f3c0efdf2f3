#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "detect/model/cost.h"

namespace ucodec::detect {

// What the name of a file suggests. Each part may be empty, or name nothing that is known.
struct NameLeanings {
  std::string language;
  std::string charset;
  Cost dos = 0;
};

// How many of the files around the input are known to be in a charset.
struct Neighbours {
  std::string encoding;
  uint32_t count;
};

// What is known of an input apart from its bytes.
struct Hints {
  // Names of the default dialect. When there are any, a guess is one of them. Unknown ones are passed over.
  std::vector<std::string> candidates;
  // One of `languageTags()`, or empty.
  std::string language;
  // The charset that the input claims to be in, or empty. It may lie, or be no charset's name.
  std::string declared;
  NameLeanings name;
  std::vector<Neighbours> neighbours;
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
