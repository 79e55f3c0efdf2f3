#pragma once

#include <optional>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Whether the head has a NUL or another control that is half of a wide unit, and that narrow text does not have.
bool hasWideControls(const Evidence& evidence);

// Recognizes UTF-16 and UTF-32 without a BOM, by whether the code units of the head are those of text.
std::optional<Guess> guessWide(const Evidence& evidence);

}  // namespace ucodec::detect
