#pragma once

#include <optional>
#include <string_view>

#include "detect/detection.h"

namespace ucodec::detect {

// Recognizes UTF-16 and UTF-32 without a BOM, by whether the code units of `head` are those of text.
std::optional<Guess> guessWide(std::string_view head);

}  // namespace ucodec::detect
