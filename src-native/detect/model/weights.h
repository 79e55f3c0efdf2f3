#pragma once

#include "detect/model/cost.h"

// The numbers that cannot be counted, such as the worth of a rule. scripts/detect/fit/ chooses them by the detector's
// own mistakes on the tuning part of the corpus, in a build where they are variables.
namespace ucodec::detect::weight {

#ifdef UCODEC_FITTING
#define WEIGHT(name, value) inline Cost name = bits(value);
#else
#define WEIGHT(name, value) inline constexpr Cost name = bits(value);
#endif
#include "detect/model/weights.inc"
#undef WEIGHT

}  // namespace ucodec::detect::weight
