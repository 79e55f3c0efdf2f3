#include "detect/evidence/line_sample.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "detect/evidence/utf8_runs.h"

namespace ucodec::detect {
namespace {

constexpr size_t kFirstLinesSize = 64 * 1024;
// What a line counts for besides its bytes, so that short ones are bounded too.
constexpr size_t kLineOverhead = 16;
constexpr size_t kLinesOfAKind = 32;
constexpr size_t kMostSpreadLines = 128;
constexpr size_t kMostLookalikes = 24;
// A longer line is looked at in pieces, as if each were a line.
constexpr size_t kLongestLine = 1 << 20;

bool isEarlier(const Line& first, const Line& second) { return first.offset < second.offset; }

void putInOrder(std::vector<Line>& lines) {
  if (!std::is_sorted(lines.begin(), lines.end(), isEarlier)) std::stable_sort(lines.begin(), lines.end(), isEarlier);
  const auto isSame = [](const Line& first, const Line& second) { return first.offset == second.offset; };
  lines.erase(std::unique(lines.begin(), lines.end(), isSame), lines.end());
}

// A Latin script has lone accents after its letters, and the others have runs. A line of the kind that the first lines
// lack may be in another charset, though it brings no new byte value.
constexpr auto isAccent = [](const uint8_t* place) -> bool {
  const bool followsLetter = static_cast<uint8_t>((place[-1] | 0x20) - 'a') < 26;
  return (place[-2] < 0x80) & followsLetter & (place[0] >= 0x80) & (place[1] < 0x80);
};
constexpr auto isRun = [](const uint8_t* place) -> bool { return (place[0] & place[1] & place[2] & place[3]) >= 0x80; };

bool isFirstInLine(std::string_view text, size_t at) {
  while (at > 0 && !isLineEnd(text[at - 1]) && !isHigh(text[at - 1])) --at;
  return at == 0 || isLineEnd(text[at - 1]);
}

// Where to cut an overlong line: after a byte that is a character in any charset, or else before one of UTF-8.
size_t cutOf(std::string_view line) {
  for (const bool needsAscii : {true, false}) {
    for (size_t at = line.size() - 1; at > line.size() / 2; --at) {
      if (needsAscii ? byteOf(line[at - 1]) < 0x30 : !isContinuation(byteOf(line[at]))) return at;
    }
  }
  return line.size();
}

}  // namespace

std::vector<Line> LineSample::all() const {
  std::vector<Line> lines = others;
  lines.insert(lines.end(), utf8.begin(), utf8.end());
  for (const Lookalikes* lookalikes : {&whole, &torn}) {
    for (const Lookalikes::Entry& entry : lookalikes->entries) lines.push_back(entry.line);
  }
  putInOrder(lines);
  return lines;
}

bool LineSampler::Uses::wantsAny(const std::bitset<128>& values) const {
  for (size_t value = 0; value < lines.size(); ++value) {
    if (values[value] && lines[value] < enough) return true;
  }
  return false;
}

void LineSampler::Uses::add(std::string_view line) {
  std::array<uint8_t, 256> has{};
  for (const char byte : line) has[byteOf(byte)] = 1;
  for (size_t value = 0; value < lines.size(); ++value) lines[value] += has[value + 0x80] & (lines[value] < enough);
}

void LineSampler::addBlock(std::string_view block, const Counts& counts, bool isUtf8, bool isLast) {
  std::bitset<128> values;
  for (size_t value = 0; value < values.size(); ++value) values[value] = counts[value + 0x80] > 0;
  values_ |= values;
  mayHaveNewUtf8_ = inUtf8_.wantsAny(values_);
  mayHaveNewOthers_ = inOthers_.wantsAny(values_);

  const size_t firstEnd = counts['\n'] + counts['\r'] == 0 ? block.size() : findLineEnd(block, 0);
  const bool endsLine = firstEnd < block.size();
  if (!unfinished_.empty() && endsLine) {
    addLines(unfinished_.append(block.substr(0, firstEnd)), isUtf8);
    unfinished_.clear();
    block.remove_prefix(firstEnd);
  }
  isEnding_ = isLast;
  if (unfinished_.empty() && (endsLine || isLast)) {
    const size_t end = isLast ? block.size() : lineAround(block, block.size()).start;
    addLines(block.substr(0, end), isUtf8);
    block.remove_prefix(end);
    values_ = values;
  }
  unfinished_.append(block);
  if (!unfinished_.empty() && (isLast || unfinished_.size() > kLongestLine)) {
    const size_t end = isLast ? unfinished_.size() : cutOf(unfinished_);
    addLines(std::string_view(unfinished_).substr(0, end), isUtf8);
    unfinished_.erase(0, end);
  }
  if (!isLast) return;
  std::move(spread_.begin(), spread_.end(), std::back_inserter(sample.others));
  putInOrder(sample.others);
}

void LineSampler::addLines(std::string_view text, bool isUtf8) {
  if (text.empty()) return;
  const size_t skipped = followsReturn_ && text.front() == '\n';
  followsReturn_ = text.back() == '\r';
  offset_ += skipped;
  text_ = text.substr(skipped);
  if (values_.any()) isUtf8 || isValidUtf8(text_) ? addUtf8Lines({0, text_.size()}) : addMixedLines();
  numberLines();
  offset_ += text_.size();
  text_ = {};
}

// One line stands for all here, unless others bring new bytes.
void LineSampler::addUtf8Lines(Range range) {
  const std::string_view text = text_.substr(0, range.end);
  size_t at = findHigh(text, range.start);
  if (at < text.size()) offerWhole(partWithin(range, at));
  while (mayHaveNewUtf8_ && at < text.size()) {
    if (!inUtf8_.wants(text[at])) {
      at = at + 1 < text.size() && isHigh(text[at + 1]) ? at + 1 : findHigh(text, at + 1);
      continue;
    }
    const Range part = partWithin(range, at);
    inUtf8_.add(sample.utf8.emplace_back(lineAt(part)).bytes);
    offerWhole(part);
    hasNewLines_ = true;
    at = range.start = part.end;
  }
}

void LineSampler::addMixedLines() {
  size_t done = 0;
  for (Utf8Run run{0, 0}; (run = findUtf8Run(text_, run.end)).start < text_.size();) {
    const bool mayBeWhole = run.faults == 0 && isFirstInLine(text_, run.start);
    const Range line = mayBeWhole ? lineAround(text_, run.start) : Range{};
    if (mayBeWhole && isValidUtf8(line.in(text_))) {
      addOtherLines({done, line.start});
      addUtf8Lines(line);
      done = run.end = line.end;
    } else if (Lookalikes::Entry* entry = admit(run.promise, run.hash, sample.torn, tornHashes_)) {
      entry->line = lineAt(partAround(text_, run.start));
    }
  }
  addOtherLines({done, text_.size()});
}

// Each line of the range is ASCII, or is not UTF-8.
void LineSampler::addOtherLines(Range range) {
  const std::string_view text = text_.substr(0, range.end);
  for (size_t at; (at = findHigh(text, range.start)) < text.size();) {
    if (firstLinesSize_ >= kFirstLinesSize) return addLaterLines(range);
    const Range part = partWithin(range, at);
    sample.others.push_back(lineAt(part));
    hasNewLines_ = true;
    range.start = part.end;
    firstLinesSize_ += part.end - part.start + kLineOverhead;
    if (firstLinesSize_ < kFirstLinesSize) continue;
    for (const Line& line : sample.others) inOthers_.add(line.bytes);
  }
}

void LineSampler::addLaterLines(Range range) {
  const std::string_view text = text_.substr(0, range.end);
  const auto keep = [this, range](size_t at) {
    const Range part = partWithin(range, at);
    inOthers_.add(sample.others.emplace_back(lineAt(part)).bytes);
    hasNewLines_ = true;
    return part.end;
  };
  for (size_t at = range.start; mayHaveNewOthers_ && at < text.size();)
    at = inOthers_.wants(text[at]) ? keep(at) : at + 1;
  const auto keepKind = [&](auto isOfKind, size_t& count) {
    for (size_t at = range.start; count < kLinesOfAKind && (at = findPlace(text, at, isOfKind)) < text.size(); ++count)
      at = keep(at);
  };
  keepKind(isAccent, accentLines_);
  keepKind(isRun, runLines_);
  addSpreadLines(range);
}

// When there are too many, every other one goes, and the distance doubles.
void LineSampler::addSpreadLines(Range range) {
  const std::string_view text = text_.substr(0, range.end);
  while (nextSpread_ < offset_ + range.end) {
    const auto from = static_cast<size_t>(std::max(nextSpread_, offset_ + range.start) - offset_);
    const size_t at = findHigh(text, from);
    if (at == text.size()) return;
    if (spread_.size() == kMostSpreadLines) {
      for (size_t kept = 1; kept < kMostSpreadLines / 2; ++kept) spread_[kept] = std::move(spread_[2 * kept]);
      spread_.resize(kMostSpreadLines / 2);
      spreadDistance_ *= 2;
    }
    spread_.push_back(lineAt(partWithin(range, at)));
    hasNewLines_ = true;
    nextSpread_ = offset_ + at + spreadDistance_;
  }
}

void LineSampler::offerWhole(Range part) {
  const Utf8Runs runs(part.in(text_));
  if (Lookalikes::Entry* entry = admit(runs.promise, runs.hash, sample.whole, wholeHashes_)) entry->line = lineAt(part);
}

// Counts a chance, and returns an entry to fill in if it is new and promising enough.
Lookalikes::Entry* LineSampler::admit(uint32_t promise, uint32_t hash, Lookalikes& lookalikes, Hashes& hashes) {
  lookalikes.chances += !hashes[hash % hashes.size()];
  hashes[hash % hashes.size()] = true;

  std::vector<Lookalikes::Entry>& entries = lookalikes.entries;
  const bool isFull = entries.size() == kMostLookalikes;
  if (promise <= (isFull ? entries.back().promise : 0)) return nullptr;
  if (std::any_of(entries.begin(), entries.end(), [hash](const auto& it) { return it.hash == hash; })) return nullptr;
  if (isFull) entries.pop_back();
  hasNewLines_ = true;
  const auto isLess = [promise](const auto& entry) { return entry.promise < promise; };
  return &*entries.insert(std::find_if(entries.begin(), entries.end(), isLess), {{}, promise, hash});
}

Range LineSampler::partWithin(Range range, size_t at) const {
  const Range part = partAround(range.in(text_), at - range.start);
  return {range.start + part.start, range.start + part.end};
}

// It has no number yet.
Line LineSampler::lineAt(Range part) const { return {0, offset_ + part.start, std::string(part.in(text_))}; }

void LineSampler::numberLines() {
  std::vector<Line*> lines;
  if (std::exchange(hasNewLines_, false)) {
    for (std::vector<Line>* list : {&sample.others, &sample.utf8, &spread_}) {
      for (auto line = list->rbegin(); line != list->rend() && line->number == 0; ++line) lines.push_back(&*line);
    }
    std::reverse(lines.begin(), lines.end());
    for (Lookalikes* lookalikes : {&sample.whole, &sample.torn}) {
      for (Lookalikes::Entry& entry : lookalikes->entries) {
        if (entry.line.number == 0) lines.push_back(&entry.line);
      }
    }
    std::stable_sort(lines.begin(), lines.end(), [](const Line* a, const Line* b) { return isEarlier(*a, *b); });
  }
  size_t counted = 0;
  for (Line* line : lines) {
    const auto start = static_cast<size_t>(line->offset - offset_);
    line->number = number_ += countLineEnds(Range{counted, start}.in(text_));
    counted = start;
  }
  if (!isEnding_) number_ += countLineEnds(text_.substr(counted));
}

}  // namespace ucodec::detect
