#include "charsets/record.h"

namespace ucodec {

uint32_t parseNumber(std::string_view digits, uint32_t base) {
  uint32_t number = 0;
  for (const char digit : digits) {
    number = number * base + static_cast<uint32_t>(digit <= '9' ? digit - '0' : digit - 'A' + 10);
  }
  return number;
}

std::u16string parseText(std::string_view text) {
  std::u16string units;
  while (!text.empty()) units.push_back(static_cast<char16_t>(parseNumber(takeUntil(text, '+'))));
  return units;
}

std::string_view Words::next() {
  const auto isSpace = [&](size_t at) { return rest_[at] == ' ' || rest_[at] == '\n'; };
  size_t start = 0;
  while (start < rest_.size() && isSpace(start)) ++start;
  size_t end = start;
  while (end < rest_.size() && !isSpace(end)) ++end;
  const std::string_view word = rest_.substr(start, end - start);
  rest_.remove_prefix(end);
  return word;
}

Words Record::words(std::string_view field) const {
  for (std::string_view rest = text_; !rest.empty();) {
    std::string_view line = takeUntil(rest, '\n');
    if (takeUntil(line, ' ') != field) continue;
    while (!rest.empty() && rest.front() == ' ') takeUntil(rest, '\n');
    return Words({line.data(), static_cast<size_t>(rest.data() - line.data())});
  }
  return Words({});
}

}  // namespace ucodec
