#include "detect/ranking/neighbours.h"

#include <algorithm>
#include <cmath>

#include "detect/model/typography.h"

namespace ucodec::detect {
namespace {

constexpr double kOddsPerFile = 6;
constexpr double kMaxOdds = 64;
// The stray file in a folder of Chinese, Japanese or Korean is a Western one, whose accents stand inside words. A word
// of ideographs that stands apart has no such rival, so the odds are raised to this power for it.
constexpr double kPowerForIdeographs = 1.6;

bool readsAlike(const Candidate& candidate, const Charset* other, const Evidence& evidence, const Sample& sample) {
  if (other == nullptr) return false;
  if (candidate.charset == other) return true;
  if (!candidate.hasTable()) {
    const Decoded decoded = decodeSample(*other, sample.words.bytes, 0);
    return decoded.faults == 0 && decoded.text == decodeSample(*candidate.charset, sample.words.bytes, 0).text;
  }
  const Candidate* known = findCandidate(other);
  if (known == nullptr || !known->hasTable()) return false;
  for (size_t byte = 0; byte < candidate.table.size(); ++byte) {
    if (evidence.count(static_cast<uint8_t>(byte)) > 0 && candidate.table[byte] != known->table[byte]) return false;
  }
  return true;
}

bool hasWordOfIdeographs(const Candidate& candidate, const Sample& sample) {
  if (candidate.hasTable()) return false;
  size_t run = 0;
  Kind before = Kind::Space;
  for (const char16_t unit : decodeSample(*candidate.charset, sample.words.bytes, 0).text) {
    const Kind kind = Typography::kindOf(unit);
    if (kind == Kind::Ideograph && unit < 0xFF00) {
      ++run;
    } else if (run >= 2 && before != Kind::Letter && kind != Kind::Letter) {
      return true;
    } else {
      run = 0;
      before = kind;
    }
  }
  return run >= 2 && before != Kind::Letter;
}

}  // namespace

double neighbourOdds(const Candidate& candidate, const std::vector<Neighbours>& neighbours, const Evidence& evidence,
                     const Sample& sample) {
  double agreeing = 0;
  for (const auto& [encoding, count] : neighbours) {
    if (readsAlike(candidate, charsetNamed(encoding), evidence, sample)) agreeing += count;
  }
  if (agreeing == 0) return 1;
  const auto charsets = static_cast<double>(neighbours.size());
  const double odds = std::min(1 + kOddsPerFile * agreeing / (charsets * charsets), kMaxOdds);
  return hasWordOfIdeographs(candidate, sample) ? std::pow(odds, kPowerForIdeographs) : odds;
}

}  // namespace ucodec::detect
