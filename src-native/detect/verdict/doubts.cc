#include "detect/verdict/doubts.h"

#include <algorithm>
#include <string>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

// The model takes words for independent, so it is too sure. Chosen on held-out text.
constexpr double kTemperature = 1.25;

// Prose costs about 3.3 bits a letter in its own language, and a list of names about 4.
constexpr Cost kUnknownLetter = bits(4.3);
constexpr Cost kClearMisfit = bits(12);
// Most of the languages that the model lacks are written in windows-1252, so that answer needs less to stand.
constexpr Cost kUnknownLetterInCommonest = bits(4.6);

}  // namespace

double temperatureOf(const Hypothesis& best, const Fit& fit, const Sample& sample) {
  // The costs of what is not words are rough, and their errors add up.
  const double forTables = static_cast<double>(fit.inTables + fit.inNoise) / static_cast<double>(16 + 3 * fit.inWords);
  // An accent has the ASCII letters around it to vouch for it. A few bytes of another script have nothing.
  const bool isLatin = best.candidate->layout == Layout::SingleByte && best.language->alphabetic->isLatin();
  const auto high = std::count_if(sample.words.bytes.begin(), sample.words.bytes.end(), isHigh);
  const double forFewBytes = isLatin ? 0 : 2 / static_cast<double>(high + 1);
  return kTemperature * (1 + forTables + forFewBytes);
}

bool mayBeUnknownLanguage(const Fit& fit, bool isCommonest) {
  if (isCommonest) return fit.misfit(kUnknownLetterInCommonest) > kClearMisfit;
  const bool isMostlyNoise = fit.inNoise >= 3 && 3 * fit.inNoise > fit.inAll;
  const bool hasOtherAlphabet = fit.foreignInTables >= 4 && 5 * fit.foreignInTables > fit.inAll;
  return fit.misfit(kUnknownLetter) > kClearMisfit || isMostlyNoise || hasOtherAlphabet;
}

bool changesAscii(const Charset& charset, const Evidence& evidence) {
  std::string printable;
  for (char byte = '!'; byte <= '~'; ++byte) {
    if (evidence.count(byteOf(byte)) > 0 && !isAsciiLetter(byte)) printable.push_back(byte);
  }
  return decodeSample(charset, printable, 0).text != std::u16string(printable.begin(), printable.end());
}

}  // namespace ucodec::detect
