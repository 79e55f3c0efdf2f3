#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "codec/engine.h"

namespace ucodec::detect {

// Holds a stream to UTF-8. Once it is plainly something else, only the end of each block is looked at, so
// the counts are then too low.
class Utf8Check {
 public:
  void write(std::string_view block);

  // The valid characters outside ASCII, counted as UTF-16 code units.
  uint64_t characters() const { return characters_; }
  uint64_t faults() const { return faults_; }
  // Java and some databases write a surrogate pair as two sequences, and Java writes NUL as two bytes.
  uint64_t splitPairs() const { return splitPairs_; }
  bool hasOnlyJavaFaults() const { return faults_ > 0 && faults_ == javaFaults(); }
  bool endsInside() const { return !pending_.empty(); }
  bool isValid() const { return faults_ == 0 && !endsInside(); }
  // Whether it is UTF-8 with a few bad bytes. No legacy text comes near this share.
  bool isMostlyValid() const { return characters_ >= 3 * faults_ + 3 || splitPairs_ * 12 > faults_; }

  template <typename Visitor>
  void visit(Visitor& visitor) {
    visitor(pending_, characters_, faults_, splitPairs_, longNuls_);
  }

 private:
  void check(std::string_view slice, Decoder& decoder, TextOutput& output);
  void countJavaForms(std::string_view before, std::string_view slice);
  uint64_t javaFaults() const { return 6 * splitPairs_ + 2 * longNuls_; }

  std::string pending_;
  uint64_t characters_ = 0;
  uint64_t faults_ = 0;
  uint64_t splitPairs_ = 0;
  uint64_t longNuls_ = 0;
  // The end of the block before.
  std::string tail_;
};

}  // namespace ucodec::detect
