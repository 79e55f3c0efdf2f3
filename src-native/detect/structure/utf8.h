#pragma once

#include <optional>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// For an input with a byte above 0x7F. It may be UTF-8, or the CESU-8 that Java's modified UTF-8 is a form of.
std::optional<Guess> guessUtf8(const Evidence& evidence);

}  // namespace ucodec::detect
