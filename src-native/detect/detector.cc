#include "detect/detector.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "detect/bytes.h"
#include "detect/decoding.h"
#include "detect/legacy.h"
#include "detect/shifted.h"
#include "detect/wide.h"

namespace ucodec::detect {
namespace {

using namespace std::string_view_literals;

struct Bom {
  std::string_view bytes;
  const char* name;
};

// UTF-32LE's comes before the one that it starts with.
constexpr Bom kBoms[] = {
    {"\xEF\xBB\xBF", "utf-8"},       {"\xFF\xFE\0\0"sv, "utf-32le"}, {"\0\0\xFE\xFF"sv, "utf-32be"},
    {"\xFF\xFE", "utf-16le"},        {"\xFE\xFF", "utf-16be"},       {"+/v8-", "utf-7"},
    {"\x84\x31\x95\x33", "gb18030"},
};

// For an input that no one charset reads whole.
constexpr double kDamagedConfidence = 0.5;
constexpr uint64_t kShortestWithNul = 64;
constexpr uint64_t kShortestSevenBitEbcdic = 32;

bool startsWith(std::string_view bytes, std::string_view prefix) { return bytes.substr(0, prefix.size()) == prefix; }

std::optional<Guess> guessByBom(const Evidence& evidence) {
  for (const Bom& bom : kBoms) {
    if (!startsWith(evidence.head(), bom.bytes)) continue;
    const bool isDamaged = bom.name == "utf-8"sv && evidence.utf8().faults() > 0;
    return Guess{bom.name, isDamaged ? kDamagedConfidence : 1, {}};
  }
  return std::nullopt;
}

// The controls other than NUL that text has no use for. Bell, backspace, escape, the shifts, DOS's end of file
// and the field separators do turn up.
uint64_t strayControls(const Evidence& evidence) {
  return evidence.countBetween(0x01, 0x06) + evidence.countBetween(0x10, 0x19) + evidence.count(0x7F);
}

bool isBinary(const Evidence& evidence) {
  // A PDF may be all text, but it counts its own bytes.
  if (startsWith(evidence.head(), "%PDF-")) return true;
  const uint64_t size = evidence.size() - evidence.trailingNuls();
  const uint64_t nuls = evidence.count(0) - evidence.trailingNuls();
  const bool isStrayNul = nuls == 1 && size >= kShortestWithNul && strayControls(evidence) == 0;
  if ((nuls * 1000 > size && !isStrayNul) || (size < 4 && evidence.trailingNuls() > 0)) return true;
  if (evidence.looksLikeEbcdic() || (evidence.mayBeEbcdic() && !evidence.excerpts().empty())) return false;
  // Some formats part their fields with a control, so valid UTF-8 is allowed more of them.
  const uint64_t controls = strayControls(evidence);
  return evidence.utf8().faults() == 0 ? controls * 4 > size : controls > 1 && controls * 32 > size;
}

// UTF-8 cut inside its only character outside ASCII is also one or two legacy letters. These bytes start what is
// usual in UTF-8, and seldom end a text in another charset.
bool endsLikeUtf8(const Evidence& evidence) {
  if (evidence.countBetween(0x80, 0xFF) > 1) return true;
  return evidence.countBetween(0xC2, 0xC3) + evidence.count(0xE2) > 0;
}

// UTF-8 with a few bad bytes, or with lines in another charset, must not be taken for certain legacy text.
void weighDamagedUtf8(const Utf8Check& utf8, Detection& detection) {
  const bool isMostly = utf8.characters() >= 3 * utf8.faults() + 3;
  // In dense text a share of the bytes pairs up as UTF-8 by chance.
  const bool isPartly = utf8.longestRun() >= 8 || (utf8.characters() >= utf8.faults() && utf8.characters() >= 3);
  if (!isMostly && !isPartly) return;
  for (Guess& guess : detection.guesses) guess.confidence *= isMostly ? 0.3 : kDamagedConfidence;
  if (isMostly) detection.source = Source::Structure;
  detection.guesses.push_back({"utf-8", isMostly ? kDamagedConfidence : 0.2, {}});
  std::stable_sort(detection.guesses.begin(), detection.guesses.end(),
                   [](const Guess& a, const Guess& b) { return a.confidence > b.confidence; });
}

Detection concludeSevenBit(const Evidence& evidence, const Options& options) {
  if (auto guess = guessShifted(evidence.shiftedLines())) return {Source::Structure, {std::move(*guess)}};
  // Hebrew and Greek capitals in EBCDIC need no high bit.
  if (evidence.looksLikeEbcdic() && evidence.size() >= kShortestSevenBitEbcdic) {
    Detection detection = guessLegacy(evidence, options, {});
    const Guess& best = detection.guesses.front();
    if (best.confidence >= 0.9 && charsetNamed(best.encoding)->has(Flag::Ebcdic)) return detection;
  }
  return {Source::Structure, {{"ascii", 1, {}}}};
}

Detection conclude(const Evidence& evidence, const Options& options, std::string_view declaredName) {
  if (auto guess = guessByBom(evidence)) return {Source::Bom, {std::move(*guess)}};

  const Utf8Check& utf8 = evidence.utf8();
  const bool hasControls = evidence.countBetween(0x00, 0x08) + evidence.countBetween(0x0E, 0x19) > 0;
  if (hasControls || utf8.faults() > 0) {
    if (auto guess = guessWide(evidence.head())) return {Source::Structure, {std::move(*guess)}};
  }
  if (isBinary(evidence)) return {Source::Structure, {}};

  if (evidence.excerpts().empty()) return concludeSevenBit(evidence, options);
  if (utf8.faults() == 0 && utf8.characters() > 0)
    return {Source::Structure, {{"utf-8", utf8.endsInside() ? 0.99 : 1, {}}}};
  if (utf8.faults() == 0 && endsLikeUtf8(evidence)) return {Source::Structure, {{"utf-8", kDamagedConfidence, {}}}};

  Detection detection = guessLegacy(evidence, options, declaredName);
  weighDamagedUtf8(utf8, detection);
  return detection;
}

}  // namespace

Detection detect(std::string_view input, const Options& options, std::string_view declaredName) {
  Evidence evidence;
  for (size_t at = 0; at < input.size(); at += Evidence::kBlockSize) {
    evidence.addBlock(input.substr(at, Evidence::kBlockSize));
  }
  return conclude(evidence, options, declaredName);
}

void Detector::write(std::string_view chunk) {
  while (!chunk.empty()) {
    const std::string_view part = chunk.substr(0, Evidence::kBlockSize - block_.size());
    chunk.remove_prefix(part.size());
    if (part.size() == Evidence::kBlockSize) {
      evidence_.addBlock(part);
    } else if (block_.append(part).size() == Evidence::kBlockSize) {
      evidence_.addBlock(block_);
      block_.clear();
    }
  }
}

Detection Detector::end(const Options& options, std::string_view declaredName) {
  evidence_.addBlock(block_);
  block_.clear();
  return conclude(evidence_, options, declaredName);
}

}  // namespace ucodec::detect
