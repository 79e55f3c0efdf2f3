#include "detect/sample/noise.h"

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr Cost kOddSpot = bits(14);
constexpr Cost kHighByte = bits(7.25);
constexpr Cost kInPattern = bits(1.5);
constexpr Cost kLetter = bits(5.5);
constexpr Cost kSpace = bits(1.5);
constexpr Cost kSign = bits(7);

bool countsOn(std::string_view bytes, size_t at) {
  const int step = byteOf(bytes[at]) - byteOf(bytes[at - 1]);
  return isHigh(bytes[at - 1]) && (step == 1 || step == 2);
}

Cost asciiCost(char byte) { return isAsciiLetter(byte) ? kLetter : byteOf(byte) <= ' ' ? kSpace : kSign; }

}  // namespace

bool continuesPattern(std::string_view bytes, size_t at) {
  if (at < 3) return false;
  const bool repeats = bytes[at] == bytes[at - 2] && (bytes[at] == bytes[at - 1] || bytes[at - 1] == bytes[at - 3]);
  return repeats || (countsOn(bytes, at) && countsOn(bytes, at - 1) && countsOn(bytes, at - 2));
}

Cost noiseCost(std::string_view spot) {
  Cost cost = kOddSpot;
  for (size_t at = 0; at < spot.size(); ++at) {
    cost += !isHigh(spot[at]) ? asciiCost(spot[at]) : continuesPattern(spot, at) ? kInPattern : kHighByte;
  }
  return cost;
}

Cost ebcdicNoiseCost(std::string_view spot) { return kOddSpot + kHighByte * static_cast<Cost>(spot.size()); }

}  // namespace ucodec::detect
