#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "detect/evidence/evidence.h"
#include "detect/model/cost.h"

namespace ucodec::detect {

// Every charset reads this byte as U+0000.
constexpr char kSpotEnd = '\0';

// A spot is a word that holds a byte above 0x7F, with a byte of context on either side.
struct Spots {
  // Each spot is followed by `kSpotEnd`, except a last one that was cut short.
  std::string bytes;
  // What each spot costs as bytes that mean nothing. No reading pays more, so no one spot decides for all.
  std::vector<Cost> noise;
};

// The few hundred bytes that every candidate is scored on. What the input repeats is here once.
struct Sample {
  // These are cut where no multi-byte charset is inside a character, except at the very end.
  Spots words;
  // Words for the byte values of the input that `words` has few of: one euro sign may be all that tells two
  // single-byte charsets apart. These are cut anywhere.
  Spots rareWords;
  // The byte above 0x7F that parts the fields of a table, or 0.
  uint8_t separator = 0;
};

Sample takeSample(const Evidence& evidence);

// The `words` of a piece of text in a charset that leaves ASCII alone.
Spots takeSpots(std::string_view text);

}  // namespace ucodec::detect
