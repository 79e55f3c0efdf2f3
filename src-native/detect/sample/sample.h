#pragma once

#include <string>

#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// The few hundred bytes that every candidate is scored on.
struct Sample {
  // Distinct words that hold a byte above 0x7F, each with a byte of context on either side. They are cut where
  // no multi-byte charset is inside a character, except at the very end.
  std::string words;
  // Words for the byte values of the input that `words` has few of: one euro sign may be all that tells two
  // single-byte charsets apart. These are cut anywhere.
  std::string rareWords;
};

Sample takeSample(const Evidence& evidence);

}  // namespace ucodec::detect
