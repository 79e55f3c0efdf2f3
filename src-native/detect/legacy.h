#pragma once

#include <string_view>

#include "detect/detection.h"
#include "detect/evidence.h"

namespace ucodec::detect {

// Ranks the charsets for an input that is neither ASCII nor Unicode. There is always a guess.
Detection guessLegacy(const Evidence& evidence, const Options& options, std::string_view declaredName);

}  // namespace ucodec::detect
