// The C++ runtime's part in exceptions and allocation, which the toolchain lacks for this target.
//
// The core throws but never catches. So a throw describes its exception in the report, and becomes a JavaScript one,
// which runs the destructors on its way out. A `catch` of a type does not link.
#include <cstdlib>
#include <new>

#include "wasm/call.h"

namespace {

// Throwing has to work without memory. One exception exists at a time.
alignas(16) char exception[128];

void* checked(void* block) {
  if (!block) throw std::bad_alloc();
  return block;
}

}  // namespace

extern "C" {

void* __cxa_allocate_exception(size_t size) noexcept {
  if (size > sizeof exception) __builtin_trap();
  return exception;
}

void __cxa_free_exception(void*) noexcept {}

// Whatever is thrown derives from std::exception alone.
[[noreturn]] void __cxa_throw(void* thrown, void*, void*) {
  auto* error = static_cast<std::exception*>(thrown);
  ucodec::Call::instance().report().describe(*error);
  error->~exception();
  ucodec::host::fail();
}

// A `catch (...)` sees no JavaScript exception, so only std::terminate comes this way.
void* __cxa_begin_catch(void*) noexcept { __builtin_trap(); }
void __cxa_end_catch() { __builtin_trap(); }
void __cxa_rethrow() { __builtin_trap(); }
void __cxa_pure_virtual() { __builtin_trap(); }

// libc's would import an environment.
char* getenv(const char*) { return nullptr; }
// libc++abi's would import a file system, to print its message.
void abort_message(const char*, ...) { __builtin_trap(); }
}

void std::terminate() noexcept { __builtin_trap(); }
void std::__throw_bad_alloc() { throw std::bad_alloc(); }
void std::__libcpp_verbose_abort(const char*, ...) { __builtin_trap(); }
const std::nothrow_t std::nothrow{};

void* operator new(size_t size) { return checked(std::malloc(size)); }
void* operator new[](size_t size) { return operator new(size); }
void* operator new(size_t size, const std::nothrow_t&) noexcept { return std::malloc(size); }
void* operator new(size_t size, std::align_val_t to) { return checked(aligned_alloc(static_cast<size_t>(to), size)); }
void operator delete(void* block) noexcept { std::free(block); }
void operator delete[](void* block) noexcept { std::free(block); }
void operator delete(void* block, std::align_val_t) noexcept { std::free(block); }
void operator delete(void* block, size_t) noexcept { std::free(block); }
void operator delete[](void* block, size_t) noexcept { std::free(block); }
void operator delete(void* block, size_t, std::align_val_t) noexcept { std::free(block); }
