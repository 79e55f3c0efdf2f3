#include "detect/scoring/phrases.h"

#include <algorithm>

#include "detect/model/letters.h"

namespace ucodec::detect {
namespace {

struct Row {
  // Between spaces.
  std::u16string_view phrases;
  float cost;
};

// clang-format off
constexpr Row kRows[] = {
    {u"°C °F", 7.5},
    {u"µs µm µg m² m³ ’n", 9.5},
    {u"°K °N °S °E °W ºC ºF n° N° nº Nº", 11},
    {u"µS µl µL µA µF µV µH µW µC µP µsec µSec µsecs µmol cm² mm² km² cm³ s² I²C I²S kΩ MΩ", 12},
    {u"x² y² r² R² a² b² c² n² x³ ft² in² dm³ mm³ µPa µTorrent", 14},
    // English endings, with the accent that is typed for an apostrophe.
    {u"´s ´t ´S ´T ´d ´m ´ll ´re ´ve ´em", 10.5},
    // The one-byte form of a terminal's escape.
    {u"\u009Bm \u009BH \u009BJ \u009BK \u009B0 \u009B1 \u009B2 \u009B3 \u009B4 \u009B7", 13},
};
// clang-format on

// The default fonts of Windows. One of them is often all that a form or a style sheet has outside ASCII.
constexpr std::u16string_view kFontNames[] = {u"宋体",     u"新宋体", u"黑体", u"楷体", u"仿宋", u"微软雅黑", u"細明體",
                                              u"新細明體", u"標楷體", u"굴림", u"돋움", u"바탕", u"궁서"};
constexpr Cost kFontName = bits(12);

bool endsWord(std::u16string_view text, size_t at) {
  return at >= text.size() || Letters::get().spellingOf(text[at]).letter == kNoLetter;
}

}  // namespace

Phrase phraseAt(std::u16string_view text, size_t at) {
  for (const Row& row : kRows) {
    for (std::u16string_view rest = row.phrases; !rest.empty();) {
      const std::u16string_view phrase = rest.substr(0, rest.find(u' '));
      rest.remove_prefix(std::min(rest.size(), phrase.size() + 1));
      if (phrase.front() != text[at] || text.substr(at, phrase.size()) != phrase) continue;
      if (endsWord(text, at + phrase.size()) || phrase.front() == 0x9B) return {phrase.size(), bits(row.cost)};
    }
  }
  return {};
}

Phrase fontNameAt(std::u16string_view text, size_t at) {
  for (const std::u16string_view name : kFontNames) {
    if (name.front() == text[at] && text.substr(at, name.size()) == name) return {name.size(), kFontName};
  }
  return {};
}

}  // namespace ucodec::detect
