#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "charsets/charset.h"

namespace ucodec::detect {

// Null when the default dialect does not have the name.
const Charset* charsetNamed(std::string_view name);

struct Decoded {
  // Has U+FFFD for each invalid sequence, and nothing for one that the end cuts short.
  std::u16string text;
  size_t faults = 0;
  bool endsInside = false;
};

// Stops early at the fault after `maxFaults`.
Decoded decodeSample(const Charset& charset, std::string_view bytes, size_t maxFaults);

// What each byte stands for, with U+FFFD for none.
using ByteTable = std::array<char16_t, 256>;

// False, leaving `table` undefined, unless the charset has one byte to a character.
bool readByteTable(const Charset& charset, ByteTable& table);

}  // namespace ucodec::detect
