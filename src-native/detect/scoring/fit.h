#pragma once

#include <cstddef>

#include "detect/model/cost.h"

namespace ucodec::detect {

// What kind of evidence the best hypothesis rests on.
struct Fit {
  // What its words that are not ASCII cost, and how many letters and word ends they have.
  Cost spelling = 0;
  size_t letters = 0;
  // How much dearer its ideographs are than those of prose.
  Cost oddIdeographs = 0;
  // How many characters outside ASCII it reads in words, and in tables: of letters, ideographs or signs.
  size_t inWords = 0;
  size_t inTables = 0;
  // Of the latter, the lone letters that its language lacks.
  size_t foreignInTables = 0;
  // Of the same, the signs that stand alone.
  size_t loneSigns = 0;
  // How many it can make no sense of, and how many there are.
  size_t inNoise = 0;
  size_t inAll = 0;

  // How much dearer those words are than at `perLetter`.
  Cost misfit(Cost perLetter) const { return spelling - perLetter * static_cast<Cost>(letters); }
  bool isProse() const {
    if (inWords == 0 && inAll > 2) return false;
    return 4 * (inTables + inNoise) <= inWords + 8 && misfit(bits(4.25)) <= bits(12) && oddIdeographs <= 0;
  }
};

}  // namespace ucodec::detect
