// Options and answers are the text of repair/wire.h.
#pragma once

#include "calls/lease.h"
#include "repair/job.h"

namespace ucodec::calls {
namespace {

// findMojibake(text, options): string
Value findMojibake(const Call& call) {
  const repair::Options options = repair::readOptions(call.utf8(call[1]));
  Workspace space(call, false);
  const Text text = call.text(call[0], space->text);
  const std::u16string findings = repair::writeFindings(repair::findMojibake({text.data, text.size}, options));
  return call.string({findings.data(), findings.size()});
}

// openRepair(text, options): object
Value openRepair(const Call& call) {
  std::string options = call.utf8(call[1]);
  Workspace space(call, false);
  const Text text = call.text(call[0], space->text);
  auto job = std::make_unique<repair::Job>(std::u16string_view(text.data, text.size), std::move(options));
  const Value box = makeEmptyBox<repair::Job>(call);
  openBox<repair::Job>(call, box) = std::move(job);
  return box;
}

// advanceRepair(job, length): number, which is 1 once the search is over
Value advanceRepair(const Call& call) {
  std::unique_ptr<repair::Job> job = takeFromBox<repair::Job>(call, call[0]);
  const bool isOver = job->advance(call.size(call[1]));
  openBox<repair::Job>(call, call[0]) = std::move(job);
  return call.number(size_t{isOver});
}

// closeRepair(job): string, which is empty unless the search is over. It frees the job without waiting for the
// collector.
Value closeRepair(const Call& call) {
  const std::unique_ptr<repair::Job> job = std::move(openBox<repair::Job>(call, call[0]));
  const std::u16string_view answer = job ? std::u16string_view(job->answer()) : u"";
  return call.string({answer.data(), answer.size()});
}

// listMisreadings(): string
Value listMisreadings(const Call& call) { return call.fromUtf8(repair::writeMisreadings()); }

template <typename Exports>
void addRepairCalls(Exports& exports) {
  exports.template add<findMojibake>("findMojibake");
  exports.template add<openRepair>("openRepair");
  exports.template add<advanceRepair>("advanceRepair");
  exports.template add<closeRepair>("closeRepair");
  exports.template add<listMisreadings>("listMisreadings");
}

}  // namespace
}  // namespace ucodec::calls
