#pragma once

#include <bitset>
#include <string_view>

#include "detect/scoring/drawing.h"
#include "detect/scoring/ideograph_runs.h"
#include "detect/scoring/reading.h"
#include "detect/scoring/signs.h"

namespace ucodec::detect {

// Fills a reading in: takes the words and ideographs out of each spot, and prices what lies between them.
class Reading::Splitter {
 public:
  Splitter(Reading& reading, std::u16string_view text, bool ideographic);

  void readSpot(Cost noise);

 private:
  bool isIdeograph(char16_t unit) const;
  Cost enter(const Sign& sign);
  bool readPhrase();
  void readWord();
  void readIdeographs();
  void readSign();
  Cost listCost(size_t start, size_t highLetters) const;
  Cost loneCost(size_t at);

  const Letters& letters_ = Letters::get();
  const Signs& signs_ = Signs::get();
  const AlphabeticModel& loanWords_ = loanWordModel();
  Reading& reading_;
  const std::u16string_view text_;
  const bool ideographic_;
  size_t at_ = 0;
  Spot spot_{};
  const Sign* previous_ = nullptr;
  Letter loneAsciiLetter_ = kNoLetter;

  // What the text has done so far, and so is likelier to do again.
  bool isShouting_ = false;
  std::bitset<256> loneLetters_;
  std::bitset<256> familiar_;
  Drawing drawing_;
  IdeographRuns ideographRuns_;
};

}  // namespace ucodec::detect
