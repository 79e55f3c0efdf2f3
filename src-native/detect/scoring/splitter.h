#pragma once

#include <bitset>
#include <string_view>

#include "detect/model/typography.h"
#include "detect/scoring/ideograph_runs.h"
#include "detect/scoring/transcript.h"

namespace ucodec::detect {

// Fills a transcript in: takes the words and ideographs out of each spot, and prices what lies between them.
class Transcript::Splitter {
 public:
  Splitter(Transcript& transcript, std::u16string_view text, bool ideographic);

  void readSpot(Cost noise);

 private:
  bool isIdeograph(char16_t unit) const;
  bool readPhrase();
  void readWord();
  void readIdeographs();
  void readSign();
  Cost highSignCost(Cost counted, Kind before) const;
  Cost strokeCost(Cost counted, Kind before) const;
  Cost listCost(size_t start, size_t highLetters) const;
  Cost loneCost(size_t at);

  const Letters& letters_ = Letters::get();
  const AlphabeticModel& loanWords_ = loanWordModel();
  Transcript& transcript_;
  const std::u16string_view text_;
  const bool ideographic_;
  size_t at_ = 0;
  Spot spot_{};
  Letter loneAsciiLetter_ = kNoLetter;

  // What the text has done so far, and so is likelier to do again.
  Typography typography_;
  std::bitset<256> loneLetters_;
  size_t loneIdeographs_ = 0;
  size_t loneSigns_ = 0;
  IdeographRuns ideographRuns_;
};

}  // namespace ucodec::detect
