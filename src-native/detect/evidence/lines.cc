#include "detect/evidence/lines.h"

#include "detect/evidence/utf8_runs.h"

namespace ucodec::detect {
namespace {

constexpr size_t kLongestPart = 512;
// How much of a long line is kept before the place of interest.
constexpr size_t kLead = 96;
// How far back the start of a run of high bytes is looked for.
constexpr size_t kLongestRun = 8192;

// No multi-byte charset has such a byte inside a character.
constexpr bool standsAlone(char byte) { return byteOf(byte) < 0x30; }

// A place shortly before `at` where a character starts. Inside a long run it counts on characters of two bytes.
size_t partStart(std::string_view text, size_t at) {
  const size_t earliest = at - std::min(at, kLead);
  size_t start = at;
  while (start > earliest && !isLineEnd(text[start - 1])) --start;
  if (start == 0 || isLineEnd(text[start - 1])) return start;
  for (size_t place = start; place <= at; ++place) {
    if (standsAlone(text[place - 1])) return place;
  }
  size_t run = start;
  while (run > 0 && start - run < kLongestRun && isHigh(text[run - 1])) --run;
  return start - (start - run) % 2;
}

size_t partEnd(std::string_view text, size_t start, size_t at) {
  const std::string_view reach = text.substr(0, start + kLongestPart);
  const size_t end = findLineEnd(reach, at);
  if (end < reach.size() || end == text.size()) return end;
  for (size_t place = end; place > at + 1; --place) {
    if (standsAlone(text[place - 1])) return place;
  }
  size_t run = end;
  while (run > start && isHigh(text[run - 1])) --run;
  return end - (end - run) % 2;
}

}  // namespace

size_t findLineEnd(std::string_view text, size_t at) {
  return findPlace(text, at, [](const uint8_t* place) { return (*place == '\n') | (*place == '\r'); });
}

Range lineAround(std::string_view text, size_t at) {
  size_t start = at;
  while (start > 0 && !isLineEnd(text[start - 1])) --start;
  return {start, findLineEnd(text, at)};
}

Range partAround(std::string_view text, size_t at) {
  const size_t end = findLineEnd(text.substr(0, at + kLongestPart + 1), at);
  size_t start = at;
  while (start > 0 && end - start <= kLongestPart && !isLineEnd(text[start - 1])) --start;
  if (end - start <= kLongestPart) return {start, end};

  start = partStart(text, at);
  const Range part{start, partEnd(text, start, at)};
  // If it is UTF-8 once its edges are moved a little, it is better cut there.
  Range asUtf8 = part;
  while (asUtf8.start < std::min(at, part.start + 3) && isContinuation(byteOf(text[asUtf8.start]))) ++asUtf8.start;
  while (asUtf8.end < std::min(text.size(), part.end + 3) && isContinuation(byteOf(text[asUtf8.end]))) ++asUtf8.end;
  return isValidUtf8(asUtf8.in(text)) ? asUtf8 : part;
}

uint64_t countLineEnds(std::string_view text) {
  if (text.empty()) return 0;
  // A count that fits in a byte lets the compiler keep one in each lane of a vector.
  constexpr size_t kStride = 240;
  const uint8_t* bytes = spanOf(text).data;
  uint64_t total = isLineEnd(text[0]);
  for (size_t start = 1; start < text.size(); start += kStride) {
    uint8_t count = 0;
    for (size_t at = start, end = std::min(start + kStride, text.size()); at < end; ++at) {
      count += (bytes[at] == '\r') | ((bytes[at] == '\n') & (bytes[at - 1] != '\r'));
    }
    total += count;
  }
  return total;
}

}  // namespace ucodec::detect
