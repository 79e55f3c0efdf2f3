#pragma once

#include <string_view>
#include <vector>

#include "detect/model/cost.h"

namespace ucodec::detect {

// For each of `languages()`, how much the all-ASCII words of `excerpts` speak against it. They read the same
// in every charset but EBCDIC, and tell which accents to expect. The cost is bounded, because markup, code
// and column names are English whatever the language of the rest.
std::vector<Cost> asciiWordCosts(std::string_view excerpts);

}  // namespace ucodec::detect
