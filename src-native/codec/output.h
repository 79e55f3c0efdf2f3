#pragma once

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <utility>

#include "codec/huge_pages.h"
#include "codec/span.h"
#include "kernels/kernels.h"

namespace ucodec {

// A growing buffer that engines write into through a raw pointer. It starts on a cache line, for the kernels' sake.
template <typename Unit>
class Output {
 public:
  Output() = default;
  Output(Output&& other) noexcept { swap(other); }
  Output& operator=(Output&& other) noexcept {
    swap(other);
    return *this;
  }

  // Writes into memory that is someone else's. If it needs more than that, it moves to memory of its own.
  static Output over(Unit* memory, size_t capacity) {
    Output output;
    output.data_ = memory;
    output.capacity_ = capacity;
    return output;
  }

  Unit* data() const { return data_; }
  size_t size() const { return size_; }
  size_t capacity() const { return capacity_; }
  Span<Unit> span() const { return {data_, size_}; }

  // Returns the end, with room there for `units` and for what a kernel or a closing escape may write past them.
  Unit* reserve(size_t units) {
    if (capacity_ - size_ < units + kOverrun) grow(size_ + units + kOverrun);
    return data_ + size_;
  }

  void endAt(const Unit* end) { size_ = static_cast<size_t>(end - data_); }
  void truncate(size_t size) { size_ = size; }

  void append(Span<Unit> units) { endAt(std::copy(units.begin(), units.end(), reserve(units.size))); }

  void erase(size_t at) {
    std::memmove(data_ + at, data_ + at + 1, (size_ - at - 1) * sizeof(Unit));
    --size_;
  }

  void release() { Output().swap(*this); }

 private:
  static constexpr size_t kAlignment = 64;

  struct Free {
    void operator()(void* block) const { std::free(block); }
  };

  void swap(Output& other) noexcept {
    block_.swap(other.block_);
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  // realloc moves a large block's pages without copying them, but keeps no alignment.
  [[gnu::noinline]] void grow(size_t needed) {
    const size_t capacity = std::max(needed, capacity_ + capacity_ / 2);
    const Unit* const lent = block_ ? nullptr : data_;
    const size_t oldPadding = lent ? 0 : static_cast<size_t>(reinterpret_cast<char*>(data_) - block_.get());
    char* block = static_cast<char*>(std::realloc(block_.get(), capacity * sizeof(Unit) + kAlignment));
    if (!block) throw std::bad_alloc();
    static_cast<void>(block_.release());
    block_.reset(block);
    preferHugePages(block, capacity * sizeof(Unit) + kAlignment);
    const size_t padding = (kAlignment - reinterpret_cast<uintptr_t>(block) % kAlignment) % kAlignment;
    const void* const content = lent ? static_cast<const void*>(lent) : block + oldPadding;
    if (content != block + padding) std::memmove(block + padding, content, size_ * sizeof(Unit));
    data_ = reinterpret_cast<Unit*>(block + padding);
    capacity_ = capacity;
  }

  std::unique_ptr<char, Free> block_;
  Unit* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

using ByteOutput = Output<uint8_t>;
using TextOutput = Output<char16_t>;

}  // namespace ucodec
