// Converts a short, whole input with an engine alone. At this size the Reader or Writer around it, and the workspace,
// cost a good part of the call. Each returns undefined at any fault, and the general call then applies the policy.
#pragma once

#include "addon/call.h"
#include "calls/mode.h"
#include "codec/utf16.h"

namespace ucodec {
namespace {

// The facade passes no more units than this, so the stack has room for what any engine reserves.
constexpr size_t kLongestField = 64;

template <typename Coder>
Coder& freshEngine(const Call& call, Mode mode, std::unique_ptr<Coder> (*open)(const Charset&)) {
  std::unique_ptr<Coder>& engine = std::get<Spares<Coder>>(call.pool().spares).at(mode.charset());
  if (!engine) engine = open(charsetAt(mode.charset()));
  engine->reset();
  return *engine;
}

// The last word may overlap the one before it.
bool isAscii(Bytes bytes) {
  uint64_t bits = 0, word = 0;
  if (bytes.size < sizeof word)
    return std::all_of(bytes.begin(), bytes.end(), [](uint8_t byte) { return byte < 0x80; });
  for (size_t at = 0; at < bytes.size; at += sizeof word) {
    std::memcpy(&word, bytes.data + std::min(at, bytes.size - sizeof word), sizeof word);
    bits |= word;
  }
  return !(bits & 0x8080808080808080);
}

// decodeField(bytes, mode): string
Value decodeField(const Call& call) {
  const Mode mode(call.integer(call[1]));
  const Call::Array bytes = call.array(call[0]);
  if (bytes.isShared || bytes.size > kLongestField) return nullptr;
  char16_t room[4 * kLongestField + kOverrun];
  TextOutput text = TextOutput::over(room, std::size(room));
  Decoder& decoder = freshEngine(call, mode, openDecoder);
  if (isAscii({bytes.data, bytes.size}) && decoder.keepsAscii()) return call.ascii({bytes.data, bytes.size});
  if (decoder.decode({bytes.data, bytes.size}, text, OnFault::Stop, true).stop != Stop::InputEmpty) return nullptr;
  return text.size() > 0 && text.data()[0] == kByteOrderMark ? nullptr : call.string(text.span());
}

// encodeField(text, mode): number, with the bytes in the report
Value encodeField(const Call& call) {
  const Mode mode(call.integer(call[1]));
  // Node-API ends what it copies with a NUL.
  char16_t units[kLongestField + 2];
  size_t size = 0;
  call.check(napi_get_value_string_utf16(call.env(), call[0], units, std::size(units), &size));
  if (size > kLongestField) return nullptr;
  uint8_t room[16 * kLongestField + kOverrun];
  ByteOutput bytes = ByteOutput::over(room, std::size(room));
  Encoder& encoder = freshEngine(call, mode, openEncoder);
  if (encoder.encode({units, size}, bytes, {OnFault::Stop}, true).stop != Stop::InputEmpty) return nullptr;
  encoder.finish(bytes);
  if (bytes.size() > sizeof Report::bytes) return nullptr;
  std::memcpy(call.report().bytes, bytes.data(), bytes.size());
  return call.number(bytes.size());
}

}  // namespace
}  // namespace ucodec
