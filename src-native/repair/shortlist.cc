#include "repair/shortlist.h"

#include <algorithm>

#include "repair/misreadings/rereading.h"

namespace ucodec::repair {
namespace {

// Bytes that are valid UTF-8 for this many sequences are not so by chance.
constexpr size_t kTellingSequences = 4;

// An odd word has a control character, or is mostly outside ASCII and either all Latin-1 or too dear for its bytes.
constexpr Total kLeastHighBytes = 3;
constexpr Total kManyHighBytes = 8;
constexpr Cost kOddPerByte = bits(6);
constexpr Cost kOddBase = bits(6);

// The ASCII signs from here on can be trail bytes.
constexpr bool isInWord(char16_t unit) { return unit >= 0x40; }
constexpr bool mayBeDoubleByte(char16_t unit) { return unit >= 0x3000; }

bool hasOddWord(std::u16string_view line, TextCost& costs) {
  for (size_t start = 0, end = 0; start < line.size(); start = end + 1) {
    Total bytes = 0;
    Total highBytes = 0;
    bool isLatin1 = true;
    for (end = start; end < line.size() && isInWord(line[end]); ++end) {
      const char16_t unit = line[end];
      if (unit >= 0x80 && unit < 0xA0) return true;
      const int width = mayBeDoubleByte(unit) ? 2 : 1;
      bytes += width;
      if (unit >= 0x80) highBytes += width;
      isLatin1 &= unit <= 0xFF;
    }
    if (highBytes < kLeastHighBytes || (highBytes * 2 < bytes && highBytes < kManyHighBytes)) continue;
    if (isLatin1 || costs.of(line.substr(start, end - start)) > bytes * kOddPerByte + kOddBase) return true;
  }
  return false;
}

// Charsets that give a line the same bytes need only one trial, by the likeliest of them.
class Trials {
 public:
  explicit Trials(std::u16string_view line) : line_(line), hashes_(partyCount(), kNotHashed) {}

  bool isNew(const Misreading& misreading) {
    const std::pair<const Party*, uint64_t> trial{misreading.was, hashOf(*misreading.readAs)};
    if (trial.second == 0 || std::find(made_.begin(), made_.end(), trial) != made_.end()) return false;
    made_.push_back(trial);
    return true;
  }

 private:
  static constexpr uint64_t kNotHashed = UINT64_MAX;

  // Zero if the line has no bytes outside ASCII in this charset.
  uint64_t hashOf(const Party& readAs) {
    uint64_t& hash = hashes_[readAs.index];
    if (hash != kNotHashed) return hash;
    hash = 0;
    const CodePage& page = readAs.page();
    for (const char16_t unit : line_) hash = (hash ^ page.codeOf(unit)) * 0x100000001B3;
    return hash;
  }

  std::u16string_view line_;
  std::vector<uint64_t> hashes_;
  std::vector<std::pair<const Party*, uint64_t>> made_;
};

}  // namespace

std::vector<const Misreading*> shortlist(std::u16string_view line, TextCost& costs) {
  const bool hasDoubleBytes = std::any_of(line.begin(), line.end(), mayBeDoubleByte);
  const auto isPossible = [&](const Misreading& it) { return hasDoubleBytes || !it.readAs->isDoubleByte; };

  std::vector<std::pair<const Misreading*, Utf8Form>> forms;
  bool isPlainlyUtf8 = false;
  for (const Misreading& misreading : misreadings()) {
    if (!misreading.was->isUtf8() || !isPossible(misreading)) continue;
    const Utf8Form form = utf8FormOf(line, misreading.readAs->page());
    if (form.sequences > 0) forms.emplace_back(&misreading, form);
    isPlainlyUtf8 |= form.isValid && form.sequences >= kTellingSequences;
  }

  Trials trials(line);
  std::vector<const Misreading*> list;
  for (const auto& [misreading, form] : forms) {
    if ((form.isValid || !isPlainlyUtf8) && trials.isNew(*misreading)) list.push_back(misreading);
  }
  if (isPlainlyUtf8 || !hasOddWord(line, costs)) return list;
  for (const Misreading& misreading : misreadings()) {
    if (!misreading.was->isUtf8() && isPossible(misreading) && trials.isNew(misreading)) list.push_back(&misreading);
  }
  return list;
}

}  // namespace ucodec::repair
