#pragma once

#include <napi.h>

namespace ucodec {

// Adds detect, openDetector, writeDetector, endDetector and detectionLanguages to the addon's exports.
void exportDetection(Napi::Object exports);

}  // namespace ucodec
