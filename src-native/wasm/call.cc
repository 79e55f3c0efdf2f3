#include "wasm/call.h"

namespace ucodec {
namespace {

// Linear memory never shrinks, so this is about all that an input costs. It is a multiple of Reader's and Writer's own.
constexpr size_t kSlice = 256 * 1024;

template <typename Unit, typename Copy>
Slice<Unit> copySlice(Value value, uint64_t start, size_t most, Output<Unit>& room, Copy copy) {
  const double rest = std::max(0.0, host::lengthOf(value) - static_cast<double>(start));
  const bool isFinal = rest <= most;
  const size_t size = isFinal ? static_cast<size_t>(rest) : most;
  room.truncate(0);
  Unit* units = room.reserve(size);
  if (size > 0) copy(value, static_cast<double>(start), units, size);
  return {{units, size}, isFinal};
}

const Charset& utf8Charset() {
  static const Charset& charset = *findCharset(Dialect::Web, "utf-8");
  return charset;
}

}  // namespace

Call& Call::instance() {
  static Call call;
  return call;
}

Slice<uint8_t> Call::bytesFrom(Value array, uint64_t start, bool runsScript, ByteOutput& copy) const {
  const Slice<uint8_t> slice = copySlice(array, start, kSlice, copy, host::copyBytes);
  if (runsScript && start == 0 && !slice.isFinal) host::isolate(array);
  return slice;
}

Slice<char16_t> Call::textFrom(Value string, uint64_t start, TextOutput& copy) const {
  return copySlice(string, start, kSlice, copy, host::copyText);
}

Text Call::text(Value string, TextOutput& copy) const {
  return copySlice(string, 0, SIZE_MAX, copy, host::copyText).units;
}

std::string Call::utf8(Value string) const {
  TextOutput copy;
  ByteOutput bytes;
  Writer(utf8Charset()).write(text(string, copy), true, bytes);
  return {bytes.span().begin(), bytes.span().end()};
}

Value Call::fromUtf8(std::string_view text) const {
  TextOutput units;
  Reader(utf8Charset()).read({reinterpret_cast<const uint8_t*>(text.data()), text.size()}, true, units);
  return string(units.span());
}

std::optional<size_t> Call::readLatin1(Value value, char* room, size_t size) const {
  if (!host::isString(value)) return std::nullopt;
  TextOutput copy;
  const Text units = text(value, copy).upTo(size);
  std::copy(units.begin(), units.end(), room);
  return units.size;
}

Value Call::latin1(std::string_view text) const {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  const std::u16string units(bytes, bytes + text.size());
  return string({units.data(), units.size()});
}

void Call::setAside(TextOutput& text) const {
  host::setTextAside(text.data(), text.size());
  text.truncate(0);
}

void Call::setAside(ByteOutput& bytes) const {
  if (!host::setBytesAside(bytes.data(), bytes.size())) throw std::bad_alloc();
  bytes.truncate(0);
}

std::u16string Call::ask(Value holder) const {
  TextOutput copy;
  const Text units = text(host::ask(holder), copy);
  return {units.begin(), units.end()};
}

}  // namespace ucodec
