#include "charsets/normalization.h"

#include "charsets/data_file.h"
#include "charsets/lazy.h"

namespace ucodec {
namespace {

// A Hangul syllable is a leading consonant, a vowel, and perhaps a trailing consonant, which count from 1.
constexpr char32_t kSyllable = 0xAC00, kLeading = 0x1100, kVowel = 0x1161, kTrailing = 0x11A7;
constexpr char32_t kLeadings = 19, kVowels = 21, kTrailings = 28, kSyllables = kLeadings * kVowels * kTrailings;

Lazy<Normalization> theNormalization;

}  // namespace

// `classes` is words of FIRST=CLASS*COUNT. `pairs`, and `split-only` for what never composes, are WHOLE=FIRST+SECOND.
Normalization::Normalization() {
  const Record record(dataSection("normalization").text(0));
  for (const PointerRange range : parsePointerRanges(record, "classes")) {
    std::fill_n(&classes_[range.pointer], range.count, static_cast<uint8_t>(range.codePoint));
    std::fill_n(&roles_[range.pointer], range.count, kJoins);
  }
  for (const bool composes : {true, false}) {
    record.forEach(composes ? "pairs" : "split-only", [&](std::string_view word) {
      const char32_t whole = parseNumber(takeUntil(word, '='));
      addPair(whole, parseMeaning(word), composes);
    });
  }
  std::fill_n(&roles_[kSyllable], kSyllables, kSplits);
  std::fill_n(&roles_[kLeading], kLeadings, kTakesMarks);
  std::fill_n(&roles_[kVowel], kVowels, kJoins);
  std::fill_n(&roles_[kTrailing + 1], kTrailings - 1, kJoins);
}

void Normalization::addPair(char32_t whole, Meaning parts, bool composes) {
  parts_[whole] = parts;
  roles_[whole] |= kSplits;
  if (!composes) return;
  wholes_[{parts.first, parts.second}] = whole;
  roles_[parts.first] |= kTakesMarks;
  roles_[parts.second] |= kJoins;
}

std::optional<Meaning> Normalization::partsOf(char32_t codePoint) const {
  if (!has(codePoint, kSplits)) return std::nullopt;
  const char32_t index = codePoint - kSyllable;
  if (index >= kSyllables) return parts_.at(codePoint);
  if (const char32_t trailing = index % kTrailings) return Meaning{codePoint - trailing, kTrailing + trailing};
  return Meaning{kLeading + index / kTrailings / kVowels, kVowel + index / kTrailings % kVowels};
}

char32_t Normalization::wholeOf(char32_t first, char32_t second) const {
  if (first - kLeading < kLeadings && second - kVowel < kVowels) {
    return kSyllable + ((first - kLeading) * kVowels + second - kVowel) * kTrailings;
  }
  const bool isOpenSyllable = first - kSyllable < kSyllables && (first - kSyllable) % kTrailings == 0;
  if (isOpenSyllable && second - kTrailing - 1 < kTrailings - 1) return first + second - kTrailing;
  const auto found = wholes_.find({first, second});
  return found == wholes_.end() ? 0 : found->second;
}

void Normalization::appendParts(char32_t codePoint, IsExempt isExempt, Cluster& parts) const {
  if (const std::optional<Meaning> pair = partsOf(codePoint); pair && !(isExempt && isExempt(codePoint))) {
    appendParts(pair->first, isExempt, parts);
    return appendParts(pair->second, isExempt, parts);
  }
  size_t place = parts.size();
  while (isMark(codePoint) && place > 0 && classOf(parts[place - 1]) > classOf(codePoint)) --place;
  parts.insert(place, 1, codePoint);
}

Cluster Normalization::decomposed(const Cluster& cluster, IsExempt isExempt) const {
  Cluster parts;
  for (const char32_t codePoint : cluster) appendParts(codePoint, isExempt, parts);
  return parts;
}

Cluster Normalization::composed(const Cluster& cluster, IsExempt isExempt) const {
  if (cluster.size() == 1) return cluster;
  Cluster result;
  size_t letter = Cluster::npos;
  for (const char32_t codePoint : decomposed(cluster, isExempt)) {
    const bool reachesLetter =
        letter != Cluster::npos && (letter + 1 == result.size() || classOf(result.back()) < classOf(codePoint));
    const char32_t whole = reachesLetter ? wholeOf(result[letter], codePoint) : 0;
    if (whole && !(isExempt && isExempt(whole))) {
      result[letter] = whole;
      continue;
    }
    if (!isMark(codePoint)) letter = result.size();
    result.push_back(codePoint);
  }
  return result;
}

const Normalization& normalization() {
  return theNormalization.get([] { return std::make_unique<Normalization>(); });
}

}  // namespace ucodec
