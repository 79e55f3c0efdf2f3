// Hints and answers are the text of detect/wire.h.
#pragma once

#include "calls/lease.h"
#include "detect/detector.h"
#include "detect/wire.h"

namespace ucodec::calls {
namespace {

std::string_view viewOf(Bytes bytes) { return {reinterpret_cast<const char*>(bytes.data), bytes.size}; }

void writeSlices(Workspace& space, Slice<uint8_t> slice, detect::Detector& detector) {
  for (;; slice = space.bytes()) {
    detector.write(viewOf(slice.units));
    if (slice.isFinal) return;
    space.advance(slice.units.size);
  }
}

// detect(bytes, hints): string
Value detectWhole(const Call& call) {
  call.needModels();
  const detect::Hints hints = detect::readHints(call.utf8(call[1]));
  Workspace space(call, false);
  const Slice<uint8_t> first = space.bytes();
  if (first.isFinal) return call.fromUtf8(detect::writeDetection(detect::detect(viewOf(first.units), hints)));
  const auto detector = std::make_unique<detect::Detector>();
  writeSlices(space, first, *detector);
  return call.fromUtf8(detect::writeDetection(detector->end(hints)));
}

// openDetector(): object
Value openDetector(const Call& call) {
  call.needModels();
  const Value box = makeEmptyBox<detect::Detector>(call);
  openBox<detect::Detector>(call, box) = std::make_unique<detect::Detector>();
  return box;
}

// writeDetector(bytes, detector): detector
Value writeDetector(const Call& call) {
  std::unique_ptr<detect::Detector> detector = takeFromBox<detect::Detector>(call, call[1]);
  Workspace space(call, false);
  writeSlices(space, space.bytes(), *detector);
  openBox<detect::Detector>(call, call[1]) = std::move(detector);
  return call[1];
}

// endDetector(detector, hints): string. It frees the detector without waiting for the collector.
Value endDetector(const Call& call) {
  const std::unique_ptr<detect::Detector> detector = takeFromBox<detect::Detector>(call, call[0]);
  return call.fromUtf8(detect::writeDetection(detector->end(detect::readHints(call.utf8(call[1])))));
}

// detectionLanguages(): string
Value detectionLanguages(const Call& call) {
  call.needModels();
  return call.fromUtf8(detect::writeLanguages());
}

template <typename Exports>
void addDetectionCalls(Exports& exports) {
  exports.template add<detectWhole>("detect");
  exports.template add<openDetector>("openDetector");
  exports.template add<writeDetector>("writeDetector");
  exports.template add<endDetector>("endDetector");
  exports.template add<detectionLanguages>("detectionLanguages");
}

}  // namespace
}  // namespace ucodec::calls
