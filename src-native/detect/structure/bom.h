#pragma once

#include <optional>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

std::optional<Guess> guessByBom(const Evidence& evidence);

}  // namespace ucodec::detect
