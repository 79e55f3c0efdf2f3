#pragma once

#include <string>
#include <string_view>

#include "detect/detection.h"
#include "detect/evidence.h"

namespace ucodec::detect {

// `declaredName` is the charset that the input claims to be in, or empty. It may lie, or be no charset's name.
Detection detect(std::string_view input, const Options& options, std::string_view declaredName);

// Gives the same answer for an input that comes in chunks, in constant memory. An instance serves one input,
// and one thread at a time.
class Detector {
 public:
  void write(std::string_view chunk);
  Detection end(const Options& options, std::string_view declaredName);

 private:
  Evidence evidence_;
  std::string block_;
};

}  // namespace ucodec::detect
