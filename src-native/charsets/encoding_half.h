#pragma once

#include <cstdint>

namespace ucodec {

// Half of an ICU conversion table says for encoding what the other half says for decoding, so the data file leaves it
// out. This restores it in an unpacked .cnv file, by the steps that scripts/data-file/encoding-half.ts took to clear
// it.
void restoreEncodingHalf(uint16_t* file);

}  // namespace ucodec
