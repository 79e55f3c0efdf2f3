#include "repair/cost/characters.h"

#include <algorithm>
#include <string_view>
#include <vector>

namespace ucodec::repair {
namespace {

using Role = Character::Role;

// The table of typography is counted on too little text in these letters to tell them apart.
constexpr Cost kUsual = bits(7);
constexpr Cost kRare = bits(14);

struct Row {
  // Code points, where a hyphen between two of them spans a range. A later row overrides an earlier one.
  std::u16string_view members;
  Character character;
};

// clang-format off
constexpr Row kRows[] = {
    {u"\u0250-\u02AF\u1D00-\u1DBF\u1E00-\u1EFF\u2C60-\u2C7F\uA720-\uA7FF\uFB00-\uFB06", {Role::Letter, u'e', kRare}},
    // The letters of African alphabets.
    {u"\u0192\u0253\u0254\u0256\u0257\u0259\u025B\u0263\u0268\u0269\u0272\u0289-\u028C\u0292", {Role::Letter, u'e', kUsual}},
    {u"\u1F00-\u1FFC", {Role::Letter, u'\u03B1', kUsual}},
    {u"\uFB1D-\uFB4F", {Role::Letter, u'\u05D5', kUsual}},
    {u"\u0750-\u077F\u08A0-\u08FF\uFB50-\uFDFF\uFE70-\uFE7F", {Role::Letter, u'\u0644', kUsual}},
    {u"\u10A0-\u10FF\u1C90-\u1CBF", {Role::Letter, u'\u10D0', kUsual}},
    {u"\u0300-\u036F\u1DC0-\u1DFF\u20D0-\u20F0", {Role::Accent, u'e', kRare}},
    {u"\u0300-\u0304\u0306-\u030C\u0327\u02BB\u02BC", {Role::Accent, u'e', kUsual}},
    {u"\u0591-\u05C7\u05F3\u05F4", {Role::Accent, u'\u05D5', kUsual}},
    {u"\u0610-\u061A\u064B-\u065F\u0670\u06D6-\u06ED", {Role::Accent, u'\u0644', kUsual}},
    {u"\u2E80-\u2FDF\u3000-\u9FFF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF9F\uFFE0-\uFFE6", {Role::Ideograph, 0, 0}},
};
// clang-format on

// The models rate no letter rarer than this, though most of those that they have never seen are.
constexpr Cost kRarest = bits(12);

// For each code unit, an index into `kRows` or one of these.
enum : uint8_t { kOther = std::size(kRows), kKnownLetter, kUnseenLetter };

std::vector<uint8_t> indexRows() {
  std::vector<uint8_t> rows(0x10000, kOther);
  for (uint8_t index = 0; index < std::size(kRows); ++index) {
    const std::u16string_view members = kRows[index].members;
    for (size_t at = 0; at < members.size(); ++at) {
      const char16_t first = members[at];
      if (at + 2 < members.size() && members[at + 1] == u'-') at += 2;
      std::fill_n(&rows[first], members[at] - first + 1, index);
    }
  }
  const detect::Letters& letters = detect::Letters::get();
  for (size_t unit = 0; unit < rows.size(); ++unit) {
    const detect::Letter letter = letters.spellingOf(static_cast<char16_t>(unit)).letter;
    if (letter == detect::kNoLetter || (rows[unit] < kOther && kRows[rows[unit]].character.role == Role::Accent))
      continue;
    const bool isUnseen = letters.scriptOf(letter) != detect::kLatinScript && letters.rarityOf(letter) >= kRarest;
    rows[unit] = isUnseen ? kUnseenLetter : kKnownLetter;
  }
  return rows;
}

}  // namespace

Character characterOf(char32_t codePoint) {
  static const auto& rows = *new std::vector<uint8_t>(indexRows());
  if (codePoint > 0xFFFF) return {codePoint >= 0x20000 && codePoint <= 0x323AF ? Role::Ideograph : Role::Other, 0, 0};
  const uint8_t row = rows[codePoint];
  if (row < kOther) return kRows[row].character;
  return {row == kOther ? Role::Other : Role::Letter, static_cast<char16_t>(codePoint),
          row == kUnseenLetter ? kUsual : 0};
}

}  // namespace ucodec::repair
