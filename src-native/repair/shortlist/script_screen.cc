#include "repair/shortlist/script_screen.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "detect/model/languages.h"
#include "repair/cost/text_cost.h"

namespace ucodec::repair {
namespace {

using detect::LetterCase;

// What no word has: a code without a character, a capital after a small letter, or two scripts that touch.
constexpr Cost kOutOfPlace = bits(8);
// Among many bytes, some stretch looks like language by chance. It has to gain this much for each, up to twice the
// bits that it takes to name a place in the line and a misreading.
constexpr Cost kChancePerByte = bits(0.5);
// A misreading is dropped if it falls behind the best by this many times the root of what that gains.
constexpr double kFarBehind = 6;

// What matters about a character to its neighbours.
enum Shape : uint8_t { kOther, kAsciiSmall, kAsciiCapital, kCaseless, kSmall, kCapital, kShapeCount };

// By the shapes of two characters that touch.
constexpr bool kAreAtOdds[kShapeCount][kShapeCount] = {{0, 0, 0, 0, 0, 0}, {0, 0, 1, 1, 1, 1}, {0, 0, 0, 1, 1, 1},
                                                       {0, 1, 1, 0, 0, 0}, {0, 1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0}};

// A character of a charset, out of context and in the language that it suits best.
struct Rating {
  // What it saves on random bytes. A sign saves nothing.
  int8_t gain = 0;
  Shape shape = kOther;
};

Rating rate(char16_t unit, Cost asNoise, const LanguageSet& languages) {
  if (unit == 0) return {-2 * kOutOfPlace};
  const auto [letter, letterCase] = detect::Letters::get().spellingOf(unit);
  Cost cost = asNoise + kOutOfPlace;
  for (const uint16_t index : languages.indexes) {
    const detect::Language& language = detect::languages()[index];
    if (language.ideographic != nullptr) {
      cost = std::min(cost, unit < u'\u3040' ? asNoise : language.ideographic->unitCost(unit));
    } else {
      cost = std::min(cost, letter == detect::kNoLetter ? asNoise : language.alphabetic->letterCost(letter));
    }
  }
  const Shape shape = letterCase == LetterCase::Small     ? kSmall
                      : letterCase == LetterCase::Capital ? kCapital
                                                          : kCaseless;
  return {static_cast<int8_t>(asNoise - cost), letter != detect::kNoLetter ? shape : kOther};
}

// By code.
const std::vector<Rating>& ratingsOf(const Party& party) {
  static const auto& all = *new std::vector<Lazy<std::vector<Rating>>>(partyCount());
  return all[party.index].get([&party] {
    auto ratings = std::make_unique<std::vector<Rating>>(party.isDoubleByte ? 0x10000 : 0x100);
    std::fill_n(&(*ratings)['a'], 26, Rating{0, kAsciiSmall});
    std::fill_n(&(*ratings)['A'], 26, Rating{0, kAsciiCapital});
    for (size_t code = 0x80; code < ratings->size(); ++code) {
      const char16_t unit = party.page().unitOf(static_cast<CodePage::Code>(code));
      (*ratings)[code] = rate(unit, kNoisePerByte * (code > 0xFF ? 2 : 1), party.languages);
    }
    return ratings;
  });
}

// The bytes that a line was made from, if it was read in one charset.
struct Source {
  struct Byte {
    // Zero for a character that the charset lacks.
    uint8_t value;
    // What the character that it ends saves as it stands, where the line may be sound text in that charset.
    int8_t gain;
  };

  Source(std::u16string_view line, const Party& readAs) {
    const CodePage& page = readAs.page();
    const std::vector<Rating>* ratings = readAs.isLatin ? nullptr : &ratingsOf(readAs);
    bytes.reserve(line.size());
    for (const char16_t unit : line) {
      const CodePage::Code code = unit < 0x80 ? unit : page.codeOf(unit);
      if (code > 0xFF) bytes.push_back({static_cast<uint8_t>(code >> 8), 0});
      high += (code >= 0x80) + (code > 0xFF);
      crowded += code >= 0x80 && !bytes.empty() && bytes.back().value >= 0x80;
      // Small letters of one Cyrillic charset are capitals in another, which therefore say nothing for themselves.
      const bool mayGain = ratings != nullptr && (*ratings)[code].shape != kCapital;
      bytes.push_back({static_cast<uint8_t>(code), std::max<int8_t>(mayGain ? (*ratings)[code].gain : 0, 0)});
    }
  }

  std::vector<Byte> bytes;
  // How many of them are past ASCII, and how many of those come straight after another.
  Total high = 0;
  Total crowded = 0;
};

// The most that any stretch gains. A character that comes again at once gains nothing.
template <bool kIsDoubleByte>
Total bestGain(const Source& source, const Party& was) {
  const Rating* ratings = ratingsOf(was).data();
  const CodePage& page = was.page();
  Total best = 0, gain = 0;
  Shape lastShape = kOther;
  unsigned lastCode = 0;
  for (auto byte = source.bytes.begin(), end = source.bytes.end(); byte != end; ++byte) {
    unsigned code = byte->value;
    gain -= byte->gain;
    if (kIsDoubleByte && page.isLead(byte->value) && byte + 1 != end) {
      code = code << 8 | (++byte)->value;
      gain -= byte->gain;
    }
    const Rating rating = ratings[code];
    gain += rating.gain * (code != lastCode) - kOutOfPlace * kAreAtOdds[lastShape][rating.shape];
    gain = std::max<Total>(gain, 0);
    best = std::max(best, gain);
    lastShape = rating.shape;
    lastCode = code;
  }
  return best;
}

}  // namespace

void screenScripts(std::u16string_view line, std::vector<const Misreading*>& list) {
  std::vector<std::optional<Source>> sources(partyCount());
  std::vector<Total> gains;
  Total best = 0;
  for (const Misreading* misreading : list) {
    std::optional<Source>& source = sources[misreading->readAs->index];
    if (!source) source.emplace(line, *misreading->readAs);
    const Total gain =
        source->high < 2
            ? 0
            : (misreading->was->isDoubleByte ? bestGain<true> : bestGain<false>)(*source, *misreading->was);
    gains.push_back(
        gain > std::min<Total>(source->crowded * kChancePerByte, bits(2 * std::log2(line.size() * list.size()))) ? gain
                                                                                                                 : 0);
    best = std::max(best, gains.back());
  }
  const Total least = std::max<Total>(1, best - static_cast<Total>(kFarBehind * std::sqrt(best)));
  size_t kept = 0;
  for (size_t index = 0; index < list.size(); ++index) {
    if (gains[index] >= least) list[kept++] = list[index];
  }
  list.resize(kept);
}

}  // namespace ucodec::repair
