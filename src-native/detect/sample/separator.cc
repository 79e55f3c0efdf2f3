#include "detect/sample/separator.h"

#include <algorithm>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr size_t kFewestLines = 3;
constexpr size_t kMostLines = 6;

std::string_view takeLine(std::string_view& text) {
  const size_t end = text.find('\n');
  const std::string_view line = text.substr(0, end == text.npos ? 0 : end);
  text.remove_prefix(end == text.npos ? text.size() : end + 1);
  return line;
}

bool partsLines(char byte, std::string_view head) {
  const auto usesIn = [byte](std::string_view line) { return std::count(line.begin(), line.end(), byte); };
  const auto uses = usesIn(takeLine(head));
  size_t lines = 1;
  for (; lines < kMostLines; ++lines) {
    const std::string_view line = takeLine(head);
    if (line.size() <= 1) break;
    if (usesIn(line) != uses) return false;
  }
  return uses >= 2 && lines >= kFewestLines;
}

}  // namespace

uint8_t findSeparator(std::string_view head) {
  const std::string_view line = head.substr(0, head.find('\n'));
  // The names of columns are ASCII, so the first byte that is not is the one to try.
  const size_t first = findHigh(line, 0);
  return first + 1 < line.size() && !isHigh(line[first + 1]) && partsLines(line[first], head) ? byteOf(line[first]) : 0;
}

}  // namespace ucodec::detect
