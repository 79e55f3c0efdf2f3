#pragma once

#include <type_traits>

#include "addon/box.h"

namespace ucodec {

// Lends a call a Reader or Writer, in the state that the previous chunk left.
//
// Between chunks the state lives in the holder, an array of the facade's. It is a string wherever it can be, because
// the collector frees a string at once, while a finalizer has to wait for the event loop. Only ICU's state needs a box.
template <typename Stream>
class Lease final : private Substitutes {
 public:
  Lease(const Call& call, Mode mode, napi_value holder)
      : call_(call),
        mode_(mode),
        holder_(holder),
        spare_(std::get<Spares<Stream>>(call.instance().spares).at(mode.charset())) {
    if (mode.resumes()) resume();
    if (!stream_) stream_ = takeSpare();
    mode.configure(stream_->options);
    stream_->options.substitutes = this;
  }

  Lease(const Lease&) = delete;

  ~Lease() {
    if (!stream_) return;
    stream_->reset();
    spare_ = std::move(stream_);
  }

  Stream& operator*() const { return *stream_; }
  Stream* operator->() const { return stream_.get(); }

  // Keeps the state for the next chunk, and returns the mode for it.
  uint32_t end() {
    const bool keeps = !mode_.isLast() && !stream_->isAtRest();
    const uint32_t next = mode_.after(stream_->options, keeps);
    if (keeps) keep();
    return next;
  }

  void leaveText(napi_value text) const { call_.check(napi_set_element(call_.env(), holder_, kTextSlot, text)); }

 private:
  static constexpr bool kReads = std::is_same_v<Stream, Reader>;
  static constexpr uint32_t kStateSlot = kReads ? 0 : 1, kAskSlot = 2, kTextSlot = 3;

  std::unique_ptr<Stream> takeSpare() {
    return spare_ ? std::move(spare_) : std::make_unique<Stream>(charsetAt(mode_.charset()));
  }

  napi_value slot(uint32_t index) const {
    napi_value value = nullptr;
    call_.check(napi_get_element(call_.env(), holder_, index, &value));
    return value;
  }

  [[gnu::noinline]] void resume() {
    const napi_value state = slot(kStateSlot);
    char snapshot[1024];
    size_t length = 0;
    if (napi_get_value_string_latin1(call_.env(), state, snapshot, sizeof snapshot, &length) == napi_ok) {
      stream_ = takeSpare();
      stream_->restore({snapshot, length});
    } else {
      stream_ = takeFromBox<Stream>(call_, box_ = state);
    }
  }

  void keep() {
    std::string snapshot;
    if (stream_->save(snapshot)) {
      call_.check(napi_set_element(call_.env(), holder_, kStateSlot, call_.latin1(snapshot.data(), snapshot.size())));
      return;
    }
    if (!box_) call_.check(napi_set_element(call_.env(), holder_, kStateSlot, box_ = makeEmptyBox<Stream>(call_)));
    openBox<Stream>(call_, box_) = std::move(stream_);
  }

  // The facade reads the fault from the report, and returns a well-formed string or throws.
  std::u16string textFor(const Fault& fault) override {
    const Napi::HandleScope scope(call_.env());
    call_.report().describe(fault);
    napi_value answer = nullptr;
    if (napi_call_function(call_.env(), holder_, slot(kAskSlot), 0, nullptr, &answer) != napi_ok) throw ScriptFailed();
    TextOutput copy;
    const Text text = call_.text(answer, copy);
    return {text.begin(), text.end()};
  }

  const Call& call_;
  Mode mode_;
  napi_value holder_;
  napi_value box_ = nullptr;
  std::unique_ptr<Stream>& spare_;
  std::unique_ptr<Stream> stream_;
};

}  // namespace ucodec
