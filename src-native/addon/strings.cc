// Makes the JavaScript string for a long text.
//
// V8 gives each long string fresh pages, which takes ten times as long as decoding it. From about a million characters
// on, Node's Buffer methods make an external string in reused memory instead, which Node-API 8 cannot, so they are lent
// the text.
#include "addon/call.h"

namespace ucodec {
namespace {

// Null if the host lacks the method or external buffers.
napi_value stringFromBuffer(const Call& call, const Napi::FunctionReference& slice, const void* data, size_t size) {
  napi_value buffer = nullptr, memory = nullptr, string = nullptr;
  if (slice.IsEmpty() ||
      napi_create_external_buffer(call.env(), size, const_cast<void*>(data), nullptr, nullptr, &buffer) != napi_ok) {
    return nullptr;
  }
  call.check(napi_get_typedarray_info(call.env(), buffer, nullptr, nullptr, nullptr, &memory, nullptr));
  const napi_status status = napi_call_function(call.env(), buffer, slice.Value(), 0, nullptr, &string);
  napi_detach_arraybuffer(call.env(), memory);
  call.check(status);
  return string;
}

// Narrows the text to one byte a character, in place, if all of it is Latin-1.
bool narrow(TextOutput& text) {
  constexpr size_t kBlock = 256;
  const Text units = text.span();
  for (size_t at = 0; at < units.size; at += kBlock) {
    char16_t bits = 0;
    for (const char16_t unit : units.from(at).upTo(kBlock)) bits |= unit;
    if (bits > 0xFF) return false;
  }
  for (size_t at = 0; at < units.size; at += kBlock) {
    const Text block = units.from(at).upTo(kBlock);
    uint8_t bytes[kBlock];
    std::copy(block.begin(), block.end(), bytes);
    std::memcpy(reinterpret_cast<uint8_t*>(text.data()) + at, bytes, block.size);
  }
  return true;
}

}  // namespace

Value Call::longString(std::string_view text) const {
  const Value external = stringFromBuffer(*this, instance_->latin1Slice, text.data(), text.size());
  return external ? external : latin1(text);
}

Value Call::longString(TextOutput& text) const {
  if (narrow(text)) return longString({reinterpret_cast<const char*>(text.data()), text.size()});
  const Value external = stringFromBuffer(*this, instance_->ucs2Slice, text.data(), 2 * text.size());
  return external ? external : string(text.span());
}

}  // namespace ucodec
