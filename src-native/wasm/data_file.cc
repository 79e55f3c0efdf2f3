// Stands in for charsets/data_file.cc, and has JavaScript inflate each section when it is first asked for.
#include "charsets/data_file.h"

#include <string>
#include <utility>
#include <vector>

#include "wasm/host.h"

ucodec::DataList ucodec::dataSection(std::string_view name) {
  static std::vector<std::pair<std::string, std::vector<uint8_t>>> inflated;
  for (const auto& [known, bytes] : inflated) {
    if (known == name) return DataList(bytes.data());
  }
  const Value section = host::readSection(name.data(), name.size());
  std::vector<uint8_t> bytes(static_cast<size_t>(host::lengthOf(section)));
  host::copyBytes(section, 0, bytes.data(), bytes.size());
  return DataList(inflated.emplace_back(name, std::move(bytes)).second.data());
}
