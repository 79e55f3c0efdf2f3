#pragma once

#include <stdexcept>

#include "codec/carry.h"
#include "codec/policy.h"
#include "codec/round_trip.h"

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

  bool isAtRest() const { return carry_.isEmpty() && recent_.empty() && engine_->isAtRest(); }

  void reset() {
    engine_->reset();
    carry_.clear();
    recent_.clear();
  }

  // False if the state is more than plain bytes, so that the stream itself has to be kept.
  bool save(std::string& snapshot) const {
    if (!engine_->save(snapshot)) return false;
    snapshot.push_back(static_cast<char>(recent_.size()));
    snapshot.append(reinterpret_cast<const char*>(recent_.data()), recent_.size() * sizeof(char16_t));
    carry_.save(snapshot);
    return true;
  }

  void restore(std::string_view snapshot) {
    engine_->restore(snapshot);
    if (snapshot.empty()) throw std::invalid_argument("The stream's state is damaged");
    recent_.resize(static_cast<uint8_t>(snapshot[0]));
    snapshot.remove_prefix(1);
    snapshot.remove_prefix(snapshot.copy(reinterpret_cast<char*>(recent_.data()), recent_.size() * sizeof(char16_t)));
    carry_.restore(snapshot);
  }

 protected:
  Stream(const Charset& charset, std::unique_ptr<Coder> engine) : charset_(&charset), engine_(std::move(engine)) {}
  Stream(const Stream& other)
      : charset_(other.charset_),
        engine_(other.engine_->clone()),
        carry_(other.carry_),
        recent_(other.recent_),
        roundTrip_(other.roundTrip_) {}
  Stream& operator=(Stream&&) = default;
  ~Stream() = default;

  RoundTrip& roundTrip() {
    if (!roundTrip_) roundTrip_ = std::make_shared<RoundTrip>(*charset_);
    return *roundTrip_;
  }

  // Adds to `recent_`, and keeps its last `count` units.
  void remember(Text text, size_t count) {
    recent_.append(text.end() - std::min(text.size, count), text.end());
    recent_.erase(0, recent_.size() - std::min(recent_.size(), count));
  }

  const Charset* charset_;
  std::unique_ptr<Coder> engine_;
  Carry<Unit> carry_;
  // The end of the text so far, under the options that check round trips, since a character may join those before it.
  std::u16string recent_;
  Fault fault_;
  size_t passedFaults_ = 0;

 private:
  std::shared_ptr<RoundTrip> roundTrip_;
};

}  // namespace ucodec
