// A call for small.ts, which links it to the full edition.
#include "charsets/table_source.h"
#include "wasm/call.h"

namespace ucodec {
namespace {

// listMappings(index): a line for each code, of its length, its value and its two code points
Value listMappings(const Call& call) {
  CodeMap map;
  loadMappings(charsetAt(call.integer(call[0])).record(), map);
  std::string lines;
  map.forEach([&](Code code, Meaning meaning) {
    const uint32_t numbers[] = {static_cast<uint32_t>(lengthOf(code)), static_cast<uint32_t>(code), meaning.first,
                                meaning.second};
    for (const uint32_t number : numbers) lines += std::to_string(number) + ' ';
    lines.back() = '\n';
  });
  return call.fromUtf8(lines);
}

[[gnu::constructor]] void addListMappings() {
  constexpr std::string_view kName = "listMappings";
  host::addCall(kName.data(), kName.size(), listMappings);
}

}  // namespace
}  // namespace ucodec
