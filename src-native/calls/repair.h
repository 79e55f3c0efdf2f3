// Answers are the text of repair/wire.h.
#pragma once

#include "calls/workspace.h"
#include "repair/wire.h"

namespace ucodec::calls {
namespace {

// findMojibake(text, suspects): string. `suspects` has a digit for each misreading, or is empty for all of them.
Value findMojibake(const Call& call) {
  call.needModels();
  const std::string marks = call.utf8(call[1]);
  const repair::Suspects named(marks);
  Workspace space(call, false);
  const Text text = call.text(call[0], space->text);
  const std::u16string findings = repair::writeFindings(
      repair::findMojibake({text.data, text.size}, marks.empty() ? repair::Suspects::all() : named));
  return call.string({findings.data(), findings.size()});
}

// listMisreadings(): string
Value listMisreadings(const Call& call) {
  call.needModels();
  return call.fromUtf8(repair::writeMisreadings());
}

template <typename Exports>
void addRepairCalls(Exports& exports) {
  exports.template add<findMojibake>("findMojibake");
  exports.template add<listMisreadings>("listMisreadings");
}

}  // namespace
}  // namespace ucodec::calls
