#include "repair/shortlist/utf8_screen.h"

#include <algorithm>
#include <cmath>

#include "repair/misreadings/rereading.h"

namespace ucodec::repair {
namespace {

// Bytes that are valid UTF-8 for this many sequences are not so by chance.
constexpr size_t kTellingSequences = 4;
// In noise, and in sound text of some charsets, a few bytes have the form of a sequence among many that do not.
constexpr size_t kFewestStrays = 8;
constexpr size_t kNoiseSampleLength = 32;
// A misreading this rare is not believed of a few characters in a line that is otherwise text in its charset.
constexpr Cost kRare = bits(14);

// A bit for each party. Two that shared one would only let more through.
using Readers = uint64_t;

// For each character, the single-byte readers that show a lead byte and a later byte of a sequence as it.
class SequenceStarts {
 public:
  SequenceStarts() : roles_(kUnits) {
    for (const Misreading& misreading : misreadings()) {
      if (!misreading.was->isUtf8() || misreading.readAs->isDoubleByte) continue;
      const CodePage& page = misreading.readAs->page();
      const Readers bit = bitOf(*misreading.readAs);
      for (char16_t unit = 0x80; unit < kUnits; ++unit) {
        const CodePage::Code code = page.codeOf(unit);
        if (code >= 0x80) (code >= 0xC0 ? roles_[unit].leads : roles_[unit].follows) |= bit;
      }
    }
    // Either may be what is left of a byte. Rarer characters are left to `utf8FormOf`.
    roles_[u' '].follows = roles_[u'?'].follows = ~Readers{0};
    roles_.push_back({~Readers{0}, ~Readers{0}});
  }

  static Readers bitOf(const Party& party) { return Readers{1} << party.index % 64; }

  Readers readersOf(std::u16string_view line) const {
    Readers readers = 0, leads = 0;
    for (const char16_t unit : line) {
      const Roles& roles = roles_[unit < kUnits ? unit : unit < 0xF000 ? 0 : kUnits];
      readers |= leads & roles.follows;
      leads = roles.leads;
    }
    return readers;
  }

 private:
  // Single-byte charsets have nothing from here to U+F000.
  static constexpr char16_t kUnits = 0x2600;

  struct Roles {
    Readers leads;
    Readers follows;
  };

  std::vector<Roles> roles_;
};

bool mayBeChance(const Utf8Form& form, size_t strays) {
  // Each further sequence in a run is some ten times as rare, so a longer run is asked of a very long passage.
  const size_t telling = std::max(kTellingSequences, static_cast<size_t>(0.45 * std::log2(strays + 1)));
  return !form.isInWord && form.longestRun < telling && strays >= std::max(kFewestStrays, form.sequences * 2);
}

// Whether the line, from its first character outside ASCII, is dearer as text than as random bytes.
bool isNoise(std::u16string_view line, TextCost& costs) {
  const size_t start = std::find_if(line.begin(), line.end(), isOutsideAscii) - line.begin();
  const std::u16string_view sample = line.substr(start, kNoiseSampleLength);
  return costs.of(sample) > costAsNoise(sample);
}

}  // namespace

bool screenUtf8(std::u16string_view line, const Suspects& suspects, std::vector<const Misreading*>& list,
                TextCost& costs) {
  static const SequenceStarts& starts = *new SequenceStarts;
  const Readers readers = starts.readersOf(line);
  std::vector<std::pair<const Misreading*, Utf8Form>> forms;
  bool isPlain = false;
  for (const Misreading* misreading : list) {
    const Party& readAs = *misreading->readAs;
    if (!readAs.isDoubleByte && (readers & SequenceStarts::bitOf(readAs)) == 0) continue;
    const Utf8Form form = utf8FormOf(line, readAs.page(), isPlain);
    isPlain |= form.isValid && form.sequences >= kTellingSequences;
    // Text in Latin letters has few characters outside ASCII in a row, so many of them are noise.
    const size_t against = suspects.priorOf(*misreading) >= kRare ? form.strays
                           : readAs.isLatin                       ? form.crowdedStrays
                                                                  : 0;
    if (form.sequences > 0 && !mayBeChance(form, against)) forms.emplace_back(misreading, form);
  }
  const auto isDoubtful = [](const auto& entry) {
    return mayBeChance(entry.second, entry.second.strays + entry.second.foreign);
  };
  const bool dropsDoubtful = !isPlain && std::any_of(forms.begin(), forms.end(), isDoubtful) && isNoise(line, costs);
  list.clear();
  for (const auto& entry : forms) {
    if (isPlain ? entry.second.isValid : !(dropsDoubtful && isDoubtful(entry))) list.push_back(entry.first);
  }
  return isPlain;
}

}  // namespace ucodec::repair
