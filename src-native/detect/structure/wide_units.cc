#include "detect/structure/wide_units.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/model/languages.h"

namespace ucodec::detect {
namespace {

struct Form {
  const char* name;
  size_t width;
  bool isBigEndian;
};

constexpr Form kForms[] = {
    {"utf-32le", 4, false}, {"utf-32be", 4, true}, {"utf-16le", 2, false}, {"utf-16be", 2, true}};

constexpr size_t kMaxUnits = 256;
constexpr Cost kCommonIdeograph = bits(15.5);

uint32_t unitAt(std::string_view bytes, size_t index, Form form) {
  uint32_t unit = 0;
  for (size_t place = 0; place < form.width; ++place) {
    unit = unit << 8 | byteOf(bytes[index * form.width + (form.isBigEndian ? place : form.width - 1 - place)]);
  }
  return unit;
}

constexpr bool isAsciiText(uint32_t unit) {
  return (unit >= 0x20 && unit < 0x7F) || (unit >= '\t' && unit <= '\r') || unit == 0x1B;
}

// Two spaces, dashes or zeros of narrow text, with which it pads its fields, are a dagger or another sign as one unit.
constexpr bool isNarrowPadding(uint32_t unit) {
  const uint32_t high = unit >> 8;
  return high == (unit & 0xFF) && (high <= '@' || high == '_');
}

bool isCommonIdeograph(uint32_t unit) {
  if (unit < 0x2000 || unit > 0xFFFF || isNarrowPadding(unit)) return false;
  return std::any_of(ideographicModels().begin(), ideographicModels().end(), [unit](const IdeographicModel& model) {
    return model.unitCost(static_cast<char16_t>(unit)) <= kCommonIdeograph;
  });
}

struct Tally {
  size_t units = 0;
  size_t ascii = 0;
  // Units that text is likely to have, ASCII included.
  size_t plain = 0;

  double share() const { return units == 0 ? 0 : static_cast<double>(plain) / static_cast<double>(units); }
};

// An empty tally means that the bytes are not text in this form.
Tally tally(std::string_view head, Form form) {
  Tally tally;
  size_t count = std::min(head.size() / form.width, kMaxUnits);
  while (count > 0 && unitAt(head, count - 1, form) == 0) --count;
  // Without a NUL no unit is ASCII, and `isConvincing` asks for more.
  const size_t mostOdd = head.find('\0') == head.npos ? count / 6 : count / 3;
  uint32_t lastBlock = 0;
  size_t controls = 0;
  for (size_t index = 0; index < count; ++index, ++tally.units) {
    const uint32_t unit = unitAt(head, index, form);
    const bool startsPair = form.width == 2 && (unit & 0xFC00) == 0xD800;
    if (startsPair && ++index < count && (unitAt(head, index, form) & 0xFC00) != 0xDC00) return {};
    if (unit > 0x10FFFF || (!startsPair && (unit & 0x1FF800) == 0xD800)) return {};
    if (isAsciiText(unit)) {
      ++tally.ascii;
      ++tally.plain;
    } else if (unit < 0xA0) {
      if (++controls > count / 32) return {};
    } else {
      // An alphabet keeps to one block of 256.
      const bool isAlphabetic = unit < 0x250 || (unit < 0x2000 && (unit >> 8 == lastBlock || lastBlock == 0));
      tally.plain += isAlphabetic || (unit >= 0x10000 && unit < 0x30000) || (startsPair && unit < 0xD880) ||
                     isCommonIdeograph(unit);
      if (unit >= 0x250 && unit < 0x2000) lastBlock = unit >> 8;
      if (tally.units - std::min(tally.units, tally.plain) > mostOdd) return {};
    }
  }
  return tally;
}

// Narrow text never has a NUL or, but by accident, another control, and those make a few units enough.
bool isConvincing(const Tally& tally, bool hasControls) {
  if (tally.ascii * 2 >= tally.units) return tally.units >= 1 && tally.share() >= 0.7;
  if (tally.ascii > 0) return tally.units >= 3 && tally.share() >= 0.75;
  return tally.units >= (hasControls ? 4 : 10) && tally.share() >= 0.85;
}

}  // namespace

bool hasWideControls(const Evidence& evidence) {
  std::string_view head = evidence.head();
  // Narrow text may be padded with NULs too.
  head.remove_suffix(head.size() - (head.find_last_not_of('\0') + 1));
  const bool hasLastHalf = evidence.head().size() - head.size() == 1;
  return hasLastHalf ||
         std::any_of(head.begin(), head.end(), [](char byte) { return byteOf(byte) < '\t' || byte == '\x0E'; });
}

std::optional<Guess> guessWide(const Evidence& evidence) {
  const bool hasAnyControl = evidence.countBetween(0x00, 0x08) + evidence.countBetween(0x0E, 0x19) > 0;
  if (!hasAnyControl && evidence.utf8().faults() == 0) return std::nullopt;
  const std::string_view head = evidence.head();
  // Pairs of ASCII letters are ideographs too, but real ones have a high bit in about two bytes of five.
  if (!hasAnyControl && static_cast<size_t>(std::count_if(head.begin(), head.end(), isHigh)) * 10 < head.size())
    return std::nullopt;
  const bool hasControls = hasWideControls(evidence) || evidence.trailingNuls() > 0;
  const Form* bestForm = nullptr;
  Tally best;
  for (const Form& form : kForms) {
    const Tally found = tally(head, form);
    if (!isConvincing(found, hasControls)) continue;
    if (found.share() > best.share() ||
        (found.share() == best.share() && found.ascii > best.ascii && form.width == bestForm->width)) {
      best = found;
      bestForm = &form;
    }
  }
  if (bestForm == nullptr) return std::nullopt;
  const bool isSure = best.ascii >= 4 || (best.ascii > 0 && best.units >= 16);
  return Guess{bestForm->name, isSure ? 0.99 : 0.7, {}};
}

}  // namespace ucodec::detect
