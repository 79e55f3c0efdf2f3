// One integer tells a call which charset and options to use, and comes back with what the call changed.
// lib/backend/index.ts has the same layout.
#pragma once

#include "charsets/catalogue.h"
#include "codec/reader.h"
#include "codec/writer.h"

namespace ucodec {

class Mode {
 public:
  explicit Mode(uint32_t bits) : bits_(bits) {}

  size_t charset() const { return bits_ & 0xFFF; }
  Policy policy() const { return static_cast<Policy>(bits_ >> 12 & 7); }
  bool isLast() const { return bits_ & kLast; }

  // The holder has the state that the previous chunk left.
  bool resumes() const { return bits_ & kResumes; }

  // Only the verdict is wanted, or the length.
  bool discards() const { return bits_ & kDiscards; }

  void configure(ReadOptions& options) const {
    options = {};
    options.policy = policy();
    options.stripsBom = bits_ & kBom;
  }

  void configure(WriteOptions& options) const {
    options = {policy(), nullptr, static_cast<Transliteration>(bits_ >> 17 & 3),
               static_cast<BomWriting>(bits_ >> 15 & 3)};
  }

  uint32_t after(const ReadOptions& options, bool kept) const {
    return withState(options.stripsBom, kept) | (options.sawBom ? kSawBom : 0);
  }

  uint32_t after(const WriteOptions& options, bool kept) const {
    return withState(static_cast<uint32_t>(options.bom), kept);
  }

 private:
  static constexpr uint32_t kBom = 3 << 15, kLast = 1 << 19, kResumes = 1 << 20, kSawBom = 1 << 21, kDiscards = 1 << 22;

  uint32_t withState(uint32_t bom, bool kept) const {
    return (bits_ & ~(kBom | kLast | kResumes | kSawBom)) | bom << 15 | (kept ? kResumes : 0);
  }

  uint32_t bits_;
};

}  // namespace ucodec
