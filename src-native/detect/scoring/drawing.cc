#include "detect/scoring/drawing.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "detect/model/letters.h"

namespace ucodec::detect {
namespace {

// The line by which a character joins the one on its left or right.
enum Arm : uint8_t { kNone, kSingle, kDouble };

struct Row {
  std::u16string_view members;
  // In bits: to choose one member, and to have it again.
  float choice;
  float repeat;
  Arm left = kNone;
  Arm right = kNone;
};

// clang-format off
constexpr Row kRows[] = {
    {u"─", 2.5, 0.25, kSingle, kSingle},
    {u"═━", 3, 0.25, kDouble, kDouble},
    {u"│", 2.5, 3},
    {u"║┃", 3.5, 3.5},
    {u"┌└", 4.5, 9, kNone, kSingle},
    {u"┐┘", 4.5, 9, kSingle, kNone},
    {u"╔╚┏┗", 5, 9, kNone, kDouble},
    {u"╗╝┓┛", 5, 9, kDouble, kNone},
    {u"├", 5, 9, kNone, kSingle},
    {u"┤", 5, 9, kSingle, kNone},
    {u"┬┴┼", 6, 3, kSingle, kSingle},
    {u"╠┣", 6.5, 9, kNone, kDouble},
    {u"╣┫", 6.5, 9, kDouble, kNone},
    {u"╦╩╬┳┻╋", 7, 3, kDouble, kDouble},
    // Where single and double lines meet.
    {u"╓╙╟", 7.5, 9, kNone, kSingle},
    {u"╖╜╢", 7.5, 9, kSingle, kNone},
    {u"╒╘╞", 7.5, 9, kNone, kDouble},
    {u"╕╛╡", 7.5, 9, kDouble, kNone},
    {u"╥╨╫", 8.5, 4, kSingle, kSingle},
    {u"╤╧╪", 8, 4, kDouble, kDouble},

    {u"█░▒■", 3, 0.5},
    {u"▓▄▀", 4, 0.5},
    {u"▌▐", 5.5, 3},

    // The strokes of those who had no box characters.
    {u"¯", 3, 0.5},
    {u"·", 4, 0.75},
    {u"¦", 4, 3},
    {u"¬", 5, 2},
    {u"\u00A0\u00AD•—–―∙", 6, 1},
    {u"°«»×…", 6, 1.5},
    {u"¤", 9, 1},
    {u"¸´¨÷¡§¶º±", 7, 2},
    // The signs that rules are made of in Chinese, Japanese and Korean.
    {u"＊＝－～＿☆★○●◆◇□※・", 6.5, 0.5},
};
// clang-format on

// A text that has drawn is likely to draw again.
constexpr Cost kEntries[] = {bits(6.5), bits(3.5), bits(2.5)};
constexpr Cost kBesideAsciiArt = bits(2);
constexpr Cost kAlternation = bits(0.75);
constexpr Cost kJoined = bits(-1);
constexpr Cost kSideBySide = bits(1);
constexpr Cost kLooseArm = bits(2);
constexpr Cost kBrokenLine = bits(5);
constexpr Cost kAtAsciiLetter = bits(4);
constexpr Cost kAtAsciiLetterAgain = bits(1);
constexpr Cost kAtOtherLetter = bits(7);

const Row* rowOf(char16_t unit) {
  // The strokes lie in five blocks of 256 characters.
  static const auto& blocks = *new auto([] {
    std::array<std::vector<const Row*>, 256> rows;
    for (const Row& row : kRows) {
      for (const char16_t member : row.members) {
        rows[member >> 8].resize(256);
        rows[member >> 8][member & 0xFF] = &row;
      }
    }
    return rows;
  }());
  return blocks[unit >> 8].empty() ? nullptr : blocks[unit >> 8][unit & 0xFF];
}

bool isAsciiArt(char16_t unit) { return unit == u'_' || unit == u'\\' || unit == u'|' || unit == u'/'; }

bool isQuote(char16_t unit) { return unit == u'\'' || unit == u'"'; }

Cost jointCost(const Row& left, const Row& right) {
  if (left.right == right.left) return left.right == kNone ? kSideBySide : kJoined;
  return kBrokenLine;
}

}  // namespace

Cost Drawing::choiceCost(char16_t unit) {
  const Row* row = rowOf(unit);
  return row == nullptr ? kImpossible : bits(row->choice);
}

Cost Drawing::cheaper(Cost asSign, std::u16string_view text, size_t at) {
  const char16_t unit = text[at];
  const Row* row = rowOf(unit);
  if (row == nullptr) return asSign;
  const char16_t before = at > 0 ? text[at - 1] : u' ';
  const char16_t after = at + 1 < text.size() ? text[at + 1] : u' ';
  const Row* left = rowOf(before);

  Cost cost = bits(row->choice);
  if (before == unit) {
    cost = bits(row->repeat);
  } else if (left != nullptr) {
    cost = (at >= 2 && text[at - 2] == unit ? kAlternation : cost) + jointCost(*left, *row);
  } else {
    cost += kEntries[std::min(runs_, std::size(kEntries) - 1)];
    if (isAsciiArt(before) || isAsciiArt(after)) cost -= kBesideAsciiArt;
  }
  // Programs quote the parts of a box one at a time.
  const bool isLoose = (left == nullptr && row->left != kNone && after != unit && !isQuote(before)) ||
                       (rowOf(after) == nullptr && row->right != kNone && before != unit && !isQuote(after));
  if (isLoose) cost += kLooseArm;

  bool meetsLetter = false;
  for (const char16_t neighbour : {before, after}) {
    if (Letters::get().spellingOf(neighbour).letter == kNoLetter) continue;
    meetsLetter = true;
    cost += neighbour >= 0x80 ? kAtOtherLetter : metLetter_[unit & 0xFF] ? kAtAsciiLetterAgain : kAtAsciiLetter;
  }
  if (cost >= asSign) return asSign;
  runs_ += left == nullptr;
  if (meetsLetter) metLetter_[unit & 0xFF] = true;
  return cost;
}

}  // namespace ucodec::detect
