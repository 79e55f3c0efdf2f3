#pragma once

#include "calls/workspace.h"
#include "repair/wire.h"

namespace ucodec::calls {
namespace {

// findMojibake(text): string, which is the text of repair/wire.h.
Value findMojibake(const Call& call) {
  call.needModels();
  Workspace space(call, false);
  const Text text = call.text(call[0], space->text);
  const std::u16string findings = repair::writeFindings(repair::findMojibake({text.data, text.size}));
  return call.string({findings.data(), findings.size()});
}

}  // namespace
}  // namespace ucodec::calls
