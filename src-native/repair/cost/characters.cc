#include "repair/cost/characters.h"

#include <algorithm>
#include <iterator>
#include <string_view>
#include <vector>

namespace ucodec::repair {
namespace {

using detect::LetterCase;

struct Row {
  // Code points, where a hyphen between two of them spans a range. A later row overrides an earlier one.
  std::u32string_view members;
  Kind kind;
  // In bits. They are estimates from how the characters are used in prose, tables, code and chat.
  float cost;
  // A row that has this is a family, unless it belongs to a script.
  float firstUse = 0;
  // A letter of the script that these belong to. It takes the place of a letter that the models lack.
  char16_t standIn = 0;
};

// clang-format off
constexpr Row kRows[] = {
    {U"", Kind::Apart, 26},  // unlisted: unassigned, or of no living use

    // Scripts. The letters that the models know are taken out of these rows.
    {U"\u0250-\u02AF\u1E00-\u1EFF\u2C60-\u2C7F\uA720-\uA7FF\uFB00-\uFB06", Kind::Letter, 14, 0, u'e'},
    {U"\u0253\u0254\u0256\u0257\u0259\u025B\u0263\u0268\u0269\u0272\u0289-\u028C\u0292", Kind::Letter, 7, 0, u'e'},
    {U"\u1D00-\u1DBF", Kind::Letter, 18, 0, u'e'},
    {U"\u0192", Kind::Letter, 9, 0, u'f'},
    {U"\u1F00-\u1FFC", Kind::Letter, 6, 0, u'\u03B1'},
    {U"\uFB1D-\uFB4F", Kind::Letter, 9, 0, u'\u05D5'},
    {U"\u0750-\u077F\u08A0-\u08FF\uFB50-\uFDFF\uFE70-\uFE7F", Kind::Letter, 9, 0, u'\u0644'},
    {U"\u10A0-\u10FF\u1C90-\u1CBF", Kind::Letter, 6, 0, u'\u10D0'},
    {U"\u0300-\u036F\u1DC0-\u1DFF\u20D0-\u20F0", Kind::Accent, 15, 12},
    {U"\u0300-\u0304\u0306-\u030C\u0327", Kind::Accent, 6, 8},
    {U"\u0323\u0328\u0331", Kind::Accent, 11, 11},
    {U"\u0591-\u05AF\u05C4\u05C5", Kind::Accent, 9, 18, u'\u05D5'},
    {U"\u05B0-\u05BD\u05BF\u05C1\u05C2\u05C7", Kind::Accent, 5, 14, u'\u05D5'},
    {U"\u0610-\u061A\u0653-\u065F\u06D6-\u06ED", Kind::Accent, 10, 16, u'\u0644'},
    {U"\u064B-\u0652\u0670", Kind::Accent, 6, 14, u'\u0644'},
    {U"\u0700-\u074F", Kind::Syllable, 6, 20},              // Syriac
    {U"\u0780-\u07B1", Kind::Syllable, 6, 18},              // Thaana
    {U"\u07C0-\u07FF", Kind::Syllable, 6, 22},              // N'Ko
    {U"\u0900-\u097F", Kind::Syllable, 6, 10},              // Devanagari
    {U"\u0980-\u09FF", Kind::Syllable, 6, 11},              // Bengali
    {U"\u0A00-\u0A7F", Kind::Syllable, 6, 12},              // Gurmukhi
    {U"\u0A80-\u0AFF", Kind::Syllable, 6, 12},              // Gujarati
    {U"\u0B00-\u0B7F", Kind::Syllable, 6, 12},              // Odia
    {U"\u0B80-\u0BFF", Kind::Syllable, 6, 12},              // Tamil
    {U"\u0C00-\u0C7F", Kind::Syllable, 6, 12},              // Telugu
    {U"\u0C80-\u0CFF", Kind::Syllable, 6, 12},              // Kannada
    {U"\u0D00-\u0D7F", Kind::Syllable, 6, 12},              // Malayalam
    {U"\u0D80-\u0DFF", Kind::Syllable, 6, 12},              // Sinhala
    {U"\u0F00-\u0FDA", Kind::Syllable, 6, 14},              // Tibetan
    {U"\u1000-\u109F\uA9E0-\uA9FE\uAA60-\uAA7F", Kind::Syllable, 6, 13},  // Myanmar
    {U"\u1100-\u11FF", Kind::Syllable, 6, 14},              // decomposed Hangul
    {U"\u1200-\u139F\u2D80-\u2DDF", Kind::Syllable, 7, 13},  // Ethiopic
    {U"\u13A0-\u13FD\uAB70-\uABBF", Kind::Syllable, 7, 18},  // Cherokee
    {U"\u1400-\u167F", Kind::Syllable, 8, 18},              // Canadian syllabics
    {U"\u1780-\u17F9", Kind::Syllable, 6, 13},              // Khmer
    {U"\u1680-\u177F\u1800-\u1C7F\u2C00-\u2C5F\u2C80-\u2D7F\uA4D0-\uA6FF\uA800-\uA9DF\uAA00-\uAA5F\uAA80-\uAB2F"
     U"\uABC0-\uABF9", Kind::Syllable, 8, 20},              // other scripts
    {U"\uA000-\uA4C6", Kind::Syllable, 10, 20},             // Yi
    {U"\U00010000-\U00013FFF\U00016800-\U00016FFF\U0001E000-\U0001EFFF", Kind::Syllable, 9, 22},
    {U"\U0001D400-\U0001D7FF", Kind::Syllable, 8, 14},      // mathematical alphabets
    {U"\u2E80-\u2FDF\u3000-\u9FFF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF9F\uFFE0-\uFFE6\U00020000-\U000323AF",
     Kind::Ideograph, 0},

    // ASCII.
    {U"!-~\x01-\x1F\x7F", Kind::Joining, 8},
    {U"-'\"/_", Kind::Joining, 6},
    {U".,", Kind::Closing, 4},
    {U":;!?)", Kind::Closing, 6},
    {U"(", Kind::Opening, 6},
    {U"0-9", Kind::Digit, 4},
    {U" \t", Kind::Space, 0.5},

    // Signs.
    {U"\u0080-\u009F", Kind::Apart, 20},
    {U"\u0085", Kind::Space, 12},                           // a line end in text from EBCDIC
    {U"\uE000-\uF8FF\U000F0000-\U0010FFFD", Kind::Apart, 22},
    {U"\u00A1-\u00BF\u00D7\u00F7\u02B0-\u02FF\u0384\u0385\u2000-\u20C0\u2100-\u2BFF\u2E00-\u2E5D", Kind::Apart, 16},
    {U"\u00A2\u00A5\u00A7\u00A9\u00B6\u00BC-\u00BE\u2030\u20A9-\u20AB\u20B4\u20B9\u20BA\u20BD\u0E3F"
     U"\u2116\u2190-\u2194\u21D2\u221E\u25A0\u25A1\u25B2\u25B6\u25BA\u25BC\u25C6"
     U"\u25CB\u25CF\u2605\u2606\u203B\u2460-\u2469", Kind::Apart, 13},
    {U"\u00B1\u00D7\u00F7\u2202\u2206\u2211\u2212\u221A\u222B\u2248\u2260\u2261\u2264\u2265", Kind::Operator, 12},
    {U"\u00A3\u20AC\u2022", Kind::Apart, 10},
    {U"\u00A0", Kind::Space, 8},
    {U"\u2000-\u200A\u2028\u2029\u202F", Kind::Space, 13},
    {U"\u00AB\u201C\u201E\u00BF\u00A1", Kind::Opening, 9},
    {U"\u2018\u00B5", Kind::Opening, 11},
    {U"\u201A\u2039", Kind::Opening, 14},
    {U"\u00BB\u201D\u2026", Kind::Closing, 8},
    {U"\u00AA\u00AE\u00B0\u00B2\u00B3\u00BA\u2122", Kind::Closing, 11},
    {U"\u00B9\u2020\u2021\u203A\u2032\u2033\u2070-\u208E", Kind::Closing, 14},
    {U"\u2019", Kind::Joining, 7},
    {U"\u2013\u2014", Kind::Joining, 9},
    {U"\u00B7\u200C\u200D\u02BB\u02BC", Kind::Joining, 11},
    {U"\u00AC\u00AD\u00B4\u2010\u2011\u2015\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\u02B0\u02B7\u02B9\u02BE\u02BF"
     U"\u02C8\u02CC\u02D0\uFEFF\uFFFC\uFFFD", Kind::Joining, 13},
    {U"\u037E\u0384\u0387", Kind::Closing, 9, 12, u'\u03B1'},
    {U"\u055A-\u055F\u0589\u058A", Kind::Joining, 7, 14, u'\u0561'},
    {U"\u05BE\u05C0\u05C3\u05F3\u05F4", Kind::Joining, 9, 12, u'\u05D5'},
    {U"\u060C\u061B\u061F\u066A-\u066D\u06D4\u06FD\u06FE", Kind::Closing, 6, 10, u'\u0644'},
    {U"\u0660-\u0669\u06F0-\u06F9", Kind::Digit, 5, 7, u'\u0644'},
    {U"\u0E50-\u0E59\u0ED0-\u0ED9", Kind::Digit, 7, 12, u'\u0E01'},
    {U"\u2600-\u27BF\u2B50\u2B55\uFE0E\uFE0F\u20E3\U0001F000-\U0001FAFF\U000E0020-\U000E007F", Kind::Closing, 9, 4},
    {U"\u2800-\u28FF", Kind::Apart, 7, 12},                 // Braille
    {U"\u2500-\u259F", Kind::Box, 11, 2},
    {U"\u2502\u2551", Kind::Joining, 12},                   // the sides of a box
};
// clang-format on

static_assert(kScriptFamilies + std::size(kRows) < kNoFamily);

// The models rate no letter rarer than this, though most of those that they have never seen are.
constexpr Cost kRarest = bits(12);
constexpr Cost kUnseenLetter = bits(7);

class Table {
 public:
  Table() : rowOfUnit_(0x10000) {
    for (uint8_t index = 0; index < std::size(kRows); ++index) {
      const std::u32string_view members = kRows[index].members;
      for (size_t at = 0; at < members.size(); ++at) {
        const char32_t first = members[at];
        if (at + 2 < members.size() && members[at + 1] == U'-') at += 2;
        if (first > 0xFFFF) {
          astral_.push_back({first, members[at], index});
        } else {
          std::fill_n(&rowOfUnit_[first], members[at] - first + 1, index);
        }
      }
      described_.push_back(describe(index));
    }
  }

  Character find(char32_t codePoint) const {
    if (codePoint > 0xFFFF) {
      const auto holds = [codePoint](const Range& range) {
        return range.first <= codePoint && codePoint <= range.last;
      };
      const auto range = std::find_if(astral_.rbegin(), astral_.rend(), holds);
      return described_[range == astral_.rend() ? 0 : range->row];
    }
    const Character& listed = described_[rowOfUnit_[codePoint]];
    const auto [letter, letterCase] = letters_.spellingOf(static_cast<char16_t>(codePoint));
    if (letter == detect::kNoLetter || listed.kind == Kind::Accent) return listed;
    const uint8_t script = letters_.scriptOf(letter);
    const bool isUnseen = script != detect::kLatinScript && letters_.rarityOf(letter) >= kRarest;
    return {Kind::Letter, script, letter, letterCase, isUnseen ? kUnseenLetter : 0, 0};
  }

 private:
  struct Range {
    char32_t first;
    char32_t last;
    uint8_t row;
  };

  Character describe(uint8_t index) const {
    const Row& row = kRows[index];
    const auto [letter, letterCase] = letters_.spellingOf(row.standIn);
    uint8_t family = row.firstUse > 0 ? kScriptFamilies + index : kNoFamily;
    if (row.standIn != 0) family = letters_.scriptOf(letter);
    return {row.kind, family, letter, letterCase, bits(row.cost), bits(row.firstUse)};
  }

  const detect::Letters& letters_ = detect::Letters::get();
  std::vector<uint8_t> rowOfUnit_;
  std::vector<Range> astral_;
  std::vector<Character> described_;
};

enum class Arm : uint8_t { None, Single, Double };

Arm armOf(char32_t box, std::u32string_view singles, std::u32string_view doubles) {
  if (singles.find(box) != singles.npos) return Arm::Single;
  return doubles.find(box) != doubles.npos ? Arm::Double : Arm::None;
}

}  // namespace

Character characterOf(char32_t codePoint) {
  static const Table& table = *new Table;
  return table.find(codePoint);
}

bool boxesFit(char32_t left, char32_t right) {
  constexpr std::u32string_view kRightSingle =
      U"\u2500\u250C\u2514\u251C\u252C\u2534\u253C\u2553\u2559\u255F\u2565\u2568\u256B";
  constexpr std::u32string_view kRightDouble =
      U"\u2550\u2552\u2554\u2558\u255A\u255E\u2560\u2564\u2566\u2567\u2569\u256A\u256C";
  constexpr std::u32string_view kLeftSingle =
      U"\u2500\u2510\u2518\u2524\u252C\u2534\u253C\u2556\u255C\u2562\u2565\u2568\u256B";
  constexpr std::u32string_view kLeftDouble =
      U"\u2550\u2555\u2557\u255B\u255D\u2561\u2563\u2564\u2566\u2567\u2569\u256A\u256C";
  return armOf(left, kRightSingle, kRightDouble) == armOf(right, kLeftSingle, kLeftDouble);
}

}  // namespace ucodec::repair
