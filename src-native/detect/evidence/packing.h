// Turns evidence into bytes and back, so that JavaScript can hold it as plain data. A class lists its fields once, in
// `visit`, for both ways. The bytes are good only for the build that wrote them.
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace ucodec::detect {

class Packer {
 public:
  template <typename... Fields>
  void operator()(Fields&... fields) {
    (add(fields), ...);
  }

  std::string bytes;

 private:
  template <typename CandidateSet>
  void add(CandidateSet& field) {
    if constexpr (std::is_trivially_copyable_v<CandidateSet>) {
      bytes.append(reinterpret_cast<const char*>(&field), sizeof field);
    } else {
      field.visit(*this);
    }
  }

  void add(std::string& text) {
    addCount(text.size());
    bytes.append(text);
  }

  template <typename Item>
  void add(std::vector<Item>& items) {
    addCount(items.size());
    for (Item& item : items) add(item);
  }

  void addCount(size_t size) {
    auto count = static_cast<uint32_t>(size);
    add(count);
  }
};

class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  template <typename... Fields>
  void operator()(Fields&... fields) {
    (fill(fields), ...);
  }

 private:
  template <typename CandidateSet>
  void fill(CandidateSet& field) {
    if constexpr (std::is_trivially_copyable_v<CandidateSet>) {
      std::memcpy(&field, take(sizeof field).data(), sizeof field);
    } else {
      field.visit(*this);
    }
  }

  void fill(std::string& text) { text = take(takeCount()); }

  template <typename Item>
  void fill(std::vector<Item>& items) {
    for (size_t count = takeCount(); count > 0; --count) fill(items.emplace_back());
  }

  size_t takeCount() {
    uint32_t count = 0;
    fill(count);
    return count;
  }

  std::string_view take(size_t size) {
    if (size > rest_.size()) throw std::invalid_argument("The evidence is damaged");
    const std::string_view part = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return part;
  }

  std::string_view rest_;
};

}  // namespace ucodec::detect
