// Stands in for charsets/table_source.cc. scripts/wasm/small.ts has read each table out of the full edition.
#include "charsets/packed_table.h"
#include "charsets/table_source.h"
#include "codec/span.h"

namespace ucodec {

// A table is the count of its stretches, then each of them, and then the first unit of each meaning. A stretch is of
// consecutive codes whose meanings differ in that unit alone.
void loadMappings(const Record& record, CodeMap& map) {
  struct Stretch {
    uint16_t codeLength, codeHigh, codeLow, count, plane, second;
  };
  const std::vector<uint16_t> table = readPackedTable(record.word("packed"));
  const Span<Stretch> stretches{reinterpret_cast<const Stretch*>(&table.at(1)), table[0]};
  const auto* unit = reinterpret_cast<const uint16_t*>(stretches.end());
  for (const Stretch& stretch : stretches) {
    const Code first = makeCode(uint32_t{stretch.codeHigh} << 16 | stretch.codeLow, stretch.codeLength);
    for (Code code = first; code < first + stretch.count; ++code, ++unit) {
      if (*unit != kNoUnit) map.set(code, {char32_t{stretch.plane} << 16 | *unit, stretch.second});
    }
  }
}

}  // namespace ucodec
