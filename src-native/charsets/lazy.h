#pragma once

#include <atomic>
#include <memory>
#include <mutex>

namespace ucodec {

// A value that is built on first use, by one thread. A build that throws is tried again by the next use.
//
// The value is never destroyed: threads may still be converting while the process runs its exit handlers.
template <typename Value>
class Lazy {
 public:
  template <typename Build>
  const Value& get(Build build) const {
    const Value* value = value_.load(std::memory_order_acquire);
    return value ? *value : buildOnce(build);
  }

 private:
  template <typename Build>
  [[gnu::noinline]] const Value& buildOnce(Build build) const {
    const std::lock_guard<std::mutex> lock(building());
    if (!value_.load(std::memory_order_relaxed)) {
      std::unique_ptr<Value> built = build();
      value_.store(built.release(), std::memory_order_release);
    }
    return *value_.load(std::memory_order_relaxed);
  }

  // One lock for each kind of value, so a build may use values of other kinds only.
  static std::mutex& building() {
    static std::mutex& mutex = *new std::mutex;
    return mutex;
  }

  mutable std::atomic<const Value*> value_{nullptr};
};

}  // namespace ucodec
