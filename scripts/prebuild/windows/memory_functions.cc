// Zig's runtime has weak versions of these that move one byte at a time, and the linker finds them first. Naming their
// import pointers brings in the C runtime's, which then win.
extern "C" {
extern void *__imp_memcpy, *__imp_memmove, *__imp_memset, *__imp_memcmp;
void* const* ucodecMemoryFunctions[] = {&__imp_memcpy, &__imp_memmove, &__imp_memset, &__imp_memcmp};
}
