#pragma once

#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// Whether the NULs and controls of an input that is not UTF-16 or UTF-32 are too many for text.
bool isBinary(const Evidence& evidence);

}  // namespace ucodec::detect
