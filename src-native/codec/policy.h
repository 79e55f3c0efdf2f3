// What happens to input that cannot be converted.
#pragma once

#include <string>

#include "codec/engine.h"

namespace ucodec {

enum class Policy : uint8_t {
  Replace,
  Fail,
  Skip,
  Ask,
  // When decoding: skips, but fails on input that ends inside a character, as iconv does.
  SkipWhole,
  // When encoding: a decimal character reference.
  Html,
};

struct Fault {
  Stop kind = Stop::InputEmpty;
  // In units of the input, from the start of the chunk; negative if it started in an earlier one.
  int64_t offset = 0;
  // The input at fault: bytes when decoding, a code point when encoding.
  std::string bytes;
  char32_t codePoint = 0;
};

// Answers for Policy::Ask. If it throws, the stream has to be reset.
class Substitutes {
 public:
  virtual std::u16string textFor(const Fault& fault) = 0;

 protected:
  ~Substitutes() = default;
};

inline OnFault onFaultOf(Policy policy) {
  if (policy == Policy::Replace) return OnFault::Replace;
  if (policy == Policy::Html) return OnFault::Html;
  return policy == Policy::Skip || policy == Policy::SkipWhole ? OnFault::Skip : OnFault::Stop;
}

}  // namespace ucodec
