#include "repair/shortlist.h"

#include <algorithm>

#include "repair/misreadings/rereading.h"
#include "repair/undoing.h"

namespace ucodec::repair {
namespace {

// Bytes that are valid UTF-8 for this many sequences are not so by chance.
constexpr size_t kTellingSequences = 4;

// An odd word has a control character. Or it is mostly outside ASCII, is no rule or border, and is either all Latin-1
// or too dear for its bytes.
constexpr Total kLeastHighBytes = 3;
constexpr Total kManyHighBytes = 8;
constexpr Cost kOddPerByte = bits(6);
constexpr Cost kOddBase = bits(6);
constexpr size_t kOddWordsAsked = 3;

// Legacy charsets are tried on this much of each odd word first, and dropped if they fall this far behind there.
constexpr size_t kSampledLength = 16;
constexpr Cost kFarBehind = bits(24);

// The ASCII signs from here on can be trail bytes.
constexpr bool isInWord(char16_t unit) { return unit >= 0x40; }

bool isOdd(std::u16string_view word, TextCost& costs) {
  Total bytes = 0;
  Total highBytes = 0;
  bool isLatin1 = true;
  Repetition repetition;
  size_t repeats = 0;
  for (const char16_t unit : word) {
    if (unit >= 0x80 && unit < 0xA0) return true;
    const int width = mayBeDoubleByte(unit) ? 2 : 1;
    bytes += width;
    if (unit >= 0x80) highBytes += width;
    isLatin1 &= unit <= 0xFF;
    repeats += repetition.goesOnWith(unit);
  }
  if (highBytes < kLeastHighBytes || (highBytes * 2 < bytes && highBytes < kManyHighBytes)) return false;
  if (repeats * 2 > word.size()) return false;
  return isLatin1 || costs.of(word) > bytes * kOddPerByte + kOddBase;
}

// The longest few. They stand for the rest until they have been mended.
std::vector<std::u16string_view> oddWordsOf(std::u16string_view line, TextCost& costs) {
  std::vector<std::u16string_view> words;
  for (size_t start = 0, end = 0; start < line.size(); start = end + 1) {
    end = std::find_if_not(line.begin() + start, line.end(), isInWord) - line.begin();
    if (isOdd(line.substr(start, end - start), costs)) words.push_back(line.substr(start, end - start));
  }
  std::stable_sort(words.begin(), words.end(), [](auto first, auto second) { return first.size() > second.size(); });
  words.resize(std::min(words.size(), kOddWordsAsked));
  return words;
}

// By party: whether no other suspect can have shown more of the characters of some odd word.
std::vector<bool> readersOf(const std::vector<std::u16string_view>& oddWords,
                            const std::vector<const Misreading*>& legacy) {
  std::vector<bool> isReader(partyCount());
  for (const std::u16string_view word : oddWords) {
    std::vector<ptrdiff_t> shown(partyCount(), -1);
    for (const Misreading* misreading : legacy) {
      ptrdiff_t& count = shown[misreading->readAs->index];
      if (count >= 0) continue;
      const CodePage& page = misreading->readAs->page();
      count = std::count_if(word.begin(), word.end(), [&page](char16_t unit) { return page.codeOf(unit) != 0; });
    }
    const ptrdiff_t most = *std::max_element(shown.begin(), shown.end());
    for (size_t party = 0; party < shown.size(); ++party) isReader[party] = isReader[party] || shown[party] == most;
  }
  return isReader;
}

void dropStragglers(std::vector<const Misreading*>& list, const std::vector<std::u16string_view>& oddWords,
                    TextCost& costs) {
  std::u16string sample;
  for (const std::u16string_view word : oddWords)
    sample.append(sample.empty() ? u"" : u" ").append(word.substr(0, kSampledLength));
  Undoer undoer(sample, costs);
  std::vector<Total> estimates(list.size());
  for (size_t index = 0; index < list.size(); ++index) {
    for (const Undoing& undoing : undoer.undo(*list[index], 0))
      estimates[index] = std::max(estimates[index], undoing.estimate);
  }
  const Total least = *std::max_element(estimates.begin(), estimates.end()) - kFarBehind;
  size_t kept = 0;
  for (size_t index = 0; index < list.size(); ++index) {
    if (estimates[index] >= least) list[kept++] = list[index];
  }
  list.resize(kept);
}

// Without this, no single-byte charset can have shown a UTF-8 sequence.
bool hasSequenceStart(std::u16string_view line) {
  const auto mayStart = [](char16_t unit, char16_t next) {
    return unit >= 0x80 && (next >= 0x80 || next == u' ' || next == u'?');
  };
  return std::adjacent_find(line.begin(), line.end(), mayStart) != line.end();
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

std::vector<const Misreading*> shortlist(std::u16string_view line, const Suspects& suspects, TextCost& costs) {
  const bool hasDoubleBytes = std::any_of(line.begin(), line.end(), mayBeDoubleByte);
  const bool mayBeUtf8 = hasDoubleBytes || hasSequenceStart(line);

  std::vector<std::pair<const Misreading*, Utf8Form>> forms;
  std::vector<const Misreading*> legacy;
  bool isPlainlyUtf8 = false;
  for (const Misreading* misreading : suspects.list()) {
    if (misreading->readAs->isDoubleByte && !hasDoubleBytes) continue;
    if (!misreading->was->isUtf8()) {
      legacy.push_back(misreading);
    } else if (mayBeUtf8) {
      const Utf8Form form = utf8FormOf(line, misreading->readAs->page());
      if (form.sequences > 0) forms.emplace_back(misreading, form);
      isPlainlyUtf8 |= form.isValid && form.sequences >= kTellingSequences;
    }
  }

  Trials trials(line);
  std::vector<const Misreading*> list;
  for (const auto& [misreading, form] : forms) {
    if ((form.isValid || !isPlainlyUtf8) && trials.isNew(*misreading)) list.push_back(misreading);
  }
  if (isPlainlyUtf8) return list;

  const std::vector<std::u16string_view> oddWords = oddWordsOf(line, costs);
  if (oddWords.empty()) return list;
  const std::vector<bool> isReader = readersOf(oddWords, legacy);
  std::vector<const Misreading*> possible;
  for (const Misreading* misreading : legacy) {
    if (isReader[misreading->readAs->index] && trials.isNew(*misreading)) possible.push_back(misreading);
  }
  if (possible.size() > 1 && line.size() > kOddWordsAsked * kSampledLength) dropStragglers(possible, oddWords, costs);
  list.insert(list.end(), possible.begin(), possible.end());
  return list;
}

}  // namespace ucodec::repair
