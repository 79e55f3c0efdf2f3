// The generated data: the catalogue, the detector's model, and for the prebuilds ICU's tables. No binary holds any of
// it. scripts/data-file/ lays it out in named sections, ready to be used where it lies.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ucodec {

// A view of a list of items: a count, and the offset and size of each. The items last as long as the process.
class DataList {
 public:
  explicit DataList(const void* start) : head_(static_cast<const uint32_t*>(start)) {}

  size_t size() const { return head_[0]; }

  std::string_view text(size_t item) const { return {array<char>(item), lengthOf<char>(item)}; }

  template <typename Element>
  const Element* array(size_t item) const {
    return reinterpret_cast<const Element*>(reinterpret_cast<const char*>(head_) + head_[1 + 2 * item]);
  }

  template <typename Element>
  size_t lengthOf(size_t item) const {
    return head_[2 + 2 * item] / sizeof(Element);
  }

 private:
  const uint32_t* head_;
};

// An addon maps prebuilds/ucodec.dat, and throws if that is missing or is not whole. WebAssembly has each section
// inflated when it is first asked for. This searches a list, so keep the answer.
DataList dataSection(std::string_view name);

}  // namespace ucodec
