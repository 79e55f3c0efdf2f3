#pragma once

#include <type_traits>

#include "calls/mode.h"
#include "calls/workspace.h"

namespace ucodec {

// A call takes a box's content out while it works, so that nothing can use it twice at once.
template <typename Content>
std::unique_ptr<Content> takeFromBox(const Call& call, Value box) {
  std::unique_ptr<Content> content = std::move(openBox<Content>(call, box));
  if (!content) throw std::logic_error("The stream is in use");
  return content;
}

// Lends a call a Reader or Writer, in the state that the previous chunk left.
//
// Between chunks the state lives in the holder, an array of the facade's. It is a string wherever it can be, because
// the collector frees a string at once, while a finalizer has to wait for the event loop. Only ICU's state needs a box.
template <typename Stream>
class Lease final : private Substitutes {
 public:
  Lease(const Workspace& space, Mode mode, Value holder)
      : space_(space),
        call_(space.call()),
        mode_(mode),
        holder_(holder),
        spare_(std::get<Spares<Stream>>(call_.pool().spares).at(mode.charset())) {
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

  // Keeps the state for the next chunk, and reports the mode for it.
  void end() {
    const bool keeps = !mode_.isLast() && !stream_->isAtRest();
    call_.report().set(kReads ? Word::ReadMode : Word::WriteMode, mode_.after(stream_->options, keeps));
    if (keeps) keep();
  }

 private:
  static constexpr bool kReads = std::is_same_v<Stream, Reader>;
  static constexpr layout::Slot kStateSlot = kReads ? layout::Slot::ReadState : layout::Slot::WriteState;

  std::unique_ptr<Stream> takeSpare() {
    return spare_ ? std::move(spare_) : std::make_unique<Stream>(charsetAt(mode_.charset()));
  }

  [[gnu::noinline]] void resume() {
    const Value state = call_.slot(holder_, kStateSlot);
    char snapshot[1024];
    if (const std::optional<size_t> length = call_.readLatin1(state, snapshot, sizeof snapshot)) {
      stream_ = takeSpare();
      stream_->restore({snapshot, *length});
    } else {
      stream_ = takeFromBox<Stream>(call_, box_ = state);
    }
  }

  void keep() {
    std::string snapshot;
    if (stream_->save(snapshot)) return call_.setSlot(holder_, kStateSlot, call_.latin1(snapshot));
    if (box_ == Value{}) call_.setSlot(holder_, kStateSlot, box_ = makeEmptyBox<Stream>(call_));
    openBox<Stream>(call_, box_) = std::move(stream_);
  }

  // The facade reads the fault from the report, and returns a well-formed string or throws.
  std::u16string textFor(const Fault& fault) override {
    space_.describe(fault);
    return call_.ask(holder_);
  }

  const Workspace& space_;
  const Call& call_;
  Mode mode_;
  Value holder_;
  Value box_{};
  std::unique_ptr<Stream>& spare_;
  std::unique_ptr<Stream> stream_;
};

}  // namespace ucodec
