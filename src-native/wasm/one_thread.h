// Comes before every file. libc++ leaves these out where there are no threads, but the core and ICU name them.
#pragma once

#include <mutex>

namespace std {

struct mutex {
  void lock() {}
  void unlock() {}
};

template <typename Mutex>
struct unique_lock {
  explicit unique_lock(Mutex&) {}
};

struct condition_variable {
  void wait(unique_lock<mutex>&) { __builtin_trap(); }
  void notify_all() {}
};

}  // namespace std
