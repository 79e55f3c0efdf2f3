#pragma once

#include <cstring>
#include <stdexcept>
#include <type_traits>

#include "codec/engine.h"

namespace ucodec {

struct NoState {
  uint8_t unused = 0;
};

// After a kernel stops, the engine's own logic takes this many units before the kernel is tried again.
constexpr size_t kScalarStretch = 64;

// Implements Stateful and `clone` for an engine whose whole state is `State`, at rest when default-constructed.
template <typename Self, typename Interface, typename State>
class PlainState : public Interface {
  static_assert(std::has_unique_object_representations_v<State>, "A state is compared and saved as bytes");

 public:
  void reset() final { state = State(); }

  bool isAtRest() const final {
    const State rest;
    return std::memcmp(&state, &rest, sizeof state) == 0;
  }

  bool save(std::string& snapshot) const final {
    snapshot.append(reinterpret_cast<const char*>(&state), sizeof state);
    return true;
  }

  void restore(std::string_view& snapshot) final {
    if (snapshot.size() < sizeof state) throw std::invalid_argument("The stream's state is damaged");
    std::memcpy(&state, snapshot.data(), sizeof state);
    snapshot.remove_prefix(sizeof state);
  }

  std::unique_ptr<Interface> clone() const final { return std::make_unique<Self>(static_cast<const Self&>(*this)); }

 protected:
  Self& self() { return static_cast<Self&>(*this); }

  State state;
  const Kernels* kernels_ = &kernels();
};

}  // namespace ucodec
