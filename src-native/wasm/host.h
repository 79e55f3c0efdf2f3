// What the module imports, from lib/backend/wasm/host.ts. Any of it may throw: a JavaScript exception runs the
// destructors of the frames that it passes.
#pragma once

#include <cstddef>
#include <cstdint>

namespace ucodec {

// A place in the running call's list of values, which starts with undefined and then the arguments.
enum class Value : uint32_t {};

class Call;

}  // namespace ucodec

#define UCODEC_IMPORT(name) __attribute__((import_module("host"), import_name(#name))) name
#define UCODEC_EXPORT(name) __attribute__((export_name(#name))) name

namespace ucodec::host {

double UCODEC_IMPORT(numberOf)(Value number);
// Of a string or a Uint8Array.
double UCODEC_IMPORT(lengthOf)(Value value);
bool UCODEC_IMPORT(isString)(Value value);
void UCODEC_IMPORT(copyText)(Value string, double start, char16_t* to, size_t size);
void UCODEC_IMPORT(copyBytes)(Value array, double start, uint8_t* to, size_t size);
// Makes the value a copy that no callback can change.
void UCODEC_IMPORT(isolate)(Value array);

Value UCODEC_IMPORT(newNumber)(double number);
Value UCODEC_IMPORT(newString)(const char16_t* units, size_t size);
Value UCODEC_IMPORT(newAscii)(const uint8_t* bytes, size_t size);
Value UCODEC_IMPORT(newBox)(void* address);
// Null for another value.
void* UCODEC_IMPORT(addressOf)(Value box);

void UCODEC_IMPORT(setTextAside)(const char16_t* units, size_t size);
Value UCODEC_IMPORT(takeText)(const char16_t* end, size_t size);
// False if there is no memory for them.
bool UCODEC_IMPORT(setBytesAside)(const uint8_t* bytes, size_t size);
void UCODEC_IMPORT(copyOutput)(Value destination, const uint8_t* end, size_t size);

Value UCODEC_IMPORT(slot)(Value holder, uint32_t slot);
void UCODEC_IMPORT(setSlot)(Value holder, uint32_t slot, Value value);
// The answer is good until the next one.
Value UCODEC_IMPORT(ask)(Value holder);

// A section of the generated data, as a Uint8Array.
Value UCODEC_IMPORT(readSection)(const char* name, size_t size);

void UCODEC_IMPORT(addCall)(const char* name, size_t size, Value (*function)(const Call&));
// Unwinds the running call, which then returns undefined.
[[noreturn]] void UCODEC_IMPORT(fail)();

}  // namespace ucodec::host
