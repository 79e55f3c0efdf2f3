// A native object that JavaScript keeps between calls. The box frees what it still holds when it is collected.
#pragma once

#include <memory>

#include "addon/call.h"

namespace ucodec {

// Differs for each type, and between two copies of the addon in one process.
template <typename Content>
napi_type_tag boxTag() {
  static char unique;
  return {0x75636F6465635F31, reinterpret_cast<uintptr_t>(&unique)};
}

template <typename Content>
std::unique_ptr<Content>& openBox(const Call& call, napi_value box) {
  const napi_type_tag tag = boxTag<Content>();
  bool isOurs = false;
  void* content = nullptr;
  call.check(napi_check_object_type_tag(call.env(), box, &tag, &isOurs));
  if (!isOurs) throw std::invalid_argument("The stream's state is damaged");
  call.check(napi_unwrap(call.env(), box, &content));
  return *static_cast<std::unique_ptr<Content>*>(content);
}

template <typename Content>
napi_value makeEmptyBox(const Call& call) {
  using Slot = std::unique_ptr<Content>;
  // About what an ICU converter holds. Without it the collector would see no reason to free dropped streams.
  static constexpr int64_t kWeight = 4096;
  const auto destroy = [](napi_env env, void* slot, void*) {
    std::unique_ptr<Slot>(static_cast<Slot*>(slot)).reset();
    int64_t total = 0;
    napi_adjust_external_memory(env, -kWeight, &total);
  };
  const napi_type_tag tag = boxTag<Content>();
  auto slot = std::make_unique<Slot>();
  napi_value box = nullptr;
  call.check(napi_create_object(call.env(), &box));
  call.check(napi_wrap(call.env(), box, slot.get(), destroy, nullptr, nullptr));
  static_cast<void>(slot.release());
  int64_t total = 0;
  napi_adjust_external_memory(call.env(), kWeight, &total);
  call.check(napi_type_tag_object(call.env(), box, &tag));
  return box;
}

}  // namespace ucodec
