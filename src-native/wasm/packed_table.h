#pragma once

#include <string_view>
#include <vector>

#include "wasm/host.h"

namespace ucodec {

// Has JavaScript unpack a table. It is empty if there is none of that name.
inline std::vector<uint16_t> readPackedTable(std::string_view name) {
  const Value table = host::readTable(name.data(), name.size());
  if (table == Value{}) return {};
  std::vector<uint16_t> units(static_cast<size_t>(host::lengthOf(table)) / 2);
  host::copyBytes(table, 0, reinterpret_cast<uint8_t*>(units.data()), 2 * units.size());
  return units;
}

}  // namespace ucodec
