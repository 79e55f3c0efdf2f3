#include "detect/ranking/named_table.h"

#include <algorithm>

#include "detect/hypotheses/repertoire.h"
#include "detect/model/typography.h"

namespace ucodec::detect {
namespace {

constexpr size_t kFewestLetters = 8;
constexpr double kConfidence = 0.95;

}  // namespace

void preferNamedForTable(const std::string& named, const Fit& fit, const Evidence& evidence, const Sample& sample,
                         Detection& detection) {
  if (2 * (fit.inTables + fit.inNoise) < fit.inAll || sample.separator != 0) return;
  const Candidate candidate = candidateFor(named, *charsetNamed(named));
  if (candidate.layout != Layout::SingleByte) return;
  std::string bytes;
  size_t letters = 0;
  for (size_t byte = 0x80; byte < 0x100; ++byte) {
    if (evidence.count(static_cast<uint8_t>(byte)) == 0) continue;
    if (Typography::isMeaningless(candidate.table[byte])) return;
    bytes.push_back(static_cast<char>(byte));
    letters += Typography::kindOf(candidate.table[byte]) == Kind::Letter;
  }
  if (letters < kFewestLetters || 3 * letters < bytes.size()) return;

  const std::u16string text = decodeSample(*candidate.charset, bytes, 0).text;
  const auto readsAlike = [&](const Guess& guess) {
    return decodeSample(*charsetNamed(guess.encoding), bytes, 0).text == text;
  };
  std::vector<Guess>& guesses = detection.guesses;
  if (readsAlike(guesses.front()) && guesses.front().confidence >= kConfidence) return;
  const auto count = guesses.size();
  guesses.erase(std::remove_if(guesses.begin(), guesses.end(), readsAlike), guesses.end());
  for (Guess& guess : guesses) guess.confidence *= 1 - kConfidence;
  guesses.insert(guesses.begin(), {named, kConfidence, {}});
  if (guesses.size() > std::max<size_t>(count, 2)) guesses.pop_back();
}

}  // namespace ucodec::detect
