#include "repair/shortlist/shortlist.h"

#include <algorithm>
#include <bitset>

#include "repair/lookalikes.h"
#include "repair/shortlist/latin_screen.h"
#include "repair/shortlist/script_screen.h"
#include "repair/shortlist/utf8_screen.h"
#include "repair/undoing.h"

namespace ucodec::repair {
namespace {

constexpr size_t kMostAccentsInWord = 12;
constexpr size_t kMostControlsInText = 3;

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

constexpr bool isControl(char16_t unit) { return unit >= 0x80 && unit < 0xA0; }

bool isOdd(std::u16string_view word, TextCost& costs) {
  Total bytes = 0;
  Total highBytes = 0;
  bool isLatin1 = true;
  Repetition repetition;
  size_t repeats = 0;
  for (const char16_t unit : word) {
    if (isControl(unit)) return true;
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
  std::vector<std::u16string_view> words, odd;
  for (size_t start = 0, end = 0; start < line.size(); start = end + 1) {
    end = std::find_if_not(line.begin() + start, line.end(), isInWord) - line.begin();
    if (end > start) words.push_back(line.substr(start, end - start));
  }
  std::stable_sort(words.begin(), words.end(), [](auto first, auto second) { return first.size() > second.size(); });
  for (auto word = words.begin(); word != words.end() && odd.size() < kOddWordsAsked; ++word) {
    if (isOdd(*word, costs)) odd.push_back(*word);
  }
  return odd;
}

// But for the likeliest, drops each Latin reader that can have shown only some of the pairs of nearby characters that
// another can.
void dropLesserReaders(std::u16string_view line, std::vector<const Misreading*>& list) {
  std::vector<const Party*> readers;
  for (const Misreading* misreading : list) {
    if (std::count(readers.begin(), readers.end(), misreading->readAs) == 0) readers.push_back(misreading->readAs);
  }
  std::vector<const CodePage*> pages;
  for (const Party* reader : readers) pages.push_back(&reader->page());
  // For each reader, a bit for each other that lacks one of its pairs. There are about ten.
  std::vector<uint32_t> lacking(readers.size());
  uint32_t last = 0, lastPair = 0;
  size_t distance = 0;
  for (const char16_t unit : line) {
    ++distance;
    if (!isOutsideAscii(unit)) continue;
    uint32_t having = 0;
    for (size_t at = 0; at < pages.size(); ++at) having |= uint32_t{pages[at]->codeOf(unit) != 0} << at;
    const uint32_t pair = distance <= 2 ? having & last : 0;
    for (size_t at = 0; at < pages.size() && pair != lastPair; ++at) lacking[at] |= pair >> at & 1 ? ~pair : 0;
    last = having;
    lastPair = pair;
    distance = 0;
  }
  for (size_t at = 1; at < readers.size(); ++at) {
    for (size_t other = 0; other < readers.size(); ++other) {
      if (!readers[at]->isLatin || !readers[other]->isLatin || (lacking[at] >> other & 1) ||
          !(lacking[other] >> at & 1))
        continue;
      list.erase(
          std::remove_if(list.begin(), list.end(), [&](const Misreading* it) { return it->readAs == readers[at]; }),
          list.end());
      break;
    }
  }
}

void dropStragglers(std::vector<const Misreading*>& list, const std::vector<std::u16string_view>& oddWords,
                    TextCost& costs) {
  std::u16string sample;
  for (const std::u16string_view word : oddWords)
    sample.append(sample.empty() ? u"" : u" ").append(word.substr(0, kSampledLength));
  Undoer undoer(sample, costs);
  std::vector<Total> estimates(list.size());
  for (size_t index = 0; index < list.size(); ++index) {
    for (const Undoing& undoing : undoer.undo(*list[index], 0, true))
      estimates[index] = std::max(estimates[index], undoing.estimate);
  }
  const Total least = *std::max_element(estimates.begin(), estimates.end()) - kFarBehind;
  size_t kept = 0;
  for (size_t index = 0; index < list.size(); ++index) {
    if (estimates[index] >= least) list[kept++] = list[index];
  }
  list.resize(kept);
}

// Languages in Latin letters have many letters of ASCII, but for a word here and there.
bool isCrowded(std::u16string_view line) {
  const auto count =
      static_cast<size_t>(std::count_if(line.begin(), line.end(), [](char16_t it) { return it >= 0x80; }));
  return count > kMostAccentsInWord &&
         count > static_cast<size_t>(std::count_if(line.begin(), line.end(), isAsciiLetter));
}

// Text uses a control character or two as separators, beside those for spacing and escapes. It does not use more.
bool isBinary(std::u16string_view line) {
  std::bitset<0x1B> controls;
  for (const char16_t unit : line) {
    if (unit < controls.size() && (unit < u'\t' || unit > u'\r')) controls.set(unit);
  }
  return controls.count() > kMostControlsInText;
}

// Without this, no single-byte charset can have shown a word of another script. A trail byte may be ASCII.
bool hasNearbyPair(std::u16string_view line) {
  for (size_t at = 1; at < line.size(); ++at) {
    if (isOutsideAscii(line[at]) && (isOutsideAscii(line[at - 1]) || (at > 1 && isOutsideAscii(line[at - 2]))))
      return true;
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
    for (const char16_t unit : line_) {
      if (unit >= 0x80) hash = (hash ^ page.codeOf(unit)) * 0x100000001B3;
    }
    return hash;
  }

  std::u16string_view line_;
  std::vector<uint64_t> hashes_;
  std::vector<std::pair<const Party*, uint64_t>> made_;
};

using List = std::vector<const Misreading*>;

void dropRepeats(List& list, Trials& trials) {
  list.erase(std::remove_if(list.begin(), list.end(), [&](const Misreading* it) { return !trials.isNew(*it); }),
             list.end());
}

void screenOddWords(std::u16string_view line, List& list, TextCost& costs) {
  if (list.empty()) return;
  const std::vector<std::u16string_view> oddWords = oddWordsOf(line, costs);
  if (oddWords.empty()) return list.clear();
  if (list.size() > 1 && line.size() > kOddWordsAsked * kSampledLength) dropStragglers(list, oddWords, costs);
}

}  // namespace

List shortlistLatin(std::u16string_view line, const Suspects& suspects) {
  List list;
  if (isCrowded(line) || isBinary(line)) return list;
  std::copy_if(suspects.list().begin(), suspects.list().end(), std::back_inserter(list),
               [](const Misreading* misreading) { return misreading->isLatin(); });
  screenLatin(line, suspects, list);
  Trials trials(line);
  dropRepeats(list, trials);
  return list;
}

List shortlist(std::u16string_view line, const Suspects& suspects, TextCost& costs) {
  const bool hasDoubleBytes = std::any_of(line.begin(), line.end(), mayBeDoubleByte);
  List list, ofControls, ofScripts;
  for (const Misreading* misreading : suspects.list()) {
    if (misreading->readAs->isDoubleByte && !hasDoubleBytes) continue;
    if (misreading->was->isUtf8()) {
      list.push_back(misreading);
    } else if (!misreading->isLatin()) {
      (misreading->isOfControls() ? ofControls : ofScripts).push_back(misreading);
    }
  }

  Trials trials(line);
  const bool isPlainlyUtf8 = screenUtf8(line, suspects, list, costs);
  dropRepeats(list, trials);
  if (isPlainlyUtf8) return list;
  if (isBinary(line)) return list;
  if (isCharacterTable(line)) return {};

  if (std::none_of(line.begin(), line.end(), isControl)) ofControls.clear();
  List ofLatin = shortlistLatin(line, suspects);
  if (hasDoubleBytes || hasNearbyPair(line)) {
    dropLesserReaders(line, ofScripts);
    dropRepeats(ofScripts, trials);
    screenScripts(line, ofScripts);
    screenOddWords(line, ofScripts, costs);
  } else {
    ofScripts.clear();
  }
  for (const List* more : {&ofControls, &ofLatin, &ofScripts}) list.insert(list.end(), more->begin(), more->end());
  return list;
}

}  // namespace ucodec::repair
