#include "detect/scoring/signs.h"

#include <algorithm>
#include <string_view>

namespace ucodec::detect {
namespace {

struct Row {
  // Code units, where a hyphen between two of them spans a range. A later row overrides an earlier one.
  std::u16string_view members;
  Neighbour kind;
  float after[kNeighbourCount];
  float before[kNeighbourCount];
  uint8_t family = 0;
};

enum : uint8_t { kNativeDigits = 1 };

// In bits, next to a letter, a digit, a space and anything else. They are estimates from how the signs are
// used in prose, tables and code: translated messages have too few of them to count.
// clang-format off
constexpr Row kRows[] = {
    {u"", kOther, {19, 17, 16, 17}, {4, 3, 0, 1}},                                 // unlisted
    {u"\x01-\x1F\x7F-\x9F\uE000-\uF8FE", kOther, {25, 25, 25, 25}, {0, 0, 0, 0}},  // controls, private use
    {u"", kLetter, {0, 3, 0.5, 1.5}, {0, 0, 0, 0}},                                // the start of a word
    {u"", kOther, {5, 2, 2, 2}, {5, 2, 2, 2}},                                     // a run of ideographs
    {u"", kOther, {0, 0, 0, 0}, {0, 0, 0, 0}},                                     // a stroke, which `Drawing` prices
    {u"\uFFFD", kOther, {32, 32, 32, 32}, {0, 0, 0, 0}},

    {u"!-~", kOther, {9, 9, 9, 8}, {0, 0, 0, 0}},
    {u" \t\r\n", kSpace, {0.5, 2, 2, 1}, {0, 0, 0, 0}},
    {u"0-9", kDigit, {8, 4, 7, 6}, {0, 0, 0, 0}},
    {u".,", kOther, {3.5, 3, 8, 5}, {1, 0, 0, 0}},
    {u"\"':;/<>=_-", kOther, {6, 6, 7, 6}, {0, 0, 0, 0}},
    {u"|", kOther, {11, 10, 9.5, 10}, {1, 0, 0, 0}},
    {u"!?", kOther, {6, 9, 7.5, 6}, {5, 4, 0, 0}},
    {u"(", kOther, {8, 10, 6, 7}, {0, 0, 4, 1}},
    {u"[{", kOther, {11, 11, 8, 8}, {0, 0, 3, 1}},
    {u")", kOther, {6, 5, 10, 6}, {4, 4, 0, 0}},
    {u"]}", kOther, {9, 7, 11, 8}, {7, 5, 0, 0}},
    {u"^`~\\", kOther, {12, 12, 12, 11}, {0, 0, 0, 0}},

    {u"\u00A0", kSpace, {9.5, 8, 10, 9}, {0, 0, 1, 0}},                   // no-break space
    {u"\u00AD", kOther, {12, 17, 17, 17}, {0, 5, 5, 5}},                  // soft hyphen
    {u"\u2019", kOther, {5.5, 11, 12, 10}, {0, 3, 3.5, 4}},                 // apostrophe
    {u"\u00B4", kOther, {10, 13, 14, 14}, {0, 3, 1, 2}},                  // acute accent, typed for one
    {u"\u2018", kOther, {13, 14, 10, 11}, {0, 1, 4, 4}},                  // left single quote
    {u"\u201C", kOther, {11, 12, 8, 9}, {0.5, 1, 2, 2}},                  // left double quote, which also closes
    {u"\u201D", kOther, {8, 10, 11, 7}, {3, 3, 0, 0}},                    // right double quote
    {u"\u201E", kOther, {17, 17, 9, 10}, {0, 1, 6, 5}},                   // low double quote
    {u"\u00AB", kOther, {14, 14, 8.5, 10}, {0.5, 1, 1.5, 3}},             // left guillemet
    {u"\u00BB", kOther, {8.5, 10, 10, 8}, {4, 3, 0, 0}},                  // right guillemet
    {u"\u201A\u2039\u203A\u2015", kOther, {17, 17, 14, 15}, {1, 2, 1, 2}},  // rarer quotes
    {u"\u2013", kOther, {11, 8, 7.5, 10}, {2, 1, 0, 3}},                  // en dash
    {u"\u2014", kOther, {10, 11, 8.5, 10}, {1, 2, 0, 3}},                 // em dash
    {u"\u2026", kOther, {8.5, 11, 12, 10}, {4, 4, 0, 1}},                 // ellipsis
    {u"\u2022", kOther, {16, 15, 10, 10}, {3, 3, 0, 2}},                  // bullet
    {u"\u00B7", kOther, {12, 12, 11, 12}, {1, 2, 0, 2}},                  // middle dot
    {u"\u00BF\u00A1", kOther, {17, 17, 9.5, 9.5}, {0, 3, 6, 4}},          // inverted ? and !
    {u"\u20AC", kOther, {14, 8, 8.5, 9.5}, {5, 0, 0, 0}},                 // euro
    {u"\u00A3", kOther, {16, 12, 9, 9.5}, {6, 0, 2, 2}},                  // pound
    {u"\u00A2\u00A5\u20AA\u20AB\u0E3F", kOther, {17, 12, 13, 13}, {6, 0, 1, 1}},  // other currencies
    {u"\u00B0", kOther, {12, 6.5, 11, 11}, {1, 1, 0, 1}},                 // degree
    {u"\u00BA\u00AA", kOther, {11, 9, 15, 11}, {4, 2, 0, 1}},             // ordinals
    {u"\u00B2\u00B3", kOther, {11, 12, 16, 14}, {5, 5, 0, 0}},            // squared, cubed
    {u"\u00BC-\u00BE", kOther, {18, 10, 12, 13}, {4, 5, 0, 1}},           // fractions
    {u"\u00B1\u00D7", kOther, {16, 10, 11, 12}, {4, 0, 1, 3}},            // plus-minus, times
    {u"\u00B5", kOther, {16, 9, 10.5, 10.5}, {0, 5, 3, 3}},               // micro
    {u"\u00A9", kOther, {16, 15, 9, 10}, {3, 1, 0, 2}},                   // copyright
    {u"\u00AE\u2122", kOther, {10.5, 13, 11.5, 12.5}, {6, 5, 0, 0}},          // trade marks
    {u"\u00A7", kOther, {17, 15, 10.5, 11.5}, {5, 1, 0, 2}},              // section
    {u"\u2116", kOther, {16, 15, 10, 11}, {5, 0, 0, 2}},                  // numero
    {u"\u0384", kOther, {13, 14, 13, 14}, {0, 4, 1, 2}},                  // Greek tonos
    {u"\u055A-\u055F\u0589", kOther, {7, 11, 13, 12}, {2, 3, 0, 1}},      // Armenian punctuation
    {u"\u05BE\u05F3\u05F4", kOther, {10, 14, 15, 15}, {0, 2, 1, 2}},      // Hebrew punctuation
    {u"\u060C\u061B\u061F", kOther, {5, 9, 8, 9}, {3, 3, 0, 2}},          // Arabic punctuation
    {u"\u200C\u200E\u200F", kOther, {10, 12, 12, 11}, {0, 1, 1, 1}},      // non-joiner, direction marks
    {u"\u0660-\u0669\u0E50-\u0E59", kDigit, {15, 13, 12, 12}, {2, 3, 0, 0}, kNativeDigits},
    {u"\u25A0\u25A1\u25B2\u25C6\u25CB\u25CF\u2605\u2606\u203B\u2190-\u2193\u2460-\u2469", kOther,
     {17, 16, 12, 13}, {2, 2, 0, 1}},                                     // the bullets of CJK charsets
    {u"\u221A\u2219\u2248\u2264\u2265\u00F7", kOther, {16, 13, 12.5, 13}, {3, 1, 0, 1}},  // the mathematics of DOS
    {u"\u3000-\uD7FF\uF900-\uFFEF", kOther, {25, 23, 22, 22}, {4, 3, 0, 1}},   // ideographs
    {u"\u3000", kSpace, {10, 10, 10, 10}, {0, 0, 0, 0}},                  // wide space
    {u"\u3001\u3002\uFF01\uFF08\uFF09\uFF0C\uFF1A\uFF1B\uFF1F\uFF5E\u2103", kOther,
     {11, 11, 13, 12}, {1, 1, 0, 1}},                                     // wide punctuation
};
// clang-format on

Sign toSign(const Row& row) {
  Sign sign{row.kind, {}, {}, row.family};
  for (size_t neighbour = 0; neighbour < kNeighbourCount; ++neighbour) {
    sign.after[neighbour] = static_cast<uint8_t>(bits(row.after[neighbour]));
    sign.before[neighbour] = static_cast<uint8_t>(bits(row.before[neighbour]));
  }
  return sign;
}

}  // namespace

const Signs& Signs::get() {
  static const Signs& signs = *new Signs;
  return signs;
}

Signs::Signs() : indexOf_(0x10000, kUnlistedIndex) {
  indexOf_[0] = kControlIndex;
  for (const Row& row : kRows) {
    for (size_t at = 0; at < row.members.size(); ++at) {
      const char16_t first = row.members[at];
      if (at + 2 < row.members.size() && row.members[at + 1] == u'-') at += 2;
      std::fill_n(&indexOf_[first], row.members[at] - first + 1, static_cast<uint8_t>(signs_.size()));
    }
    signs_.push_back(toSign(row));
  }
}

}  // namespace ucodec::detect
