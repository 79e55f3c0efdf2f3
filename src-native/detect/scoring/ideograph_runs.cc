#include "detect/scoring/ideograph_runs.h"

namespace ucodec::detect {
namespace {

// This is what an accent and the letter after it look like in a double-byte charset.
constexpr Cost kInsideWord = bits(6);
constexpr Cost kSecondTime = bits(8);
// This is what a rule looks like.
constexpr Cost kThirdTime = bits(6);

// Half-width katakana are rare, but come in runs: the model has their costs inside one.
constexpr Cost kFirstKanaRun = bits(7);
constexpr Cost kLaterKanaRun = bits(2);
constexpr Cost kLoneKana = bits(7);
constexpr Cost kDoubledKana = bits(4);
constexpr Cost kFittingMark = bits(-2);
constexpr Cost kMisplacedMark = bits(9);

constexpr bool isHalfWidth(char16_t unit) { return unit >= u'｡' && unit <= u'ﾟ'; }

constexpr bool isAsciiLetter(char16_t unit) { return (unit | 0x20) >= u'a' && (unit | 0x20) <= u'z'; }

// Each of the marks and small kana follows only some others.
Cost spellingCost(char16_t before, char16_t unit) {
  const auto follows = [before](std::u16string_view kana) {
    return kana.find(before) != kana.npos ? kFittingMark : kMisplacedMark;
  };
  if (unit == u'ﾞ') return follows(u"ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ");
  if (unit == u'ﾟ') return follows(u"ﾊﾋﾌﾍﾎ");
  if (unit >= u'ｬ' && unit <= u'ｮ') return follows(u"ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ");
  if (unit >= u'ｧ' && unit <= u'ｫ') return follows(u"ｳｸｼﾁﾂﾃﾄﾌﾞ");
  const bool needsKana = unit == u'ｯ' || unit == u'ｰ' || unit == u'ﾝ';
  return needsKana && !isHalfWidth(before) ? kMisplacedMark : unit == before ? kDoubledKana : 0;
}

}  // namespace

bool IdeographRuns::isDoubled(std::u16string_view text, size_t at) {
  return at > 0 && text[at] == text[at - 1] && !isHalfWidth(text[at]) && !(at > 1 && text[at] == text[at - 2]);
}

Cost IdeographRuns::contextCost(std::u16string_view text, size_t at) {
  if (isDoubled(text, at)) return kSecondTime;
  Cost cost = isHalfWidth(text[at]) ? kanaCost(text, at) : 0;
  if (at >= 2 && text[at] == text[at - 1] && text[at] == text[at - 2]) cost += kThirdTime;
  if (at > 0 && at + 1 < text.size() && isAsciiLetter(text[at - 1]) && isAsciiLetter(text[at + 1])) cost += kInsideWord;
  return cost;
}

Cost IdeographRuns::kanaCost(std::u16string_view text, size_t at) {
  const char16_t before = at > 0 ? text[at - 1] : u' ';
  Cost cost = spellingCost(before, text[at]);
  if (isHalfWidth(before)) return cost;
  const char16_t after = at + 1 < text.size() ? text[at + 1] : text[at];
  if (before < 0x80 && after < 0x80) cost += kLoneKana;
  cost += hasKana_ ? kLaterKanaRun : kFirstKanaRun;
  hasKana_ = true;
  return cost;
}

}  // namespace ucodec::detect
