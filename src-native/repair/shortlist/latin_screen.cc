#include "repair/shortlist/latin_screen.h"

#include <algorithm>
#include <array>

#include "detect/model/languages.h"
#include "repair/cost/characters.h"

namespace ucodec::repair {
namespace {

constexpr Cost kSignAtWord = bits(12);
constexpr Cost kCapitalInWord = bits(8);
constexpr Cost kNoCharacter = bits(20);
// What the context of the letters may add to their gain.
constexpr Cost kContext = bits(22);
// The same if the letters gain nothing. It lets only a charset through that the caller has named.
constexpr Cost kContextWithoutGain = bits(10);
// The first few characters stand for the rest.
constexpr size_t kMostCharacters = 24;

constexpr size_t kMostLanguages = 32;
using ByLanguage = std::array<uint16_t, kMostLanguages>;

Cost costIn(const detect::Language& language, char16_t unit) {
  if (unit < 0xA0) return kNoCharacter;
  const detect::Letter letter = detect::Letters::get().spellingOf(unit).letter;
  return letter == detect::kNoLetter ? kSignAtWord : language.alphabetic->letterCost(letter);
}

// For each byte past ASCII, its cost in each language of the charset.
const std::vector<ByLanguage>& costsOf(const Party& party) {
  static const auto& all = *new std::vector<Lazy<std::vector<ByLanguage>>>(partyCount());
  return all[party.index].get([&party] {
    auto costs = std::make_unique<std::vector<ByLanguage>>(0x80);
    const std::vector<uint16_t>& languages = party.languages.indexes;
    for (CodePage::Code code = 0x80; code <= 0xFF; ++code) {
      for (size_t at = 0; at < kMostLanguages; ++at) {
        const detect::Language& language = detect::languages()[languages[at % languages.size()]];
        (*costs)[code - 0x80][at] = static_cast<uint16_t>(costIn(language, party.page().unitOf(code)));
      }
    }
    return costs;
  });
}

struct Sighting {
  char16_t unit;
  bool isAfterSmall;
};

// The characters outside ASCII that touch a letter of ASCII, each up to twice.
std::vector<Sighting> charactersInWords(std::u16string_view line) {
  std::vector<Sighting> found;
  for (size_t at = 0; at < line.size() && found.size() < kMostCharacters; ++at) {
    if (line[at] < 0x80) continue;
    const char16_t before = at > 0 ? line[at - 1] : u' ';
    if (!isAsciiLetter(before) && (at + 1 == line.size() || !isAsciiLetter(line[at + 1]))) continue;
    if (std::count_if(found.begin(), found.end(), [&](const Sighting& it) { return it.unit == line[at]; }) < 2)
      found.push_back({line[at], before >= u'a' && before <= u'z'});
  }
  return found;
}

// What the characters cost in the language of `was` that suits them best, if they were read as `readAs`.
Cost costInBestLanguage(const std::vector<Sighting>& characters, const Party& was, const Party& readAs) {
  const std::vector<ByLanguage>& costs = costsOf(was);
  ByLanguage sums{};
  Cost inAny = 0;
  for (const auto& [unit, isAfterSmall] : characters) {
    const CodePage::Code code = readAs.page().codeOf(unit);
    if (code == 0) {
      inAny += kNoCharacter;
      continue;
    }
    for (size_t at = 0; at < kMostLanguages; ++at) sums[at] += costs[code - 0x80][at];
    const detect::LetterCase letterCase = detect::Letters::get().spellingOf(was.page().unitOf(code)).letterCase;
    if (isAfterSmall && letterCase == detect::LetterCase::Capital) inAny += kCapitalInWord;
  }
  uint16_t least = UINT16_MAX;
  for (const uint16_t sum : sums) least = std::min(least, sum);
  return least + inAny;
}

}  // namespace

void screenLatin(std::u16string_view line, const Suspects& suspects, std::vector<const Misreading*>& list) {
  const std::vector<Sighting> characters = charactersInWords(line);
  std::vector<bool> hasRead(partyCount());
  Cost asItStands = detect::kImpossible;
  Cost best = detect::kImpossible;
  Cost bestLetters = detect::kImpossible;
  std::vector<Cost> costs;
  for (const Misreading* misreading : list) {
    const Party& readAs = *misreading->readAs;
    if (!hasRead[readAs.index]) asItStands = std::min(asItStands, costInBestLanguage(characters, readAs, readAs));
    hasRead[readAs.index] = true;
    costs.push_back(suspects.priorOf(*misreading) + costInBestLanguage(characters, *misreading->was, readAs));
    best = std::min(best, costs.back());
    bestLetters = std::min(bestLetters, costs.back() - suspects.priorOf(*misreading));
  }
  if (best > asItStands + (bestLetters < asItStands ? kContext : kContextWithoutGain)) return list.clear();
  size_t kept = 0;
  for (size_t index = 0; index < list.size(); ++index) {
    if (costs[index] <= best + kContext) list[kept++] = list[index];
  }
  list.resize(kept);
}

}  // namespace ucodec::repair
