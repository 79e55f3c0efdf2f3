// Hints and answers are the text of detect/wire.h. An input is its own bytes or, if `isPacked`, its packed evidence.
// A charset is its index plus one, or 0 for none.
#pragma once

#include "calls/lease.h"
#include "detect/detector.h"
#include "detect/evidence/utf8_runs.h"
#include "detect/mixture/alike.h"
#include "detect/mixture/utf8_odds.h"
#include "detect/wire.h"

namespace ucodec::calls {
namespace {

std::string_view viewOf(Bytes bytes) { return {reinterpret_cast<const char*>(bytes.data), bytes.size}; }

// Hands `take` each slice of the first argument.
template <typename Take>
void forEachSlice(Workspace& space, Take take) {
  for (Slice<uint8_t> slice = space.bytes();; slice = space.bytes()) {
    take(viewOf(slice.units));
    if (slice.isFinal) return;
    space.advance(slice.units.size);
  }
}

// All of the first argument, which is of a bounded size.
std::string shortInput(const Call& call) {
  Workspace space(call, false);
  std::string bytes;
  forEachSlice(space, [&bytes](std::string_view slice) { bytes.append(slice); });
  return bytes;
}

detect::Evidence evidenceGiven(const Call& call) {
  if (call.integer(call[1]) != 0) return detect::Evidence::unpack(shortInput(call));
  Workspace space(call, false);
  if (const Slice<uint8_t> first = space.bytes(); first.isFinal) return detect::Evidence::of(viewOf(first.units));
  const auto collector = std::make_unique<detect::EvidenceCollector>();
  forEachSlice(space, [&collector](std::string_view slice) { collector->write(slice); });
  return collector->evidence();
}

detect::Hints hintsGiven(const Call& call) { return detect::readHints(call.utf8(call[2])); }

const Charset* charsetGiven(const Call& call, Value number) {
  const uint32_t index = call.integer(number);
  return index == 0 ? nullptr : &charsetAt(index - 1);
}

// 0 for ASCII, 1 for other UTF-8, and 2 for the rest.
char formOf(bool isAscii, bool isUtf8) { return isAscii ? 0 : isUtf8 ? 1 : 2; }

// detect(input, isPacked, hints): string
Value detectInput(const Call& call) {
  return call.fromUtf8(
      detect::writeDetection(detect::examine(evidenceGiven(call), hintsGiven(call), nullptr).detection));
}

// findMixture(input, isPacked, hints, charset): string
Value findMixture(const Call& call) {
  const Charset* named = charsetGiven(call, call[3]);
  return call.latin1(detect::writeLineGroups(detect::examine(evidenceGiven(call), hintsGiven(call), named).mixture));
}

// sampleLines(input, isPacked): string
Value sampleLines(const Call& call) {
  return call.latin1(detect::writeLineGroups({{"all", evidenceGiven(call).lines().all()}}));
}

// likelihoodOfUtf8(input, isPacked, hints, charset): number, in thousandths
Value likelihoodOfUtf8(const Call& call) {
  const Charset* named = charsetGiven(call, call[3]);
  const double likelihood = detect::likelihoodOfUtf8(evidenceGiven(call), hintsGiven(call), named).ofUtf8;
  return call.number(static_cast<uint64_t>(likelihood * 1000 + 0.5));
}

// isUtf8InMixture(line, charset, followsUtf8): number
Value isUtf8InMixture(const Call& call) {
  return call.number(
      detect::isUtf8InMixture(shortInput(call), charsetAt(call.integer(call[1]) - 1), call.integer(call[2]) != 0));
}

// isUtf8AmongLegacy(line, charset, chances): number
Value isUtf8AmongLegacy(const Call& call) {
  return call.number(
      detect::isUtf8AmongLegacy(shortInput(call), {charsetAt(call.integer(call[1]) - 1)}, call.integer(call[2])));
}

// countAlikeCharsets(values, name, hints): string, the two counts with a tab between them
Value countAlikeCharsets(const Call& call) {
  const detect::Hints hints = hintsGiven(call);
  const auto [count, likely] =
      detect::countAlikeCharsets(shortInput(call), call.utf8(call[1]), hints.language, hints.candidates);
  return call.fromUtf8(std::to_string(count) + '\t' + std::to_string(likely));
}

// formOfBytes(bytes): number
Value formOfBytes(const Call& call) {
  const std::string bytes = shortInput(call);
  const std::string_view rest = std::string_view(bytes).substr(detect::findHigh(bytes, 0));
  return call.number(formOf(rest.empty(), detect::isValidUtf8(rest)));
}

// openCollector(): object
Value openCollector(const Call& call) {
  const Value box = makeEmptyBox<detect::EvidenceCollector>(call);
  openBox<detect::EvidenceCollector>(call, box) = std::make_unique<detect::EvidenceCollector>();
  return box;
}

// writeCollector(bytes, collector): collector
Value writeCollector(const Call& call) {
  auto collector = takeFromBox<detect::EvidenceCollector>(call, call[1]);
  Workspace space(call, false);
  forEachSlice(space, [&collector](std::string_view slice) { collector->write(slice); });
  openBox<detect::EvidenceCollector>(call, call[1]) = std::move(collector);
  return call[1];
}

// packEvidence(collector, isLast): string, the form and then the packed evidence. The last call frees the collector.
Value packEvidence(const Call& call) {
  auto collector = takeFromBox<detect::EvidenceCollector>(call, call[0]);
  detect::Evidence evidence = collector->evidence();
  if (call.integer(call[1]) == 0) openBox<detect::EvidenceCollector>(call, call[0]) = std::move(collector);
  return call.latin1(formOf(evidence.excerpts().empty(), evidence.utf8().isValid()) + evidence.pack());
}

// detectionLanguages(): string
Value detectionLanguages(const Call& call) { return call.fromUtf8(detect::writeLanguages()); }

template <typename Exports>
void addDetectionCalls(Exports& exports) {
  exports.template add<detectInput>("detect");
  exports.template add<findMixture>("findMixture");
  exports.template add<sampleLines>("sampleLines");
  exports.template add<likelihoodOfUtf8>("likelihoodOfUtf8");
  exports.template add<isUtf8InMixture>("isUtf8InMixture");
  exports.template add<isUtf8AmongLegacy>("isUtf8AmongLegacy");
  exports.template add<countAlikeCharsets>("countAlikeCharsets");
  exports.template add<formOfBytes>("formOfBytes");
  exports.template add<openCollector>("openCollector");
  exports.template add<writeCollector>("writeCollector");
  exports.template add<packEvidence>("packEvidence");
  exports.template add<detectionLanguages>("detectionLanguages");
}

}  // namespace
}  // namespace ucodec::calls
