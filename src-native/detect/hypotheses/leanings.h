#pragma once

#include <vector>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/hypotheses/repertoire.h"
#include "detect/sample/sample.h"

namespace ucodec::detect {

// What speaks for or against a language or a system before any charset has read the sample.
class Leanings {
 public:
  Leanings(const Evidence& evidence, const Sample& sample, const NameLeanings& name);

  // What the words that are all ASCII have against a language.
  Cost ofAsciiWords(size_t language) const { return asciiWords_[language]; }

  // All that speaks against a language in a charset, besides its prior.
  Cost against(const Candidate& candidate, size_t language) const {
    const Cost ofSystem = bySystem_[static_cast<size_t>(candidate.system)];
    const Cost ofLayout = candidate.layout == Layout::SingleByte ? ofSingleBytes_ : 0;
    return ofSystem + ofLayout + byName_[language] + (candidate.layout == Layout::Ebcdic ? 0 : asciiWords_[language]);
  }

 private:
  void weighLoneLetters(const Sample& sample);
  void weighLineEnds(const Evidence& evidence);
  void weighName(const NameLeanings& name);

  std::vector<Cost> asciiWords_;
  std::vector<Cost> byName_;
  std::array<Cost, kSystemCount> bySystem_{};
  Cost ofSingleBytes_ = 0;
};

}  // namespace ucodec::detect
