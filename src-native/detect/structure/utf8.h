#pragma once

#include <optional>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// For an input with a byte above 0x7F. It may be UTF-8, or the CESU-8 that Java's modified UTF-8 is a form of.
std::optional<Guess> guessUtf8(const Evidence& evidence);

// UTF-8 with a few bad bytes, or with lines in another charset, must not be taken for certain legacy text.
void weighDamagedUtf8(const Utf8Check& utf8, Detection& detection);

}  // namespace ucodec::detect
