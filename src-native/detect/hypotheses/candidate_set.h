#pragma once

#include <deque>
#include <vector>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/hypotheses/hypothesis.h"
#include "detect/hypotheses/leanings.h"
#include "detect/sample/sample.h"

namespace ucodec::detect {

// The hypotheses that are worth scoring for one input, each at its prior.
class CandidateSet {
 public:
  CandidateSet(const Evidence& evidence, const Sample& sample, const Hints& hints);

  // Starts over with the hypotheses of the shortlist and those of the second list. The shortlist
  // goes by how often letters are used, so it misjudges what is not prose.
  // False if there was no shortlist.
  bool widen(const Sample& sample);

  std::vector<Hypothesis> hypotheses;
  // The charset that the input declares, if it can be in it.
  const Charset* declared = nullptr;
  // The same for the charset in the name of its file.
  std::string named;

 private:
  void addPointedTo();
  void weighDeclaration();
  void weighName();
  void favour(std::string_view name, const Charset& charset, Cost advantage);
  bool has(const Charset& charset) const;
  void addUses(const Candidate& candidate, Cost extra);
  void addUse(const Candidate& candidate, Candidate::Use use, Cost extra);
  void addAsked(Candidate asked);

  const Hints& hints_;
  Leanings leanings_;
  std::vector<Hypothesis> shortlist_;
  // A deque, because hypotheses point into it.
  std::deque<Candidate> brought_;
};

}  // namespace ucodec::detect
