#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace ucodec {

// Unpacks a table of the data file's "tables" section. It is empty if there is none of that name.
std::vector<uint16_t> readPackedTable(std::string_view name);

}  // namespace ucodec
