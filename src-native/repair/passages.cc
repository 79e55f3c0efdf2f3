#include "repair/passages.h"

#include <algorithm>

namespace ucodec::repair {
namespace {

// A passage ends at the first safe place past the one length, or at the first space past the other.
constexpr size_t kUsualLength = 256;
constexpr size_t kLongLength = 4096;
constexpr size_t kShortestRest = 128;

constexpr bool isOutsideAscii(char16_t unit) { return unit >= 0x80; }
constexpr bool isLineEnd(char16_t unit) { return unit == u'\n' || unit == u'\r'; }

// No garbled character can lie across the place after these two. A space or a question mark may be a part of one.
constexpr bool isSafeAfter(char16_t first, char16_t second) {
  return first < 0x80 && first != u' ' && first != u'?' && second < 0x40;
}

size_t passageLength(std::u16string_view rest) {
  for (size_t length = kUsualLength; length + kShortestRest < rest.size(); ++length) {
    if (isSafeAfter(rest[length - 2], rest[length - 1])) return length;
    if (length >= kLongLength && rest[length - 1] == u' ') return length;
  }
  return rest.size();
}

}  // namespace

std::vector<Passage> passagesOf(std::u16string_view text) {
  std::vector<Passage> passages;
  for (size_t start = 0; start < text.size();) {
    const size_t length = std::find_if(text.begin() + start, text.end(), isLineEnd) - text.begin() - start;
    const std::u16string_view line = text.substr(start, length);
    for (std::u16string_view rest = line; !rest.empty();) {
      const std::u16string_view part = rest.substr(0, passageLength(rest));
      if (std::any_of(part.begin(), part.end(), isOutsideAscii)) passages.push_back({part, line});
      rest.remove_prefix(part.size());
    }
    start += length + 1;
  }
  return passages;
}

}  // namespace ucodec::repair
