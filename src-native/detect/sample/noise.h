#pragma once

#include <string_view>

#include "detect/model/cost.h"

namespace ucodec::detect {

// What a spot costs in no charset in particular: as data, a signature, or a list of byte values.
Cost noiseCost(std::string_view spot);

// The same for bytes that are likely to be EBCDIC, whose letters and digits have high values.
Cost ebcdicNoiseCost(std::string_view spot);

// Whether the byte at `at` repeats or counts on from those before it, which it may do in any charset.
bool continuesPattern(std::string_view bytes, size_t at);

}  // namespace ucodec::detect
