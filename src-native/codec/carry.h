#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <string>
#include <vector>

#include "codec/span.h"

namespace ucodec {

// Holds the units that an engine left unread at the end of a chunk, and shows them again in front of the next one.
template <typename Unit>
class Carry {
 public:
  bool isEmpty() const { return held_.empty(); }
  size_t size() const { return held_.size(); }
  void clear() { held_.clear(); }

  // Calls `consume(units, offset, last)` on pieces of at most about `sliceSize`. The offset counts from the start of
  // `chunk`, so it is negative for held units. `consume` returns how much it read, or nothing to give up.
  template <typename Consume>
  bool feed(Span<Unit> chunk, bool last, size_t sliceSize, Consume consume) {
    size_t at = 0;
    while (!held_.empty()) {
      const Span<Unit> topUp = chunk.from(at).upTo(kTopUp);
      const int64_t offset = static_cast<int64_t>(at) - static_cast<int64_t>(held_.size());
      held_.insert(held_.end(), topUp.begin(), topUp.end());
      at += topUp.size;
      const std::optional<size_t> read =
          consume(Span<Unit>{held_.data(), held_.size()}, offset, last && at == chunk.size);
      if (!read) return giveUp();
      held_.erase(held_.begin(), held_.begin() + static_cast<ptrdiff_t>(*read));
      if (at == chunk.size) return true;
      if (held_.size() > at) continue;
      at -= held_.size();
      held_.clear();
    }
    for (;;) {
      const Span<Unit> slice = chunk.from(at).upTo(sliceSize);
      const bool isFinal = at + slice.size == chunk.size;
      const std::optional<size_t> read = consume(slice, static_cast<int64_t>(at), last && isFinal);
      if (!read) return giveUp();
      at += *read;
      if (!isFinal) continue;
      if (at < chunk.size) held_.assign(chunk.begin() + at, chunk.end());
      return true;
    }
  }

  void save(std::string& snapshot) const {
    if (!held_.empty()) snapshot.append(reinterpret_cast<const char*>(held_.data()), held_.size() * sizeof(Unit));
  }

  void restore(std::string_view snapshot) {
    held_.resize(snapshot.size() / sizeof(Unit));
    if (!held_.empty()) std::memcpy(held_.data(), snapshot.data(), held_.size() * sizeof(Unit));
  }

 private:
  static constexpr size_t kTopUp = 16;

  bool giveUp() {
    held_.clear();
    return false;
  }

  std::vector<Unit> held_;
};

}  // namespace ucodec
