#include "detect/scoring/ornaments.h"

#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

constexpr std::u16string_view kUsual = u"¯·¦¬\u00A0";
constexpr std::u16string_view kOthers = u"\u00AD√•—–―∙°«»×…＊＝－～＿☆★○●◆◇□※・";
constexpr std::u16string_view kRare = u"¤¸´¨÷¡§¶º±";

bool isArt(char16_t unit) {
  if (unit < 0x80) return unit == u'_' || unit == u'\\' || unit == u'|' || unit == u'/';
  return ornamentCost(unit) != kImpossible;
}

}  // namespace

Cost ornamentCost(char16_t unit) {
  if (kUsual.find(unit) != kUsual.npos) return weight::kUsualOrnament;
  if (kOthers.find(unit) != kOthers.npos) return weight::kOtherOrnament;
  return kRare.find(unit) != kRare.npos ? weight::kRareOrnament : kImpossible;
}

Cost ornamentCost(std::u16string_view text, size_t at, Typography::Use use) {
  const Cost start = ornamentCost(text[at]);
  if (start == kImpossible) return kImpossible;
  if (use == Typography::Use::Repeated) return weight::kRepeatedOrnament;
  const char16_t before = at > 0 ? text[at - 1] : u' ';
  const char16_t after = at + 1 < text.size() ? text[at + 1] : u' ';
  if (Typography::kindOf(before) == Kind::Letter && before >= 0x80) return kImpossible;
  const bool isInArt = isArt(before) || (after != text[at] && isArt(after));
  if (!isInArt && after != text[at] && kRare.find(text[at]) != kRare.npos) return kImpossible;
  const bool isAtLetter = Typography::kindOf(before) == Kind::Letter || Typography::kindOf(after) == Kind::Letter;
  const bool isFamiliar = use == Typography::Use::Again || (use == Typography::Use::Related && isInArt);
  return start + (isInArt ? weight::kOrnamentInArt : 0) + (isFamiliar ? weight::kOrnamentAgain : 0) +
         (isAtLetter ? weight::kOrnamentAtLetter : 0);
}

}  // namespace ucodec::detect
