#include "detect/scoring/ideograph_runs.h"

#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

constexpr bool isHalfWidth(char16_t unit) { return unit >= u'｡' && unit <= u'ﾟ'; }

// Each of the marks and small kana follows only some others.
Cost spellingCost(char16_t before, char16_t unit) {
  const auto follows = [before](std::u16string_view kana) {
    return kana.find(before) != kana.npos ? 0 : weight::kMisplacedMark;
  };
  if (unit == u'ﾞ') return follows(u"ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ");
  if (unit == u'ﾟ') return follows(u"ﾊﾋﾌﾍﾎ");
  if (unit >= u'ｬ' && unit <= u'ｮ') return follows(u"ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ");
  if (unit >= u'ｧ' && unit <= u'ｫ') return follows(u"ｳｸｼﾁﾂﾃﾄﾌﾞ");
  const bool needsKana = unit == u'ｯ' || unit == u'ｰ' || unit == u'ﾝ';
  return needsKana && !isHalfWidth(before) ? weight::kMisplacedMark : 0;
}

bool isDoubled(std::u16string_view text, size_t at) {
  return at > 0 && text[at] == text[at - 1] && !isHalfWidth(text[at]) && !(at > 1 && text[at] == text[at - 2]);
}

// Digits, capitals and small letters are each a class of their own, and 0 is none.
constexpr int wideClassOf(char16_t unit) {
  return unit >= u'０' && unit <= u'９'   ? 1
         : unit >= u'Ａ' && unit <= u'Ｚ' ? 2
         : unit >= u'ａ' && unit <= u'ｚ' ? 3
                                          : 0;
}

bool continuesWideRun(std::u16string_view text, size_t at) {
  return at > 0 && wideClassOf(text[at]) != 0 && wideClassOf(text[at]) == wideClassOf(text[at - 1]);
}

}  // namespace

bool IdeographRuns::isPricedByContext(std::u16string_view text, size_t at) {
  return continuesWideRun(text, at) || isDoubled(text, at);
}

Cost IdeographRuns::contextCost(std::u16string_view text, size_t at) {
  if (continuesWideRun(text, at)) return text[at] == text[at - 1] + 1 ? weight::kNextInList : weight::kWideRun;
  if (isDoubled(text, at)) return weight::kSecondTime;
  Cost cost = isHalfWidth(text[at]) ? kanaCost(text, at) : 0;
  if (at >= 2 && text[at] == text[at - 1] && text[at] == text[at - 2]) cost += weight::kThirdTime;
  return cost;
}

Cost IdeographRuns::kanaCost(std::u16string_view text, size_t at) {
  const char16_t before = at > 0 ? text[at - 1] : u' ';
  Cost cost = spellingCost(before, text[at]);
  if (isHalfWidth(before)) return cost;
  const char16_t after = at + 1 < text.size() ? text[at + 1] : text[at];
  if (before < 0x80 && after < 0x80) cost += weight::kLoneKana;
  cost += hasKana_ ? weight::kLaterKanaRun : weight::kFirstKanaRun;
  hasKana_ = true;
  return cost;
}

}  // namespace ucodec::detect
