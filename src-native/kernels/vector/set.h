// Gathers the algorithms of this folder into a kernel set.
#pragma once

#include "kernels/vector/lanes.h"
#include "kernels/vector/places.h"
// These build on the first two.
#include "kernels/vector/decode.h"
#include "kernels/vector/decode_pairs.h"
#include "kernels/vector/encode.h"

constexpr Kernels vectorSet(const char* name) {
  return {name,       kLanes,       asciiLength,  decodeSingle, decodeDouble, decodeJis, decodeShifted,
          decodeUtf8, encodeSingle, encodeDouble, encodeJis,    encodeUtf8,   copyUtf16};
}
