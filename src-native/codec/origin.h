#pragma once

#include <algorithm>

#include "codec/engine.h"

namespace ucodec {

// Says where in the input each unit of some decoded text came from. The kernels keep no such record, so it decodes the
// input again, and only when asked.
class Origin {
 public:
  // All of the text is from one place.
  explicit Origin(int64_t offset) : offset_(offset) {}

  // The text is what `decoder` is about to make of `input`.
  Origin(int64_t offset, const Decoder& decoder, Bytes input, OnFault onFault, bool last)
      : offset_(offset), decoder_(decoder.clone()), input_(input), onFault_(onFault), last_(last) {}

  // The first unit was a BOM, and is gone.
  void dropFirst() { dropped_ = 1; }

  int64_t offsetOf(int64_t unit) {
    if (decoder_) starts_ = std::exchange(decoder_, nullptr)->trace(input_, onFault_, last_);
    if (starts_.empty()) return offset_;
    const int64_t index = std::clamp<int64_t>(unit + dropped_, 0, static_cast<int64_t>(starts_.size()) - 1);
    return offset_ + starts_[static_cast<size_t>(index)];
  }

 private:
  int64_t offset_;
  std::unique_ptr<Decoder> decoder_;
  Bytes input_;
  OnFault onFault_ = OnFault::Stop;
  bool last_ = false;
  int64_t dropped_ = 0;
  std::vector<int64_t> starts_;
};

}  // namespace ucodec
