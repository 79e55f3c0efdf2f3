#pragma once

#include "repair/misreadings/suspects.h"

namespace ucodec::repair {

struct Options {
  Suspects suspects = Suspects::all();
  // Whether what is left of a character that lost a byte becomes U+FFFD.
  bool replacesRemnants = false;
};

}  // namespace ucodec::repair
