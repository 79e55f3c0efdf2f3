#include "repair/cost/line_cost.h"

#include <algorithm>
#include <limits>
#include <string>

namespace ucodec::repair {
namespace {

// What it costs to say that a line has an unusual separator, and which. Each use costs a little more than a space.
constexpr Cost kSeparator = bits(12);
constexpr Cost kField = bits(2);
// A character that the line also uses in other places has to part this many fields.
constexpr ptrdiff_t kFewestBesideOtherUses = 3;

// The character outside ASCII that most often stands between others of ASCII, if it does so twice. Otherwise zero.
char16_t separatorOf(std::u16string_view line) {
  std::u16string between;
  for (size_t at = 1; at + 1 < line.size(); ++at) {
    const auto isField = [&](char16_t unit) { return (unit < 0x80 && unit != u' ') || unit == line[at]; };
    if (line[at] >= 0xA0 && isField(line[at - 1]) && isField(line[at + 1])) between += line[at];
  }
  std::sort(between.begin(), between.end());
  char16_t separator = 0;
  ptrdiff_t most = 1;
  for (auto first = between.begin(), last = first; first != between.end(); first = last) {
    last = std::upper_bound(first, between.end(), *first);
    if (last - first <= most) continue;
    most = last - first;
    separator = *first;
  }
  if (most < kFewestBesideOtherUses && most < std::count(line.begin(), line.end(), separator)) return 0;
  // Katakana in Shift_JIS are shown as one letter before each character of ASCII, by windows-1252 and cp437.
  const bool isEveryOther = static_cast<size_t>(most) * 2 + 1 >= line.size();
  return isEveryOther && (separator == u'\u0192' || separator == u'\u00E2') ? 0 : separator;
}

}  // namespace

LineCost::LineCost(std::u16string_view line, TextCost& costs)
    : costs_(costs), separator_(separatorOf(line)), ofLine_(costs.of(line)) {
  const Total cost = asFields(line, separator_, allLanguages());
  if (cost >= ofLine_) separator_ = 0;
  ofLine_ = std::min(ofLine_, cost);
}

Total LineCost::of(std::u16string_view text, const LanguageSet& languages, bool mayGainSeparator) const {
  const bool keepsSeparator = separator_ != 0 && text.find(separator_) != text.npos;
  const char16_t separator = keepsSeparator ? separator_ : mayGainSeparator ? separatorOf(text) : 0;
  return std::min(costs_.of(text, languages), asFields(text, separator, languages));
}

Total LineCost::asFields(std::u16string_view text, char16_t separator, const LanguageSet& languages) const {
  if (separator == 0) return std::numeric_limits<Total>::max();
  std::u16string fields(text);
  std::replace(fields.begin(), fields.end(), separator, u' ');
  return costs_.of(fields, languages) + kSeparator + kField * Total{std::count(text.begin(), text.end(), separator)};
}

}  // namespace ucodec::repair
