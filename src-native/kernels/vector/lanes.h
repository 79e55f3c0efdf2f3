// The headers of this folder hold each vector algorithm once. An instruction set's file includes them inside its own
// namespace, after it has defined:
//
//   kLanes, Lanes                 the number of bytes in a register, and a vector of that many uint8_t
//   topBits, equalBits, atLeastBits      one bit for each lane that passes a test
//   spread(bits)                  the reverse: 0xFF in each lane whose bit is set, and zero in the others
//   lookUp16(table, index)        table[index] in each lane, for an index below 16
//   lookUp128(table, index)       table[index & 0x7F] in each lane
//   kLookUpIsCheap                whether that costs less than a branch around it
//   loadUnits(in, low, high)      splits kLanes UTF-16 units into their two bytes
//   storeUnits(low, high, out)    joins them
//   storeChosenUnits(low, high, chosen, out)                       the same for the chosen lanes, without gaps
//   storeLaneNumbers(chosen, start, out)                           start plus the number of each
//   storePairs(first, second, hasSecond, out)                      one or two bytes for each lane, without gaps
//   storeTriples(first, second, third, hasSecond, hasThird, out)   one to three
//
// This header adds what needs no particular instruction.
#pragma once

// Bit n speaks of lane n.
using Bits = uint64_t;

constexpr Bits kAllLanes = ~Bits{0} >> (64 - kLanes);

inline Lanes load(const void* in) {
  Lanes lanes;
  std::memcpy(&lanes, in, sizeof lanes);
  return lanes;
}

inline void store(Lanes lanes, void* out) { std::memcpy(out, &lanes, sizeof lanes); }

inline size_t countOf(Bits bits) { return static_cast<size_t>(__builtin_popcountll(bits)); }

inline size_t firstOf(Bits bits) { return static_cast<size_t>(__builtin_ctzll(bits)); }

inline Bits nonAsciiBits(Lanes low, Lanes high) { return equalBits((low & 0x80) | high, 0) ^ kAllLanes; }

// Zero in each lane whose byte is not in the set.
inline Lanes membersOf(const ByteSet& set, Lanes bytes) {
  return lookUp16(set.rowBits, bytes >> 4) & lookUp16(set.columns, bytes & 0x0F);
}

inline Bits surrogateBits(Lanes high) { return equalBits(high & 0xF8, 0xD8); }

inline Lanes isOdd(Lanes lanes, OddAscii odd) {
  return reinterpret_cast<Lanes>((lanes == odd.first) | (lanes == odd.second));
}

// Shift-out and shift-in, which ISO-2022-JP does not allow.
inline Bits shiftBits(Lanes lanes) { return equalBits(lanes | 1, 0x0F); }
