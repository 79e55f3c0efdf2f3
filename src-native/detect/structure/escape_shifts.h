#pragma once

#include <optional>
#include <string_view>

#include "detect/detection.h"

namespace ucodec::detect {

// Recognizes ISO 2022 and HZ in the shifted lines of a 7-bit input. Terminal logs and templates have their
// escapes by accident, so what is shifted must read as the language, or be well formed.
std::optional<Guess> guessShifted(std::string_view lines);

}  // namespace ucodec::detect
