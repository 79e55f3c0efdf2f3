// The calls that JavaScript makes exist once, in this folder. A binding includes all.h after it has defined:
//
//   Value                           a JavaScript value, good until the call returns; Value{} is undefined
//   makeEmptyBox<Content>(call)     an object that owns a Content, and frees it when it is collected
//   openBox<Content>(call, box)     the std::unique_ptr<Content> in it
//   Call, with
//     [index]                       an argument
//     report(), pool(), longestString()
//     integer(value), size(value)   a number's value
//     text(value, copy)             all of a string
//     utf8(value), fromUtf8(text)   the same as a std::string, and back
//     textFrom(value, start, copy)  a slice of it, as long as the binding likes
//     bytesFrom(value, start, runsScript, copy)   the same of a Uint8Array, in memory that nothing else changes
//     setAside(output)              empties a buffer between slices, into the front of the result
//     number(n), latin1(bytes), ascii(bytes), string(text), takeString(output)   make a value
//     copyOutput(destination, bytes)   fills a Uint8Array with the previous call's result, which ends in `bytes`
//     slot(holder, slot), setSlot(holder, slot, value), ask(holder)
//     readLatin1(value, room, size) the length of a short string that it has copied, or nothing for another value
//
// Any of them may throw. So may a call: its binding describes the exception in the report, and returns undefined.
#pragma once

#include <optional>

#include "calls/pool.h"
#include "calls/report.h"

namespace ucodec {

constexpr size_t kMostArguments = 5;

template <typename Unit>
struct Slice {
  Span<Unit> units;
  bool isFinal;
};

}  // namespace ucodec
