#include "detect/structure/utf8.h"

namespace ucodec::detect {
namespace {

// UTF-8 cut inside its only character outside ASCII is also one or two legacy letters. These bytes start what is
// usual in UTF-8, and seldom end a text in another charset.
bool endsLikeUtf8(const Evidence& evidence) {
  if (evidence.countBetween(0x80, 0xFF) > 1) return true;
  return evidence.countBetween(0xC2, 0xC3) + evidence.count(0xE2) > 0;
}

}  // namespace

std::optional<Guess> guessUtf8(const Evidence& evidence) {
  const Utf8Check& utf8 = evidence.utf8();
  if (utf8.hasOnlyJavaFaults() && evidence.countBetween(0xF0, 0xFF) == 0) {
    return Guess{"cesu-8", utf8.splitPairs() + utf8.characters() > 0 ? 0.99 : kDamagedConfidence, {}};
  }
  if (utf8.faults() > 0) return std::nullopt;
  if (utf8.characters() > 0) return Guess{"utf-8", utf8.endsInside() ? 0.99 : 1, {}};
  if (endsLikeUtf8(evidence)) return Guess{"utf-8", kDamagedConfidence, {}};
  return std::nullopt;
}

}  // namespace ucodec::detect
