// The calls that convert. Those that make bytes return their count and leave them for `take`, because JavaScript
// allocates a Buffer ten times as fast as Node-API does.
#pragma once

#include "calls/lease.h"
#include "codec/convert.h"
#include "codec/fit.h"
#include "codec/utf16.h"

namespace ucodec::calls {
namespace {

class DiscardingSink final : public TextSink {
 public:
  bool needsOrigin() const override { return false; }
  bool take(Text, Origin&) override { return true; }
};

Value reportBytes(Workspace& space, const Fault* fault, size_t passedFaults) {
  Report& report = space.call().report();
  const Bytes output = space->output.span();
  const uint64_t length = space.outputLength();
  report.set(Figure::OutputLength, length);
  report.set(Word::WasLossy, passedFaults > 0);
  if (fault) {
    space.describe(*fault);
  } else if (length > 0 && length <= sizeof report.bytes) {
    std::memcpy(report.bytes, output.data, output.size);
  }
  space.keepOutput();
  return fault ? Value{} : space.call().number(length);
}

// Leaves the text, or its end, in the workspace.
inline bool readSlices(Workspace& space, Slice<uint8_t> slice, Reader& reader, Mode mode) {
  DiscardingSink discard;
  for (;; slice = space.bytes()) {
    TextSink* sink = mode.discards() ? &discard : nullptr;
    if (!reader.read(slice.units, slice.isFinal && mode.isLast(), space->text, sink)) return false;
    if (slice.isFinal) return true;
    reader.options.longestText -= space->text.size();
    space.call().setAside(space->text);
    space.advance(slice.units.size);
  }
}

// decode(bytes, mode, holder): string
Value decode(const Call& call) {
  const Mode mode(call.integer(call[1]));
  Workspace space(call, mode.asks());
  Lease<Reader> reader(space, mode, call[2]);
  reader->options.longestText = call.longestString();
  const Slice<uint8_t> first = space.bytes();
  Value text{};
  if (first.isFinal && !mode.discards() && reader->passAscii(first.units)) {
    text = call.ascii(first.units);
  } else if (readSlices(space, first, *reader, mode)) {
    text = call.takeString(space->text);
  } else {
    space.describe(reader->fault());
    const bool isStream = !mode.isLast() || mode.resumes();
    if (isStream) call.setSlot(call[2], layout::Slot::TextBeforeFault, call.takeString(space->text));
  }
  call.report().set(Word::WasLossy, reader->takePassedFaults() > 0);
  call.report().set(Word::PendingBytes, reader->pendingUnits());
  reader.end();
  return text;
}

// encode(text, mode, holder): number
Value encode(const Call& call) {
  const Mode mode(call.integer(call[1]));
  Workspace space(call, mode.asks());
  Lease<Writer> writer(space, mode, call[2]);
  bool written = false;
  for (;;) {
    const Slice<char16_t> slice = space.text();
    written = writer->write(slice.units, slice.isFinal && mode.isLast(), space->output);
    if (!written || slice.isFinal) break;
    space.advance(slice.units.size, mode.discards());
  }
  const Value length = reportBytes(space, written ? nullptr : &writer->fault(), writer->takePassedFaults());
  if (mode.discards()) Scratch::trim(call.pool().scratch.output);
  writer.end();
  return length;
}

// Writes all of a text that more will follow, if that leaves room for the closing escape, and else nothing.
inline bool writeIfAllFits(Workspace& space, Writer& writer, Text text, uint64_t room) {
  const size_t start = space->output.size();
  Writer trial(writer);
  bool fits = trial.write(text, false, space->output);
  const size_t end = space->output.size();
  Writer closing(trial);
  // What a callback would answer here is left to writeWhatFits, which places the fault rightly.
  if (closing.options.policy == Policy::Ask) closing.options.policy = Policy::Fail;
  fits = fits && closing.write({}, true, space->output) && space.outputLength() <= room;
  space->output.truncate(fits ? end : start);
  if (fits) writer = std::move(trial);
  return fits;
}

// encodeFitting(text, mode, holder, room): number, with the count of units read as the report's offset
Value encodeFitting(const Call& call) {
  const Mode mode(call.integer(call[1]));
  const uint64_t room = call.size(call[3]);
  Workspace space(call, mode.asks());
  Lease<Writer> writer(space, mode, call[2]);
  Slice<char16_t> slice = space.text();
  for (; !slice.isFinal; slice = space.text()) {
    const Text whole = slice.units.upTo(slice.units.size - isHighSurrogate(slice.units.end()[-1]));
    if (!writeIfAllFits(space, *writer, whole, room)) break;
    space.advance(whole.size);
  }
  const uint64_t roomHere = std::min<uint64_t>(room - (space.outputLength() - space->output.size()), SIZE_MAX - 1);
  const auto read = writeWhatFits(*writer, slice.units, static_cast<size_t>(roomHere), space->output);
  if (read) call.report().set(Figure::Offset, space.position() + *read);
  return reportBytes(space, read ? nullptr : &writer->fault(), 0);
}

// convert(bytes, readMode, writeMode, holder): number
Value convertChunk(const Call& call) {
  const Mode readMode(call.integer(call[1])), writeMode(call.integer(call[2]));
  Workspace space(call, readMode.asks() || writeMode.asks());
  Lease<Reader> reader(space, readMode, call[3]);
  Lease<Writer> writer(space, writeMode, call[3]);
  const Fault* fault = nullptr;
  for (;;) {
    const Slice<uint8_t> slice = space.bytes();
    fault = convert(*reader, *writer, slice.units, slice.isFinal && readMode.isLast(), space->text, space->output);
    if (fault || slice.isFinal) break;
    space.advance(slice.units.size);
  }
  const Value length = reportBytes(space, fault, reader->takePassedFaults() + writer->takePassedFaults());
  reader.end();
  writer.end();
  return length;
}

// take(destination): copies as much of the last call's output as fits, and lets go of it
Value take(const Call& call) {
  ByteOutput& output = call.pool().scratch.output;
  call.copyOutput(call[0], output.span());
  Scratch::trim(output);
  return {};
}

}  // namespace
}  // namespace ucodec::calls
