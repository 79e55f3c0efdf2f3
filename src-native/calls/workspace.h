#pragma once

#include "calls/binding.h"

namespace ucodec {

// The buffers of one call, and how far it has come through its input, the first argument.
class Workspace {
 public:
  // A call that may run JavaScript can be re-entered, so it works in buffers of its own.
  Workspace(const Call& call, bool runsScript) : call_(call), shared_(call.pool().scratch), used_(&shared_) {
    if (runsScript) used_ = &*(own_ = std::make_unique<Scratch>());
    Scratch::trim(used_->output);
  }

  Workspace(const Workspace&) = delete;

  ~Workspace() {
    Scratch::trim(used_->text);
    Scratch::trim(used_->input);
    if (!keepsOutput_) Scratch::trim(used_->output);
  }

  Scratch* operator->() const { return used_; }
  const Call& call() const { return call_; }

  // Where the present slice starts.
  uint64_t position() const { return position_; }

  Slice<uint8_t> bytes() const { return call_.bytesFrom(call_[0], position_, own_ != nullptr, used_->input); }
  Slice<char16_t> text() const { return call_.textFrom(call_[0], position_, used_->text); }

  // Goes on to the next slice. A short output stays, since a result that fits in the report is read from there.
  void advance(size_t units, bool discards = false) {
    position_ += units;
    if (used_->output.size() <= sizeof(Report::bytes)) return;
    earlierOutput_ += used_->output.size();
    discards ? used_->output.truncate(0) : call_.setAside(used_->output);
  }

  uint64_t outputLength() const { return earlierOutput_ + used_->output.size(); }

  void describe(const Fault& fault) const { call_.report().describe(fault, position_); }

  // Leaves the output for `take`.
  void keepOutput() {
    if (own_) shared_.output = std::move(own_->output);
    keepsOutput_ = true;
  }

 private:
  const Call& call_;
  Scratch& shared_;
  std::unique_ptr<Scratch> own_;
  Scratch* used_;
  uint64_t position_ = 0;
  uint64_t earlierOutput_ = 0;
  bool keepsOutput_ = false;
};

}  // namespace ucodec
