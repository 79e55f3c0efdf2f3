// Conversions that write straight into a Buffer of JavaScript's, which saves the copy that `take` makes. WebAssembly
// cannot reach such memory. Each returns the length of its output. That is in the destination if it fits, and else
// waits for `take`, as it does after a fault. The rest of the destination may be overwritten.
#pragma once

#include "addon/call.h"
#include "calls/conversion.h"

namespace ucodec {
namespace {

// Joins the head of an output, which may lie in the destination, and the tail that is in the workspace.
Value reportInPlace(Workspace& space, Call::Array destination, ByteOutput& head, const Fault* fault, size_t passed) {
  ByteOutput& tail = space->output;
  const size_t length = head.size() + tail.size();
  if (fault || length > destination.size) {
    ByteOutput whole;
    whole.append(head.span());
    whole.append(tail.span());
    tail = std::move(whole);
    return calls::reportBytes(space, fault, passed);
  }
  if (head.data() != destination.data) std::copy_n(head.data(), head.size(), destination.data);
  std::copy_n(tail.data(), tail.size(), destination.data + head.size());
  space.call().report().set(Word::WasLossy, passed > 0);
  return space.call().number(length);
}

// encodeInPlace(text, mode, destination): number. The destination is new, and as long as the output is likely to be.
// The policy does not ask.
Value encodeInPlace(const Call& call) {
  const Mode mode(call.integer(call[1]));
  Workspace space(call, false);
  Lease<Writer> writer(space, mode, Value{});
  const Text text = space.text().units;
  const Call::Array destination = call.array(call[2]);
  preferHugePages(destination.data, destination.size);
  ByteOutput head = ByteOutput::over(destination.data, destination.size);
  // The last units go through the workspace, so that what a kernel writes past its output stays inside the destination.
  const size_t headUnits = text.size - std::min(text.size, kOverrun);
  bool written = writer->write(text.upTo(headUnits), false, head);
  if (written) {
    space.advance(headUnits);
    written = writer->write(text.from(headUnits), true, space->output);
  }
  return reportInPlace(space, destination, head, written ? nullptr : &writer->fault(), writer->takePassedFaults());
}

// convertInPlace(bytes, readMode, writeMode, holder, destination): number. Neither policy asks, and the destination
// does not overlap the input.
Value convertInPlace(const Call& call) {
  const Mode readMode(call.integer(call[1])), writeMode(call.integer(call[2]));
  Workspace space(call, false);
  Lease<Reader> reader(space, readMode, call[3]);
  Lease<Writer> writer(space, writeMode, call[3]);
  const Call::Array destination = call.array(call[4]);
  ByteOutput head = ByteOutput::over(destination.data, destination.size);
  const Fault* fault = convert(*reader, *writer, space.bytes().units, readMode.isLast(), space->text, head);
  const size_t passedFaults = reader->takePassedFaults() + writer->takePassedFaults();
  const Value length = reportInPlace(space, destination, head, fault, passedFaults);
  reader.end();
  writer.end();
  return length;
}

}  // namespace
}  // namespace ucodec
