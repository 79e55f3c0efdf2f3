#pragma once

#include <cstdint>
#include <string_view>

namespace ucodec::detect {

// The byte above 0x7F that parts each of the first lines into as many fields as the first, or 0.
uint8_t findSeparator(std::string_view head);

}  // namespace ucodec::detect
