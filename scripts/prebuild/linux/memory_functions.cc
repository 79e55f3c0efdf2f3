// On arm64 libc++ needs Zig's runtime, whose plain loops would then stand in for libc's memory functions. These hidden
// definitions outrank its weak ones, and pass each call on to libc.
#ifdef __aarch64__
#include <dlfcn.h>
#include <stddef.h>

namespace {

void* (*libcMemcpy)(void*, const void*, size_t);
void* (*libcMemmove)(void*, const void*, size_t);
void* (*libcMemset)(void*, int, size_t);
int (*libcMemcmp)(const void*, const void*, size_t);

template <typename Function>
void find(Function& function, const char* name) {
  function = reinterpret_cast<Function>(dlsym(RTLD_DEFAULT, name));
}

// The priority puts it before every other constructor, libc++'s included.
__attribute__((constructor(1))) void findAll() {
  find(libcMemcpy, "memcpy");
  find(libcMemmove, "memmove");
  find(libcMemset, "memset");
  find(libcMemcmp, "memcmp");
}

}  // namespace

extern "C" {
void* memcpy(void* to, const void* from, size_t size) { return libcMemcpy(to, from, size); }
void* memmove(void* to, const void* from, size_t size) { return libcMemmove(to, from, size); }
void* memset(void* to, int byte, size_t size) { return libcMemset(to, byte, size); }
int memcmp(const void* left, const void* right, size_t size) { return libcMemcmp(left, right, size); }
int bcmp(const void* left, const void* right, size_t size) { return libcMemcmp(left, right, size); }
}
#endif
