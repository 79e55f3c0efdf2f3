#include "detect/structure/escape_shifts.h"

#include <algorithm>

#include "detect/evidence/decoding.h"
#include "detect/model/languages.h"

namespace ucodec::detect {
namespace {

struct Scheme {
  const char* name;
  // It is not tried without this.
  std::string_view mark;
  std::string_view language;
  // What a double-byte character would cost as two bytes of ASCII, and how much better the text must do.
  Cost perCharacter;
  Cost threshold;
};

// Of those that read the same, the first is named. HZ's marks are printable, so it has more to prove.
constexpr Scheme kSchemes[] = {
    {"iso-2022-jp", "\x1B$", "ja", bits(16), 0},
    {"iso-2022-jp", "\x1B(I", "ja", bits(16), 0},
    {"iso-2022-jp-2", "\x1B$", "ja", bits(16), 0},
    {"iso-2022-jp-2004", "\x1B$(", "ja", bits(16), 0},
    {"iso-2022-kr", "\x1B$)C", "ko", bits(16), 0},
    {"iso-2022-cn", "\x1B$)", "zh/simplified", bits(16), 0},
    {"iso-2022-cn", "\x1B$)G", "zh/traditional", bits(16), 0},
    {"hz-gb-2312", "~{", "zh/simplified", bits(13), bits(5)},
};

constexpr size_t kMaxFaults = 4;

bool shiftsBack(std::string_view lines) {
  return lines.find("\x1B(B") != lines.npos || lines.find("\x1B(J") != lines.npos || lines.find('\x0F') != lines.npos;
}

}  // namespace

std::optional<Guess> guessShifted(std::string_view lines) {
  std::optional<Guess> guess;
  Cost bestGain = -kImpossible;
  for (const Scheme& scheme : kSchemes) {
    const Charset* charset = lines.find(scheme.mark) == lines.npos ? nullptr : charsetNamed(scheme.name);
    if (charset == nullptr) continue;
    const Decoded decoded = decodeSample(*charset, lines, kMaxFaults);
    if (decoded.faults > kMaxFaults) continue;
    const Language& language = languages()[languageIndex(scheme.language)];
    const auto characters =
        std::count_if(decoded.text.begin(), decoded.text.end(), [](char16_t unit) { return unit >= 0x80; });
    const Cost gain = static_cast<Cost>(characters) * scheme.perCharacter -
                      language.ideographic->textCost(decoded.text) - scheme.threshold;
    // No accident shifts out, writes whole characters and shifts back, whatever script they are of.
    const bool isWellFormed = scheme.threshold == 0 && decoded.faults == 0 && characters > 0 && shiftsBack(lines);
    if (gain <= bestGain || (gain <= 0 && !isWellFormed)) continue;
    bestGain = gain;
    const bool isSure = decoded.faults == 0 && (scheme.threshold == 0 || gain >= bits(12));
    guess = Guess{scheme.name, isSure ? 0.99 : 0.6, language.tag()};
  }
  return guess;
}

}  // namespace ucodec::detect
