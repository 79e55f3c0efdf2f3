#pragma once

#include <string>
#include <string_view>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

Detection detect(std::string_view input, const Hints& hints);

// Gives the same answer for an input that comes in chunks, in constant memory. An instance serves one input,
// and one thread at a time.
class Detector {
 public:
  void write(std::string_view chunk);
  Detection end(const Hints& hints);

 private:
  Evidence evidence_;
  std::string block_;
};

}  // namespace ucodec::detect
