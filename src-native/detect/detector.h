#pragma once

#include <string>
#include <string_view>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/mixture/mixture.h"

namespace ucodec::detect {

// `named` is the charset that the user says the input is in, or null. It counts only in the search for a mixture.
Findings examine(const Evidence& evidence, const Hints& hints, const Charset* named);

Detection detect(std::string_view input, const Hints& hints);

// Gives the same evidence for an input in any chunks, in constant memory. An instance serves one input, and one thread
// at a time.
class EvidenceCollector {
 public:
  void write(std::string_view chunk);
  // Of what has been written so far.
  Evidence evidence() const;

 private:
  Evidence evidence_;
  std::string block_;
};

}  // namespace ucodec::detect
