// The layout of a .cnv file is described in ICU's ucnvmbcs.h.
#include "charsets/encoding_half.h"

#include <bitset>
#include <cstddef>
#include <cstring>

namespace ucodec {
namespace {

constexpr size_t kStaticDataSize = 100;

struct Header {
  uint32_t version, stateCount, fallbackCount, unitsAt, stagesAt, resultsAt, flags, resultsSize;
};

enum Output : uint8_t { kSingle = 0, kThree = 2, kFour = 3, kThreeEuc = 8, kFourEuc = 9, kExtensionOnly = 14 };
enum Action : uint8_t { kDirect = 0, kIndexed = 4, kIndexedPair = 5 };

// Walks the decoder's state machine, and XORs each code into the result that encodes its character.
class Restorer {
 public:
  Restorer(uint8_t* start, const Header& header)
      : output_(static_cast<Output>(header.flags & 0xFF)),
        width_(output_ == kFour ? 4 : 2 + (output_ == kThree || output_ == kFourEuc)),
        states_(start + sizeof header),
        units_(reinterpret_cast<const uint16_t*>(start + header.unitsAt)),
        stages_(reinterpret_cast<const uint16_t*>(start + header.stagesAt)),
        results_(start + header.resultsAt) {}

  // Starts from each state that a character can start in.
  void restore() {
    std::bitset<128> walked;
    while (walked != starts_) {
      uint32_t state = 0;
      while (walked[state] || !starts_[state]) ++state;
      walked[state] = true;
      walk(state, 0, 0, 1);
    }
  }

 private:
  void walk(uint32_t state, uint32_t prefix, uint32_t offset, int length) {
    for (uint32_t byte = 0; byte < 256; ++byte) {
      uint32_t entry;
      std::memcpy(&entry, states_ + sizeof entry * (256 * state + byte), sizeof entry);
      const uint32_t code = prefix << 8 | byte, next = entry >> 24 & 0x7F, action = entry >> 20 & 0xF;
      if (entry >> 31 == 0) {
        // GB 18030 has a million codes that are computed, and all of them start with a pair that ends in a digit.
        if (length != 2 || byte > 0x39) walk(next, code, offset + (entry & 0xFFFFFF), length + 1);
        continue;
      }
      starts_[next] = true;
      if (action == kDirect) toggle(code, entry & 0xFFFF);
      if (action != kIndexed && action != kIndexedPair) continue;
      const uint16_t* unit = units_ + offset + (entry & 0xFFFF);
      if (unit[0] < (action == kIndexed ? 0xFFFE : 0xD800)) {
        toggle(code, unit[0]);
      } else if (action == kIndexedPair && unit[0] < 0xDC00) {
        toggle(code, (uint32_t{unit[0]} << 10) + unit[1] - 0x35FDC00);
      } else if (action == kIndexedPair && unit[0] == 0xE000) {
        toggle(code, unit[1]);
      }
    }
  }

  // EUC's longest codes are stored without their first byte, and with a bit cleared to say which it was.
  uint32_t stored(uint32_t code) const {
    if (output_ == kSingle) return 0xF00 | code;
    if (output_ == kThreeEuc && code > 0xFFFF) return code & (code > 0x8EFFFF ? 0xFF7F : 0x7FFF);
    if (output_ == kFourEuc && code > 0xFFFFFF) return code & (code > 0x8EFFFFFF ? 0xFF7FFF : 0x7FFFFF);
    return code;
  }

  void toggle(uint32_t code, uint32_t codePoint) {
    const size_t block = stages_[codePoint >> 10] + (codePoint >> 4 & 0x3F);
    const size_t place = (output_ == kSingle ? stages_[block] : 16 * stages_[2 * block]) + (codePoint & 0xF);
    uint8_t* result = results_ + width_ * place;
    const uint32_t bytes = stored(code);
    // Results of three bytes are big-endian.
    for (size_t at = 0; at < width_; ++at) result[at] ^= static_cast<uint8_t>(bytes >> 8 * (width_ == 3 ? 2 - at : at));
  }

  const Output output_;
  const size_t width_;
  const uint8_t* const states_;
  const uint16_t* const units_;
  const uint16_t* const stages_;
  uint8_t* const results_;
  std::bitset<128> starts_{1};
};

}  // namespace

void restoreEncodingHalf(uint16_t* file) {
  uint8_t* const start = reinterpret_cast<uint8_t*>(file) + file[0] + kStaticDataSize;
  Header header;
  std::memcpy(&header, start, sizeof header);
  if ((header.version & 0xFF) == 4 && (header.flags & 0xFF) != kExtensionOnly) Restorer(start, header).restore();
}

}  // namespace ucodec
