#include "detect/verdict/neighbours.h"

#include <algorithm>

namespace ucodec::detect {
namespace {

constexpr double kOddsPerFile = 6;
constexpr double kMaxOdds = 64;

bool readsAlike(const Candidate& candidate, const Charset* charset, const Evidence& evidence) {
  if (candidate.charset == charset) return true;
  const Candidate* other = findCandidate(charset);
  if (other == nullptr || !other->hasTable() || !candidate.hasTable()) return false;
  for (size_t byte = 0; byte < candidate.table.size(); ++byte) {
    if (evidence.count(static_cast<uint8_t>(byte)) > 0 && candidate.table[byte] != other->table[byte]) return false;
  }
  return true;
}

}  // namespace

double neighbourOdds(const Candidate& candidate, const std::vector<Neighbours>& neighbours, const Evidence& evidence) {
  double agreeing = 0;
  for (const auto& [encoding, count] : neighbours) {
    if (readsAlike(candidate, charsetNamed(encoding), evidence)) agreeing += count;
  }
  if (agreeing == 0) return 1;
  const auto charsets = static_cast<double>(neighbours.size());
  return std::min(1 + kOddsPerFile * agreeing / (charsets * charsets), kMaxOdds);
}

}  // namespace ucodec::detect
