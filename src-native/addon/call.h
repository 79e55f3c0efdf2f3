// A call from JavaScript on the hot path. It uses Node-API directly: node-addon-api's wrappers cost as much as
// converting a short field.
#pragma once

#include "addon/instance.h"
#include "addon/mode.h"

namespace ucodec {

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
  Instance& instance() const { return *instance_; }
  Report& report() const { return *instance_->report; }
  napi_value operator[](size_t index) const { return arguments_[index]; }

  void check(napi_status status) const {
    if (status != napi_ok) fail(status);
  }

  Mode mode(size_t index) const {
    uint32_t bits = 0;
    check(napi_get_value_uint32(env_, arguments_[index], &bits));
    return Mode(bits);
  }

  struct Array {
    uint8_t* data;
    size_t size;
    bool isShared;
  };

  // A Uint8Array. Its memory is good only until JavaScript runs again.
  Array array(size_t index) const {
    void* data = nullptr;
    size_t size = 0;
    napi_value buffer = nullptr;
    bool isUnshared = false;
    check(napi_get_typedarray_info(env_, arguments_[index], nullptr, &size, &data, &buffer, nullptr));
    check(napi_is_arraybuffer(env_, buffer, &isUnshared));
    return {static_cast<uint8_t*>(data), size, !isUnshared};
  }

  // Bytes that stay as they are: copied if another thread or, with `runsScript`, this one could change them.
  Bytes bytes(size_t index, bool runsScript, ByteOutput& copy) const {
    const Array given = array(index);
    if (!given.isShared && !runsScript) return {given.data, given.size};
    copy.append({given.data, given.size});
    return copy.span();
  }

  Text text(napi_value string, TextOutput& copy) const {
    // A short string takes one call. Node-API ends what it copies with a NUL.
    constexpr size_t kShort = 128;
    size_t length = 0;
    check(napi_get_value_string_utf16(env_, string, copy.reserve(kShort), kShort, &length));
    if (length + 2 < kShort) return {copy.data(), length};
    check(napi_get_value_string_utf16(env_, string, nullptr, 0, &length));
    check(napi_get_value_string_utf16(env_, string, copy.reserve(length + 1), length + 1, &length));
    return {copy.data(), length};
  }

  napi_value number(size_t value) const {
    napi_value result = nullptr;
    check(value <= INT32_MAX ? napi_create_int32(env_, static_cast<int32_t>(value), &result)
                             : napi_create_double(env_, static_cast<double>(value), &result));
    return result;
  }

  napi_value latin1(const void* data, size_t size) const {
    napi_value result = nullptr;
    check(napi_create_string_latin1(env_, size ? static_cast<const char*>(data) : "", size, &result));
    return result;
  }

  napi_value string(Text text) const {
    napi_value result = nullptr;
    check(napi_create_string_utf16(env_, text.size ? text.data : u"", text.size, &result));
    return result;
  }

 private:
  static constexpr size_t kMostArguments = 4;

  [[noreturn]] void fail(napi_status status) const {
    if (status == napi_pending_exception) throw ScriptFailed();
    throw std::runtime_error("Node-API failed with status " + std::to_string(status));
  }

  napi_env env_;
  napi_value arguments_[kMostArguments];
  Instance* instance_;
};

// Exports `Function`, such that no C++ exception leaves it.
template <napi_value (*Function)(const Call&)>
void exportCall(Napi::Object exports, const char* name, Instance& instance) {
  const auto guarded = [](napi_env env, napi_callback_info info) -> napi_value {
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
  napi_value function = nullptr;
  if (napi_create_function(exports.Env(), name, NAPI_AUTO_LENGTH, guarded, &instance, &function) != napi_ok) {
    throw Napi::Error::New(exports.Env());
  }
  exports.Set(name, function);
}

}  // namespace ucodec
