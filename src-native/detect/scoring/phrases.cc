#include "detect/scoring/phrases.h"

#include <algorithm>

#include "detect/model/letters.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// The letters that may stand before and after a mark.
struct Form {
  std::u16string_view marks;
  size_t fewestBefore, mostBefore, fewestAfter, mostAfter;
  // If there are any, the first letter after the mark is one of these.
  std::u16string_view initials;
  const Cost* cost;
};

// clang-format off
constexpr Form kForms[] = {
    {u"°",  0, 0, 1, 1, u"CF",              &weight::kTemperatureUnit},
    {u"°º", 0, 0, 1, 1, u"CFKNSEW",         &weight::kOtherUnit},
    {u"µ",  0, 0, 1, 4, u"smglLAFVHWSCP",   &weight::kOtherUnit},
    {u"²³", 1, 2, 0, 1, u"CS",              &weight::kOtherUnit},
    {u"Ω",  1, 1, 0, 0, u"",                &weight::kOtherUnit},
    // The accent that is typed for an apostrophe, and the article of Afrikaans.
    {u"´",  0, 0, 1, 2, u"stSTdmlrve",      &weight::kEnglishEnding},
    {u"’",  0, 0, 1, 1, u"n",               &weight::kOtherUnit},
};
// clang-format on

constexpr bool isAsciiLetter(char16_t unit) { return (unit | 0x20) >= u'a' && (unit | 0x20) <= u'z'; }

size_t lettersAt(std::u16string_view text, size_t at) {
  const std::u16string_view rest = text.substr(at, 5);
  return static_cast<size_t>(std::find_if_not(rest.begin(), rest.end(), isAsciiLetter) - rest.begin());
}

bool isAmong(std::u16string_view members, char16_t unit) { return members.find(unit) != members.npos; }

}  // namespace

Phrase phraseAt(std::u16string_view text, size_t at) {
  const size_t before = lettersAt(text, at);
  const size_t mark = at + before;
  if (mark == text.size()) return {};
  // The one-byte form of a terminal's escape.
  if (before == 0 && text[at] == 0x9B && at + 1 < text.size() && isAmong(u"mHJK012347", text[at + 1]))
    return {2, weight::kOtherUnit};
  const size_t after = lettersAt(text, mark + 1);
  const size_t end = mark + 1 + after;
  if (end < text.size() && Letters::get().spellingOf(text[end]).letter != kNoLetter) return {};
  const bool isNumero = before == 1 && after == 0 && (text[at] | 0x20) == u'n' && isAmong(u"°º", text[mark]);
  // Only some units and variables are squared or cubed.
  if (before > 0 && !isNumero && !isAmong(u"mstnxyzrRabcIkM", text[mark - 1])) return {};
  if (before == 2 && text[at + 1] < u'a') return {};
  if (isNumero) return {2, weight::kOtherUnit};
  for (const Form& form : kForms) {
    const bool fits = isAmong(form.marks, text[mark]) && before >= form.fewestBefore && before <= form.mostBefore &&
                      after >= form.fewestAfter && after <= form.mostAfter;
    if (fits && (after == 0 || isAmong(form.initials, text[mark + 1])))
      return {end - at, *form.cost + weight::kPerUnitLetter * static_cast<Cost>(before + after - 1)};
  }
  return {};
}

}  // namespace ucodec::detect
