// Reads what scripts/data-file/packed-tables.ts writes: tables of 16-bit units, each as runs over the tables before it.
#include "charsets/packed_table.h"

#include <mutex>

#include "charsets/data_file.h"

namespace ucodec {
namespace {

// The items of the section. A difference between two units is split into its low and its high byte.
enum Item { kRuns, kLowBytes, kHighBytes, kEntries, kFirstName };

struct Entry {
  uint32_t length, firstRun, firstDifference;
};

enum RunKind {
  // Each unit differs from the one before it by the next of the differences.
  kSteps,
  // The same, from the unit two before it, which suits 32-bit entries.
  kWideSteps,
  // Each goes on from the units two and four before it: a fill or a count, in 16 or 32 bits.
  kRamp,
  // They are in this table or an earlier one. Two numbers follow: how many tables back, and the offset there.
  kCopy,
};

// A table is packed as if this many zeros came before it.
constexpr size_t kLeadIn = 4;

// Seven bits in each byte, the low ones first.
uint32_t readNumber(const uint8_t*& next) {
  uint32_t number = 0;
  for (int shift = 0;; shift += 7) {
    number |= uint32_t{*next & 0x7Fu} << shift;
    if (*next++ < 0x80) return number;
  }
}

class Unpacker {
 public:
  std::vector<uint16_t> read(std::string_view name) {
    const std::lock_guard<std::mutex> lock(mutex_);
    for (size_t index = 0; index < sources_.size(); ++index) {
      if (section_.text(kFirstName + index) != name) continue;
      std::vector<uint16_t> units = unpack(index);
      units.erase(units.begin(), units.begin() + kLeadIn);
      return units;
    }
    return {};
  }

 private:
  const uint16_t* source(size_t index) {
    if (sources_[index].empty()) sources_[index] = unpack(index);
    return sources_[index].data();
  }

  std::vector<uint16_t> unpack(size_t index) {
    const Entry entry = section_.array<Entry>(kEntries)[index];
    const uint8_t* runs = section_.array<uint8_t>(kRuns) + entry.firstRun;
    const uint8_t* low = section_.array<uint8_t>(kLowBytes) + entry.firstDifference;
    const uint8_t* high = section_.array<uint8_t>(kHighBytes) + entry.firstDifference;
    std::vector<uint16_t> units(kLeadIn + entry.length);
    for (uint16_t* at = units.data() + kLeadIn; at < units.data() + units.size();) {
      const uint32_t head = readNumber(runs);
      const uint32_t kind = head & 3;
      const uint16_t* const end = at + (head >> 2);
      if (kind == kRamp) {
        for (; at < end; ++at) *at = static_cast<uint16_t>(2 * at[-2] - at[-4]);
      } else if (kind == kCopy) {
        const uint32_t back = readNumber(runs);
        const uint16_t* from = (back == 0 ? units.data() : source(index - back)) + readNumber(runs);
        while (at < end) *at++ = *from++;
      } else {
        const int stride = kind == kSteps ? 1 : 2;
        for (; at < end; ++at) *at = static_cast<uint16_t>(at[-stride] + *low++ + (*high++ << 8));
      }
    }
    return units;
  }

  const DataList section_ = dataSection("tables");
  std::mutex mutex_;
  // The tables that another has copied from, by index.
  std::vector<std::vector<uint16_t>> sources_ = std::vector<std::vector<uint16_t>>(section_.size() - kFirstName);
};

}  // namespace

std::vector<uint16_t> readPackedTable(std::string_view name) {
  static Unpacker& unpacker = *new Unpacker;
  return unpacker.read(name);
}

}  // namespace ucodec
