#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "codec/engine.h"

namespace ucodec::detect {

// Holds a stream to UTF-8. Once it is plainly something else, only the end of each block is looked at, which is
// enough to notice that a log has switched to UTF-8.
class Utf8Check {
 public:
  void write(std::string_view block);

  // The valid characters outside ASCII, counted as UTF-16 code units.
  uint64_t characters() const { return characters_; }
  // The most of them that had no fault between them.
  uint64_t longestRun() const { return longestRun_; }
  uint64_t faults() const { return faults_; }
  // Java and some databases write a surrogate pair as two sequences, and Java writes NUL as two bytes.
  uint64_t splitPairs() const { return splitPairs_; }
  bool hasOnlyJavaFaults() const { return faults_ > 0 && faults_ == javaFaults(); }
  bool endsInside() const { return !pending_.empty(); }

 private:
  void check(std::string_view slice, TextOutput& output);
  void extendRun(uint64_t characters);
  void countJavaForms(std::string_view before, std::string_view slice);
  uint64_t javaFaults() const { return 6 * splitPairs_ + 2 * longNuls_; }

  std::unique_ptr<Decoder> decoder_;
  std::string pending_;
  uint64_t characters_ = 0;
  uint64_t run_ = 0;
  uint64_t longestRun_ = 0;
  uint64_t faults_ = 0;
  uint64_t splitPairs_ = 0;
  uint64_t longNuls_ = 0;
  // The end of the block before.
  std::string tail_;
};

}  // namespace ucodec::detect
