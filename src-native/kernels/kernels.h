// A kernel converts a run of plain, valid characters from the start of its input, and leaves the rest to the engine
// that called it. It may stop early, even at once, but only between two characters.
//
// Kernels never read past their input. They may write up to kOverrun bytes of garbage past the room that the whole
// input would need.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ucodec {

constexpr size_t kOverrun = 256;

// In a decoding table: the code is not simply one UTF-16 unit.
constexpr char16_t kNoUnit = 0xFFFF;

struct Run {
  size_t read;
  size_t written;
};

// A set of bytes from at most 8 of the 16 rows, which two shuffles can test. A byte is in it if the entries for its two
// digits share a bit.
struct ByteSet {
  uint8_t rowBits[16];
  uint8_t columns[16];
};

// The two halves of each byte's unit.
struct ByteToUnit {
  alignas(64) uint8_t low[256];
  alignas(64) uint8_t high[256];
  bool keepsAscii;

  // By row of 16 bytes: but for the exceptions, a unit's low half is its byte plus `step`, and its high half is `high`.
  struct Ranges {
    uint8_t step[16];
    uint8_t high[16];
    ByteSet exceptions;
  } ranges{};
  // Whether exceptions are likely to be rare in a text.
  bool hasRanges = false;

  // Call it once the fields above `ranges` are set.
  void findRanges();
};

// ASCII bytes that stand for something else, such as the yen sign of strict Shift_JIS. An unused place holds 0x80.
struct OddAscii {
  uint8_t first = 0x80;
  uint8_t second = 0x80;
};

// Every byte from 0x80 on leads a pair, except firstSingle to lastSingle. Here and below, `units` is indexed by
// the code: a single byte, or a pair with its lead byte high.
struct PairToUnit {
  const char16_t* units;
  uint8_t firstSingle;
  uint8_t lastSingle;
  OddAscii odd;
};

// `bytes` is indexed by unit and holds 0 where there is no byte; U+0000 is byte 0. `pages` are the blocks of 128 units
// that hold most of what is not kept as ASCII, each given by its first unit.
struct UnitToByte {
  static constexpr size_t kPages = 3;
  const uint8_t* bytes;
  char16_t pages[kPages];
  bool keepsAscii;

  // For a unit with this high half and one of these low ones, the byte is the low half plus `step`.
  struct Range {
    uint8_t high;
    ByteSet lows;
    uint8_t step;
  } range{};
  // Whether it is likely to hold nearly all of a text that is not ASCII.
  bool hasRange = false;

  // Call it once the fields above `range` are set.
  void findRange();
};

// `codes` is indexed by unit. A value below 0x100 is not a pair.
struct UnitToPair {
  const uint16_t* codes;
  OddAscii odd;
};

// Where an ISO-2022-JP stream stands.
struct JisShift {
  bool inKanji;
  bool afterEscape;
};

// Pairs between shift-out and shift-in, and single bytes outside. ISO 2022 has seven bits and ASCII
// outside, leaves its escapes to the engine, and has `units` in EUC form.
struct ShiftedToUnit {
  const char16_t* units;
  bool isIso2022;
};

struct Kernels {
  const char* name;
  // It takes nothing from an input of fewer units.
  size_t shortestRun;

  // Unlike the others, this one is exact.
  size_t (*asciiLength)(const uint8_t* in, size_t size);

  Run (*decodeSingle)(const uint8_t* in, size_t size, char16_t* out, const ByteToUnit& map);
  Run (*decodeDouble)(const uint8_t* in, size_t size, char16_t* out, const PairToUnit& map);
  // ASCII and JIS X 0208, with ESC ( B and ESC $ B between them. `units` is in EUC form.
  Run (*decodeJis)(const uint8_t* in, size_t size, char16_t* out, const char16_t* units, JisShift& shift);
  Run (*decodeShifted)(const uint8_t* in, size_t size, char16_t* out, ShiftedToUnit map, bool& inPairs);
  // Sequences of up to three bytes.
  Run (*decodeUtf8)(const uint8_t* in, size_t size, char16_t* out);

  Run (*encodeSingle)(const char16_t* in, size_t size, uint8_t* out, const UnitToByte& map);
  Run (*encodeDouble)(const char16_t* in, size_t size, uint8_t* out, const UnitToPair& map);
  Run (*encodeJis)(const char16_t* in, size_t size, uint8_t* out, const uint16_t* codes, bool& inKanji);
  Run (*encodeUtf8)(const char16_t* in, size_t size, uint8_t* out);

  // Copies units that are not surrogates, and returns how many. Either side may be big-endian.
  size_t (*copyUtf16)(const void* in, size_t units, void* out, bool fromBigEndian, bool toBigEndian);
};

// The sets that this processor can run, fastest first.
std::vector<const Kernels*> supportedKernels();

// The set in use: the one that UCODEC_KERNEL names if it is supported, and else the fastest.
const Kernels& kernels();

// For tests that compare the sets within one process. It affects the decoders and encoders opened afterwards.
void useKernels(const Kernels& set);

}  // namespace ucodec
