// What calls/binding.h asks for, in Node-API. It is used directly: node-addon-api's wrappers cost as much as
// converting a short field.
#pragma once

#include "addon/instance.h"

namespace ucodec {

using Value = napi_value;

// JavaScript has thrown, or its thread is ending. The call unwinds and returns at once.
struct ScriptFailed {};

class Call {
 public:
  Call(napi_env env, napi_callback_info info) : env_(env) {
    size_t count = kMostArguments;
    void* data = nullptr;
    napi_get_cb_info(env, info, &count, arguments_, nullptr, &data);
    instance_ = static_cast<Instance*>(data);
  }

  napi_env env() const { return env_; }
  Value operator[](size_t index) const { return arguments_[index]; }
  Report& report() const { return *instance_->report; }
  Pool& pool() const { return *instance_->pool; }
  size_t longestString() const { return instance_->longestString; }

  void check(napi_status status) const {
    if (status != napi_ok) fail(status);
  }

  uint32_t integer(Value number) const {
    uint32_t bits = 0;
    check(napi_get_value_uint32(env_, number, &bits));
    return bits;
  }

  uint64_t size(Value number) const {
    int64_t size = 0;
    check(napi_get_value_int64(env_, number, &size));
    return static_cast<uint64_t>(size);
  }

  struct Array {
    uint8_t* data;
    size_t size;
    bool isShared;
  };

  // A Uint8Array. Its memory is good only until JavaScript runs again.
  Array array(Value value) const {
    void* data = nullptr;
    size_t size = 0;
    Value buffer = nullptr;
    bool isUnshared = false;
    check(napi_get_typedarray_info(env_, value, nullptr, &size, &data, &buffer, nullptr));
    check(napi_is_arraybuffer(env_, buffer, &isUnshared));
    return {static_cast<uint8_t*>(data), size, !isUnshared};
  }

  // Every input is one slice, so nothing is ever set aside.
  Slice<uint8_t> bytesFrom(Value value, uint64_t, bool runsScript, ByteOutput& copy) const {
    const Array given = array(value);
    if (!given.isShared && !runsScript) return {{given.data, given.size}, true};
    copy.append({given.data, given.size});
    return {copy.span(), true};
  }

  Slice<char16_t> textFrom(Value string, uint64_t, TextOutput& copy) const { return {text(string, copy), true}; }

  template <typename Unit>
  void setAside(Output<Unit>&) const {}

  Text text(Value string, TextOutput& copy) const {
    // A short string takes one call. Node-API ends what it copies with a NUL.
    constexpr size_t kShort = 128;
    size_t length = 0;
    check(napi_get_value_string_utf16(env_, string, copy.reserve(kShort), kShort, &length));
    if (length + 2 < kShort) return {copy.data(), length};
    check(napi_get_value_string_utf16(env_, string, nullptr, 0, &length));
    check(napi_get_value_string_utf16(env_, string, copy.reserve(length + 1), length + 1, &length));
    return {copy.data(), length};
  }

  std::string utf8(Value string) const { return Napi::String(env_, string).Utf8Value(); }
  Value fromUtf8(std::string_view text) const {
    return Napi::String::New(env_, text.empty() ? "" : text.data(), text.size());
  }

  std::optional<size_t> readLatin1(Value value, char* room, size_t size) const {
    if (napi_get_value_string_latin1(env_, value, room, size, &size) != napi_ok) return std::nullopt;
    return size;
  }

  Value number(uint64_t value) const {
    Value result = nullptr;
    check(value <= INT32_MAX ? napi_create_int32(env_, static_cast<int32_t>(value), &result)
                             : napi_create_double(env_, static_cast<double>(value), &result));
    return result;
  }

  Value latin1(std::string_view text) const {
    Value result = nullptr;
    check(napi_create_string_latin1(env_, text.empty() ? "" : text.data(), text.size(), &result));
    return result;
  }

  Value string(Text text) const {
    Value result = nullptr;
    check(napi_create_string_utf16(env_, text.size ? text.data : u"", text.size, &result));
    return result;
  }

  Value ascii(Bytes bytes) const {
    const std::string_view text(reinterpret_cast<const char*>(bytes.data), bytes.size);
    return text.size() < kShortestExternalString ? latin1(text) : longString(text);
  }

  // The text is not usable afterwards.
  Value takeString(TextOutput& text) const {
    return text.size() < kShortestExternalString ? string(text.span()) : longString(text);
  }

  void copyOutput(Value destination, Bytes bytes) const {
    const Array room = array(destination);
    const size_t size = std::min(room.size, bytes.size);
    preferHugePages(room.data, size);
    if (size > 0) std::memcpy(room.data, bytes.data, size);
  }

  Value slot(Value holder, layout::Slot slot) const {
    Value value = nullptr;
    check(napi_get_element(env_, holder, static_cast<uint32_t>(slot), &value));
    return value;
  }

  void setSlot(Value holder, layout::Slot slot, Value value) const {
    check(napi_set_element(env_, holder, static_cast<uint32_t>(slot), value));
  }

  std::u16string ask(Value holder) const {
    const Napi::HandleScope scope(env_);
    Value answer = nullptr;
    if (napi_call_function(env_, holder, slot(holder, layout::Slot::Ask), 0, nullptr, &answer) != napi_ok) {
      throw ScriptFailed();
    }
    TextOutput copy;
    const Text units = text(answer, copy);
    return {units.begin(), units.end()};
  }

 private:
  static constexpr size_t kShortestExternalString = 0xFBEE9;

  Value longString(std::string_view latin1) const;
  Value longString(TextOutput& text) const;

  [[noreturn]] void fail(napi_status status) const {
    if (status == napi_pending_exception) throw ScriptFailed();
    throw std::runtime_error("Node-API failed with status " + std::to_string(status));
  }

  napi_env env_;
  Value arguments_[kMostArguments];
  Instance* instance_;
};

struct Exports {
  Napi::Object object;
  Instance& instance;

  // Exports `Function`, such that no C++ exception leaves it.
  template <Value (*Function)(const Call&)>
  void add(const char* name) {
    const auto guarded = [](napi_env env, napi_callback_info info) -> Value {
      const Call call(env, info);
      try {
        return Function(call);
      } catch (const ScriptFailed&) {
        call.report().describe(std::runtime_error("JavaScript could not be run"));
      } catch (const std::exception& error) {
        call.report().describe(error);
      }
      return nullptr;
    };
    Value function = nullptr;
    if (napi_create_function(object.Env(), name, NAPI_AUTO_LENGTH, guarded, &instance, &function) != napi_ok) {
      throw Napi::Error::New(object.Env());
    }
    object.Set(name, function);
  }
};

}  // namespace ucodec
