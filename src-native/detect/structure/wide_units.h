#pragma once

#include <optional>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Recognizes UTF-16 and UTF-32 without a BOM, by whether the code units of the head are those of text.
std::optional<Guess> guessWide(const Evidence& evidence);

}  // namespace ucodec::detect
