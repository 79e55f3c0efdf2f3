#include "repair/repair.h"

#include <algorithm>
#include <map>

namespace ucodec::repair {
namespace {

struct Line {
  size_t start;
  std::u16string_view text;
  Explanation explanation;

  const Misreading* lastMisreading() const { return explanation.steps.empty() ? nullptr : explanation.steps[0]; }
};

std::vector<Line> linesOutsideAscii(std::u16string_view text) {
  std::vector<Line> lines;
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    char16_t unitsSeen = 0;
    for (end = start; end < text.size() && text[end] != u'\n' && text[end] != u'\r'; ++end) unitsSeen |= text[end];
    if (unitsSeen >= 0x80) lines.push_back({start, text.substr(start, end - start), {}});
  }
  return lines;
}

// The misreading that more lines have been through than have been through any other, or through none.
const Misreading* prevailingMisreading(const std::vector<Line>& lines) {
  std::map<const Misreading*, size_t> counts{{nullptr, 0}};
  for (const Line& line : lines) ++counts[line.lastMisreading()];
  const auto isRarer = [](const auto& first, const auto& second) { return first.second < second.second; };
  const auto [misreading, count] = *std::max_element(counts.begin(), counts.end(), isRarer);
  return count >= 2 ? misreading : nullptr;
}

Patch patchOf(Line& line) {
  std::u16string& mended = line.explanation.text;
  const auto isTrail = [](char16_t unit) { return (unit & 0xFC00) == 0xDC00; };
  size_t head = std::mismatch(mended.begin(), mended.end(), line.text.begin(), line.text.end()).first - mended.begin();
  if (head > 0 && isTrail(mended[head])) --head;
  const size_t room = std::min(mended.size(), line.text.size()) - head;
  size_t tail = std::mismatch(mended.rbegin(), mended.rbegin() + room, line.text.rbegin()).first - mended.rbegin();
  if (tail > 0 && isTrail(mended[mended.size() - tail])) --tail;
  mended = mended.substr(head, mended.size() - head - tail);
  return {line.start + head, line.start + line.text.size() - tail, std::move(line.explanation)};
}

}  // namespace

Findings findMojibake(std::u16string_view text) {
  std::vector<Line> lines = linesOutsideAscii(text);
  TextCost costs;
  for (Line& line : lines) line.explanation = explain(line.text, nullptr, costs);

  // A line that is too short to tell has most likely been through what the others have.
  if (const Misreading* prevailing = prevailingMisreading(lines)) {
    for (Line& line : lines) {
      if (line.lastMisreading() != prevailing) line.explanation = explain(line.text, prevailing, costs);
    }
  }

  const bool changes = std::any_of(lines.begin(), lines.end(), [](const Line& it) { return it.lastMisreading(); });
  Findings findings;
  for (Line& line : lines) {
    if (changes && !line.lastMisreading()) continue;
    findings.confidence = std::min(findings.confidence, line.explanation.confidence);
    if (changes) findings.patches.push_back(patchOf(line));
  }
  return findings;
}

}  // namespace ucodec::repair
