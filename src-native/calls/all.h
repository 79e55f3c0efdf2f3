// Every call, by its name in lib/backend/core.ts. binding.h says what has to come before this file.
#pragma once

#include "calls/conversion.h"
#include "calls/names.h"
#ifndef UCODEC_SMALL
#include "calls/detection.h"
#include "calls/records.h"
#include "calls/repair.h"
#endif

namespace ucodec::calls {
namespace {

// Calls `exports.add<Function>(name)` for each.
template <typename Exports>
void addAll(Exports& exports) {
  exports.template add<describeCharset>("describeCharset");
  exports.template add<listNames>("nameTable");
  exports.template add<decode>("decode");
  exports.template add<encode>("encode");
  exports.template add<encodeFitting>("encodeFitting");
  exports.template add<convertChunk>("convert");
  exports.template add<take>("take");
#ifndef UCODEC_SMALL
  exports.template add<findLanguage>("findLanguage");
  addRecordCalls(exports);
  addDetectionCalls(exports);
  addRepairCalls(exports);
#endif
}

}  // namespace
}  // namespace ucodec::calls
