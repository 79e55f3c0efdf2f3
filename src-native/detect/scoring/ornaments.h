#pragma once

#include <cstddef>
#include <string_view>

#include "detect/model/cost.h"
#include "detect/model/typography.h"

// Those who had no box characters drew with signs. The corpus has too little of such art to count it.
namespace ucodec::detect {

// What it costs to start drawing with `unit`, or `kImpossible` if it is no ornament.
Cost ornamentCost(char16_t unit);

// The same for `text[at]` among its neighbours.
Cost ornamentCost(std::u16string_view text, size_t at, Typography::Use use);

}  // namespace ucodec::detect
