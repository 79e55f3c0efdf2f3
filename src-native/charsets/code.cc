#include "charsets/code.h"

#include <algorithm>

namespace ucodec {

std::vector<CodeRange> parseRanges(const Record& record, std::string_view field) {
  std::vector<CodeRange> ranges;
  record.forEach(field, [&](std::string_view word) {
    const Code first = parseCode(takeUntil(word, '-'));
    ranges.push_back({first, word.empty() ? first : parseCode(word)});
  });
  return ranges;
}

bool contains(const std::vector<CodeRange>& ranges, Code code) {
  const auto range = std::partition_point(ranges.begin(), ranges.end(), [code](CodeRange r) { return r.last < code; });
  return range != ranges.end() && range->first <= code;
}

Meaning parseMeaning(std::string_view text) {
  const char32_t first = parseNumber(takeUntil(text, '+'));
  return {first, parseNumber(text)};
}

std::vector<PointerRange> parsePointerRanges(const Record& record, std::string_view field) {
  std::vector<PointerRange> ranges;
  record.forEach(field, [&](std::string_view word) {
    const uint32_t pointer = parseNumber(takeUntil(word, '='));
    const char32_t codePoint = parseNumber(takeUntil(word, '*'));
    ranges.push_back({pointer, codePoint, parseNumber(word)});
  });
  return ranges;
}

}  // namespace ucodec
