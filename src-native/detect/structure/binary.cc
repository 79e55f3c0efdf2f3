#include "detect/structure/binary.h"

#include <algorithm>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr uint64_t kShortestWithNul = 64;

// The controls other than NUL that text has no use for. Bell, backspace, escape, the shifts, DOS's end of file
// and the field separators do turn up.
uint64_t strayControls(const Evidence& evidence) {
  return evidence.countBetween(0x01, 0x06) + evidence.countBetween(0x10, 0x19) + evidence.count(0x7F);
}

// Whether nearly all of them are of one value, in text that has lines: that value parts its fields.
bool haveOneValue(uint64_t controls, const Evidence& evidence) {
  uint64_t most = 0;
  for (uint8_t byte = 0x01; byte <= 0x19; byte = byte == 0x06 ? 0x10 : byte + 1)
    most = std::max(most, evidence.count(byte));
  return most * 10 >= controls * 9 && most * 3 <= evidence.size() && evidence.count('\n') > 0;
}

}  // namespace

bool isBinary(const Evidence& evidence) {
  // A PDF may be all text, but it counts its own bytes.
  if (startsWith(evidence.head(), "%PDF-")) return true;
  const uint64_t size = evidence.size() - evidence.trailingNuls();
  const uint64_t nuls = evidence.count(0) - evidence.trailingNuls();
  const bool isStrayNul = nuls == 1 && size >= kShortestWithNul && strayControls(evidence) == 0;
  if ((nuls * 1000 > size && !isStrayNul) || (size < 4 && evidence.trailingNuls() > 0)) return true;
  if (evidence.looksLikeEbcdic() || (evidence.mayBeEbcdic() && !evidence.excerpts().empty())) return false;
  const uint64_t controls = strayControls(evidence);
  if (haveOneValue(controls, evidence)) return false;
  // Valid UTF-8 is seldom an accident, so it is allowed more of them.
  return evidence.utf8().faults() == 0 ? controls * 4 > size : controls > 1 && controls * 32 > size;
}

}  // namespace ucodec::detect
