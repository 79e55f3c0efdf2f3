#include "detect/sample/separator.h"

#include <algorithm>
#include <bitset>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr size_t kFewestLines = 3;
constexpr size_t kMostLines = 8;

std::string_view takeLine(std::string_view& text) {
  const size_t end = text.find('\n');
  const std::string_view line = text.substr(0, end == text.npos ? 0 : end);
  text.remove_prefix(end == text.npos ? text.size() : end + 1);
  return line;
}

// A byte of a multi-byte character can recur as evenly, but it has other high bytes beside it.
size_t countAmidAscii(char byte, std::string_view line) {
  const auto isOtherHigh = [byte, line](size_t at) { return at < line.size() && isHigh(line[at]) && line[at] != byte; };
  size_t count = 0;
  for (size_t at = 0; at < line.size(); ++at) count += line[at] == byte && !isOtherHigh(at - 1) && !isOtherHigh(at + 1);
  return count;
}

// A letter that parts the fields may be in them too, so a line may have one more than the first.
bool partsLines(char byte, std::string_view head) {
  const auto usesIn = [byte](std::string_view line) { return std::count(line.begin(), line.end(), byte); };
  const std::string_view first = takeLine(head);
  const auto uses = usesIn(first);
  if (uses < 2 || 2 * countAmidAscii(byte, first) <= static_cast<size_t>(uses)) return false;
  size_t even = 1;
  size_t uneven = 0;
  while (even + uneven < kMostLines) {
    const std::string_view line = takeLine(head);
    if (line.size() <= 1) break;
    if (usesIn(line) < uses) return false;
    ++(usesIn(line) == uses ? even : uneven);
  }
  return even >= kFewestLines && kFewestLines * uneven <= even;
}

}  // namespace

uint8_t findSeparator(std::string_view head) {
  const std::string_view line = head.substr(0, head.find('\n'));
  std::bitset<256> seenOnce, tried;
  for (const char byte : line) {
    if (!isHigh(byte) || tried[byteOf(byte)]) continue;
    tried[byteOf(byte)] = seenOnce[byteOf(byte)];
    seenOnce[byteOf(byte)] = true;
    if (tried[byteOf(byte)] && partsLines(byte, head)) return byteOf(byte);
  }
  return 0;
}

}  // namespace ucodec::detect
