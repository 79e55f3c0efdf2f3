#include "repair/lookalikes.h"

#include <algorithm>

#include "detect/model/letters.h"
#include "detect/model/typography.h"
#include "repair/cost/characters.h"

namespace ucodec::repair {
namespace {

// Faces, ornaments and drawings are made of just the signs that most charsets show other text as.
constexpr Cost kOrnament = bits(16);
// The misreadings that are this usual show text as accented capitals instead.
constexpr Cost kEveryday = bits(5);
// A lone character may be meant as itself, and a lone letter of another script is seldom a line's only word in it.
constexpr Cost kMention = bits(8);
// For a capital before a sign, if what it would become is odd, and if it is ordinary.
constexpr Cost kOddResult = bits(18);
constexpr Cost kOrdinaryResult = bits(4);

// Fewer than one in 500 words or lines have their letters in such order by chance.
constexpr size_t kShortestTable = 6;
constexpr size_t kCharactersPerStepBack = 4;
constexpr size_t kShortestList = 5;
constexpr size_t kLettersPerStepBack = 12;

bool isCapital(char16_t unit) {
  return detect::Letters::get().spellingOf(unit).letterCase == detect::LetterCase::Capital;
}

// Whether the line has no word or number in ASCII, and is otherwise at least half signs.
bool mayBeOrnament(std::u16string_view line) {
  size_t letters = 0, signs = 0, asciiRun = 0;
  for (const char16_t unit : line) {
    const bool isLetter = detect::Letters::get().spellingOf(unit).letter != detect::kNoLetter || unit >= u'\u3040';
    asciiRun = isLetter && unit < 0x80 ? asciiRun + 1 : 0;
    if (asciiRun == 3 || (unit >= u'0' && unit <= u'9')) return false;
    if (unit >= 0x80) ++(isLetter ? letters : signs);
  }
  return signs >= letters;
}

bool isInWord(std::u16string_view line, size_t at) {
  return at < line.size() && (isAsciiLetter(line[at]) || (line[at] >= u'0' && line[at] <= u'9'));
}

// Whether the first character outside ASCII stands between two words, as a dash does.
bool isBetweenWords(std::u16string_view line) {
  const size_t at = std::find_if(line.begin(), line.end(), isOutsideAscii) - line.begin();
  return isInWord(line, at - 2) && isInWord(line, at + 2) && line[at - 1] == u' ' && line[at + 1] == u' ';
}

// Whether the line has one character outside ASCII, which touches no word or number.
bool mayMentionCharacter(std::u16string_view line) {
  const size_t at = std::find_if(line.begin(), line.end(), isOutsideAscii) - line.begin();
  if (at == line.size() || std::any_of(line.begin() + at + 1, line.end(), isOutsideAscii)) return false;
  // Before a small letter, "Ã" and a space are far more often what is left of "à".
  const size_t next = line.find_first_not_of(u' ', at + 1);
  if (line[at] == u'\u00C3' && next != line.npos && next <= at + 3 && line[next] >= u'a' && line[next] <= u'z')
    return false;
  return !isInWord(line, at - 1) && !isInWord(line, at + 1);
}

// Whether the characters outside ASCII are accented letters that are sorted by the letter under the accent. A short
// list has to be of one letter.
bool isSortedByBase(std::u16string_view line, size_t count) {
  const detect::Letters& letters = detect::Letters::get();
  size_t stepsBack = count / kLettersPerStepBack / 2;
  detect::Letter last = detect::kNoLetter;
  size_t withBase = 0;
  for (const char16_t unit : line) {
    if (!isOutsideAscii(unit)) continue;
    const detect::Letter letter = letters.spellingOf(unit).letter;
    if (letter == detect::kNoLetter) return false;
    const detect::Letter base = letters.baseOf(letter);
    if (base == detect::kNoLetter) continue;
    const bool isOutOfPlace = count < kLettersPerStepBack ? withBase > 0 && base != last : base < last;
    if (isOutOfPlace && stepsBack-- == 0) return false;
    last = base;
    ++withBase;
  }
  return withBase >= kShortestList && withBase * 3 >= count * 2;
}

bool hasAccentInWord(std::u16string_view line) {
  const auto meet = [](char16_t one, char16_t next) { return isAsciiLetter(one) && isOutsideAscii(next); };
  return std::adjacent_find(line.begin(), line.end(), meet) != line.end();
}

// Whether every character outside ASCII has one space between it and the next.
bool isSpacedOut(std::u16string_view line, size_t count) {
  const size_t first = std::find_if(line.begin(), line.end(), isOutsideAscii) - line.begin();
  for (size_t index = 1; index < count; ++index) {
    const size_t at = first + 2 * index;
    if (at >= line.size() || line[at - 1] != u' ' || !isOutsideAscii(line[at])) return false;
  }
  return true;
}

bool isDrawing(std::u16string_view word) {
  return std::all_of(word.begin(), word.end(),
                     [](char16_t unit) { return detect::isDrawing(detect::Typography::kindOf(unit)); });
}

// Whether the characters outside ASCII are nearly all in the order of `page`, or of Unicode if that is null. There
// are `count` of them.
bool isInOrder(std::u16string_view line, size_t count, const CodePage* page) {
  size_t stepsBack = (count - kShortestTable) / kCharactersPerStepBack;
  unsigned last = 0;
  for (const char16_t unit : line) {
    if (!isOutsideAscii(unit)) continue;
    const unsigned place = page != nullptr ? page->codeOf(unit) : unit;
    if (place <= last && stepsBack-- == 0) return false;
    last = place;
  }
  return true;
}

// Whether the word is in capitals up to an accented one, which is followed by a sign that may end a word.
bool mayBeCapitalBeforeSign(std::u16string_view word) {
  // The signs of windows-1252 that can be the second byte of a sequence, and stand after a word.
  constexpr std::u16string_view kAfterWord =
      u"\u2026\u00A1\u00BF\u2019\u2018\u201D\u201C\u00BB\u00AB\u00AE\u2122\u2013\u2014\u00A0\u00B4";
  // These may have more of the word after them.
  constexpr std::u16string_view kWithinWord = u"\u2019\u2026\u00A0";
  const size_t at = std::find_if_not(word.begin(), word.end(), isCapital) - word.begin();
  if (at == 0 || at == word.size() || !isOutsideAscii(word[at - 1]) || kAfterWord.find(word[at]) == word.npos)
    return false;
  const std::u16string_view rest = word.substr(at + 1);
  if (std::all_of(rest.begin(), rest.end(), [&](char16_t unit) { return kAfterWord.find(unit) != word.npos; }))
    return rest.size() < 2;
  if (word[at] == u'\u00B4') return rest == u"s" || rest == u"S";
  const bool isDash = word[at] == u'\u2013' || word[at] == u'\u2014';
  if (isDash && rest.size() == 1 && isCapital(rest[0])) return true;
  return (kWithinWord.find(word[at]) != word.npos || (isDash && at > 1)) &&
         std::none_of(rest.begin(), rest.end(), isOutsideAscii);
}

// Short words and the signs of Latin-1 are a capital before a sign when they are garbled: "Já", "PÅ", "Są", "Škoda".
Cost doubtAboutCapital(std::u16string_view reread) {
  const char16_t highest = *std::max_element(reread.begin(), reread.end());
  const size_t at = reread.find(highest);
  const bool isSmall = detect::Letters::get().spellingOf(highest).letterCase == detect::LetterCase::Small;
  if (highest > u'\u017F' || (highest == u'\u00D7' && at > 0) || (isSmall && at > 1)) return kOddResult;
  if (reread.back() == u'\u0085') return kOddResult;
  // Longer words end in "Ã" about as often as in these.
  if ((highest == u'\u00C5' || highest == u'\u00D2') && at > 1) return kOddResult;
  if (highest <= u'\u00FF') return isSmall ? 0 : kOrdinaryResult;
  return at + 1 < reread.size() || (isSmall && at == 1) ? kOrdinaryResult : kOddResult;
}

}  // namespace

bool isCharacterTable(std::u16string_view line) {
  const auto count = static_cast<size_t>(std::count_if(line.begin(), line.end(), isOutsideAscii));
  if (count >= kShortestList && isSortedByBase(line, count) && !hasAccentInWord(line)) return true;
  if (count < kShortestTable) return false;
  if (isSpacedOut(line, count)) return true;
  const auto isInOrderOf = [&](const Party* party) { return isInOrder(line, count, &party->page()); };
  return isInOrder(line, count, nullptr) || std::any_of(usualReaders().begin(), usualReaders().end(), isInOrderOf);
}

Cost doubtAboutLine(std::u16string_view line, const Misreading& misreading, Cost prior) {
  if (mayMentionCharacter(line)) return !isBetweenWords(line) ? kOrnament : misreading.isOfControls() ? 0 : kMention;
  if (prior <= kEveryday || !mayBeOrnament(line)) return 0;
  // An ornament is of one piece, so it is not garbled in part.
  const CodePage& page = misreading.readAs->page();
  const auto isForeign = [&page](char16_t unit) { return isOutsideAscii(unit) && page.codeOf(unit) == 0; };
  return std::any_of(line.begin(), line.end(), isForeign) ? 2 * kOrnament : kOrnament;
}

Cost doubtAboutWord(std::u16string_view shown, std::u16string_view reread, const Misreading& misreading) {
  // A letter or two may be a name in code, and a space is weak evidence of anything but the usual misreadings.
  if (misreading.isLatin() && shown.size() <= 2) return kMention;
  if (misreading.prior > kEveryday && shown.find(u' ') != shown.npos) return kMention;
  if (!misreading.was->isUtf8()) return isDrawing(shown) ? kOrnament : 0;
  const Cost doubt = isDrawing(shown) ? kOrnament : mayBeCapitalBeforeSign(shown) ? doubtAboutCapital(reread) : 0;
  const bool isLoneLetter =
      reread.size() == 1 && reread[0] >= u'\u0400' && characterOf(reread[0]).role == Character::Role::Letter;
  return doubt + (isLoneLetter ? kMention : 0);
}

}  // namespace ucodec::repair
