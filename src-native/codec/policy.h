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
  // A bad byte XX is read as the lone surrogate U+DCXX, which is written as that byte. Other faults fail.
  Escape,
};

constexpr char16_t escapeOf(uint8_t byte) { return 0xDC00 | byte; }
constexpr bool isEscape(char32_t codePoint) { return codePoint >> 8 == 0xDC; }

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
