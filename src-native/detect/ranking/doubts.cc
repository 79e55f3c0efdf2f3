#include "detect/ranking/doubts.h"

#include <algorithm>
#include <string>

#include "detect/evidence/bytes.h"
#include "detect/model/weights.h"

namespace ucodec::detect {

double temperatureOf(const Hypothesis& best, const Fit& fit, const Sample& sample) {
  // The costs of what is not words are rough, and their errors add up.
  const double forTables = static_cast<double>(fit.inTables + fit.inNoise) / static_cast<double>(16 + 3 * fit.inWords);
  // An accent has the ASCII letters around it to vouch for it. A few bytes of another script have nothing.
  const bool isLatin = (best.candidate->layout == Layout::SingleByte || best.candidate->layout == Layout::Accents) &&
                       best.language->alphabetic != nullptr && best.language->alphabetic->isLatin();
  const auto high = std::count_if(sample.words.bytes.begin(), sample.words.bytes.end(), isHigh);
  const double forFewBytes = isLatin ? 0 : 1 / static_cast<double>(high + 1);
  const double softness =
      weight::kSoftness + weight::kSoftnessOfTables * forTables + weight::kSoftnessOfFewBytes * forFewBytes;
  return softness / bits(4);
}

bool mayBeUnknownLanguage(const Fit& fit, bool isCommonest) {
  if (isCommonest) return fit.misfit(weight::kUnknownLetterInCommonest) > weight::kClearMisfit;
  const bool isMostlyNoise = fit.inNoise >= 3 && 3 * fit.inNoise > fit.inAll;
  const bool hasOtherAlphabet = fit.foreignInTables >= 4 && 5 * fit.foreignInTables > fit.inAll;
  const bool isMostlySigns = fit.loneSigns >= 12 && 2 * fit.loneSigns > fit.inAll;
  return isMostlySigns || fit.misfit(weight::kUnknownLetter) > weight::kClearMisfit || isMostlyNoise ||
         hasOtherAlphabet;
}

bool changesAscii(const Charset& charset, const Evidence& evidence) {
  std::string printable;
  for (char byte = '!'; byte <= '~'; ++byte) {
    if (evidence.count(byteOf(byte)) > 0 && !isAsciiLetter(byte)) printable.push_back(byte);
  }
  return decodeSample(charset, printable, 0).text != std::u16string(printable.begin(), printable.end());
}

}  // namespace ucodec::detect
