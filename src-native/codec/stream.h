#pragma once

#include "codec/carry.h"
#include "codec/policy.h"

namespace ucodec {

// The state that Reader and Writer keep between chunks: an engine, and the input that it has not read yet.
template <typename Coder, typename Unit>
class Stream {
 public:
  const Charset& charset() const { return *charset_; }

  // Why the last chunk failed.
  const Fault& fault() const { return fault_; }

  // How many faults the policy has dealt with since this was last called.
  size_t takePassedFaults() { return std::exchange(passedFaults_, 0); }

  size_t pendingUnits() const { return carry_.size(); }

  bool isAtRest() const { return carry_.isEmpty() && engine_->isAtRest(); }

  void reset() {
    engine_->reset();
    carry_.clear();
  }

  // False if the state is more than plain bytes, so that the stream itself has to be kept.
  bool save(std::string& snapshot) const {
    if (!engine_->save(snapshot)) return false;
    carry_.save(snapshot);
    return true;
  }

  void restore(std::string_view snapshot) {
    engine_->restore(snapshot);
    carry_.restore(snapshot);
  }

 protected:
  Stream(const Charset& charset, std::unique_ptr<Coder> engine) : charset_(&charset), engine_(std::move(engine)) {}
  Stream(const Stream& other) : charset_(other.charset_), engine_(other.engine_->clone()), carry_(other.carry_) {}
  Stream& operator=(Stream&&) = default;
  ~Stream() = default;

  const Charset* charset_;
  std::unique_ptr<Coder> engine_;
  Carry<Unit> carry_;
  Fault fault_;
  size_t passedFaults_ = 0;
};

}  // namespace ucodec
