#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "detect/evidence/lines.h"

namespace ucodec::detect {

// The most promising of the lines that have what looks like UTF-8.
struct Lookalikes {
  struct Entry {
    Line line;
    uint32_t promise = 0;
    uint32_t hash = 0;

    template <typename Visitor>
    void visit(Visitor& visitor) {
      visitor(line, promise, hash);
    }
  };

  // The most promising first.
  std::vector<Entry> entries;
  // About how many different ones the input has. Each was a chance for legacy text to look like UTF-8.
  uint32_t chances = 0;

  template <typename Visitor>
  void visit(Visitor& visitor) {
    visitor(entries, chances);
  }
};

// Lines with bytes above 0x7F, from anywhere in an input, in a bounded space. Each list of lines is in order.
struct LineSample {
  // Of the lines that are not UTF-8: the first 64 KiB, and then those that differ from them, and some at even
  // distances.
  std::vector<Line> others;
  // Valid lines that show each byte value.
  std::vector<Line> utf8;
  // Lines that are valid UTF-8, and lines that are so in part.
  Lookalikes whole;
  Lookalikes torn;

  // All of them, in order.
  std::vector<Line> all() const;

  template <typename Visitor>
  void visit(Visitor& visitor) {
    visitor(others, utf8, whole, torn);
  }
};

class LineSampler {
 public:
  using Counts = std::array<uint32_t, 256>;

  // `counts` are those of the block's bytes. `isUtf8` says that the input has had no fault up to the block's end.
  void addBlock(std::string_view block, const Counts& counts, bool isUtf8, bool isLast);

  // It is complete after the last block.
  LineSample sample;

 private:
  // How many kept lines have each value above 0x7F.
  struct Uses {
    uint8_t enough;
    std::array<uint8_t, 128> lines{};

    bool wants(char byte) const { return isHigh(byte) && lines[byteOf(byte) - 0x80] < enough; }
    bool wantsAny(const std::bitset<128>& values) const;
    void add(std::string_view line);
  };

  using Hashes = std::bitset<1 << 15>;

  void addLines(std::string_view text, bool isUtf8);
  void addUtf8Lines(Range range);
  void addMixedLines();
  void addOtherLines(Range range);
  void addLaterLines(Range range);
  void addSpreadLines(Range range);
  void offerWhole(Range part);
  Lookalikes::Entry* admit(uint32_t promise, uint32_t hash, Lookalikes& lookalikes, Hashes& hashes);
  Range partWithin(Range range, size_t at) const;
  Line lineAt(Range part) const;
  void numberLines();

  // The start of a line that an earlier block did not finish.
  std::string unfinished_;
  // The values above 0x7F that `unfinished_` and the present block may have.
  std::bitset<128> values_;
  // The whole lines that are being looked at, and where they start.
  std::string_view text_;
  uint64_t offset_ = 0;
  uint64_t number_ = 1;
  bool followsReturn_ = false;
  bool isEnding_ = false;
  bool hasNewLines_ = false;

  Uses inUtf8_{1};
  Uses inOthers_{3};
  bool mayHaveNewUtf8_ = false;
  bool mayHaveNewOthers_ = false;
  size_t firstLinesSize_ = 0;
  size_t accentLines_ = 0;
  size_t runLines_ = 0;
  std::vector<Line> spread_;
  uint64_t nextSpread_ = 0;
  uint64_t spreadDistance_ = 1024;
  Hashes wholeHashes_;
  Hashes tornHashes_;
};

}  // namespace ucodec::detect
