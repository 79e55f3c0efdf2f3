// The synchronous calls. Those that make bytes return their count and leave them for `take`, because JavaScript
// allocates a Buffer ten times as fast as Node-API does.
#include "addon/exports.h"
#include "addon/lease.h"
#include "addon/strings.h"
#include "codec/convert.h"
#include "codec/fit.h"

namespace ucodec {
namespace {

// A call that may run JavaScript can be re-entered, so it works in buffers of its own.
class Workspace {
 public:
  Workspace(const Call& call, bool runsScript) : shared_(call.instance().scratch), used_(&shared_) {
    if (runsScript) used_ = &*(own_ = std::make_unique<Scratch>());
    Scratch::trim(used_->output);
  }

  Workspace(const Workspace&) = delete;

  ~Workspace() {
    Scratch::trim(used_->text);
    Scratch::trim(used_->input);
    if (!keepsOutput_) Scratch::trim(used_->output);
  }

  Scratch* operator->() const { return used_; }

  // Leaves the output for `take`.
  void keepOutput() {
    if (own_) shared_.output = std::move(own_->output);
    keepsOutput_ = true;
  }

 private:
  Scratch& shared_;
  std::unique_ptr<Scratch> own_;
  Scratch* used_;
  bool keepsOutput_ = false;
};

class DiscardingSink final : public TextSink {
 public:
  bool needsOrigin() const override { return false; }
  bool take(Text, Origin&) override { return true; }
};

bool asks(Mode mode) { return mode.policy() == Policy::Ask; }

napi_value reportBytes(const Call& call, Workspace& space, const Fault* fault, size_t passedFaults) {
  Report& report = call.report();
  const Bytes output = space->output.span();
  report.outputLength = static_cast<double>(output.size);
  report.wasLossy = passedFaults > 0;
  if (fault) {
    report.describe(*fault);
  } else if (output.size > 0 && output.size <= sizeof report.bytes) {
    std::memcpy(report.bytes, output.data, output.size);
  }
  space.keepOutput();
  return fault ? nullptr : call.number(output.size);
}

// decode(bytes, mode, holder): string
napi_value decode(const Call& call) {
  const Mode mode = call.mode(1);
  Workspace space(call, asks(mode));
  Lease<Reader> reader(call, mode, call[2]);
  reader->options.longestText = call.instance().longestString;
  const Bytes input = call.bytes(0, asks(mode), space->input);
  DiscardingSink discard;
  napi_value text = nullptr;
  if (!mode.discards() && reader->passAscii(input)) {
    text = latin1String(call, input);
  } else if (reader->read(input, mode.isLast(), space->text, mode.discards() ? &discard : nullptr)) {
    text = takeString(call, space->text);
  } else {
    call.report().describe(reader->fault());
    // A stream hands on the text before its fault.
    if (!mode.isLast() || mode.resumes()) reader.leaveText(takeString(call, space->text));
  }
  call.report().wasLossy = reader->takePassedFaults() > 0;
  call.report().pendingBytes = static_cast<uint32_t>(reader->pendingUnits());
  call.report().readMode = reader.end();
  return text;
}

// encode(text, mode, holder): number
napi_value encode(const Call& call) {
  const Mode mode = call.mode(1);
  Workspace space(call, asks(mode));
  Lease<Writer> writer(call, mode, call[2]);
  const bool written = writer->write(call.text(call[0], space->text), mode.isLast(), space->output);
  const napi_value length = reportBytes(call, space, written ? nullptr : &writer->fault(), writer->takePassedFaults());
  if (mode.discards()) Scratch::trim(call.instance().scratch.output);
  call.report().writeMode = writer.end();
  return length;
}

// encodeFitting(text, mode, holder, room): number, with the count of units read as the report's offset
napi_value encodeFitting(const Call& call) {
  const Mode mode = call.mode(1);
  int64_t room = 0;
  call.check(napi_get_value_int64(call.env(), call[3], &room));
  Workspace space(call, asks(mode));
  Lease<Writer> writer(call, mode, call[2]);
  const auto read = writeWhatFits(*writer, call.text(call[0], space->text), static_cast<size_t>(room), space->output);
  if (read) call.report().offset = static_cast<double>(*read);
  return reportBytes(call, space, read ? nullptr : &writer->fault(), 0);
}

// convert(bytes, readMode, writeMode, holder): number
napi_value convertChunk(const Call& call) {
  const Mode readMode = call.mode(1), writeMode = call.mode(2);
  const bool runsScript = asks(readMode) || asks(writeMode);
  Workspace space(call, runsScript);
  Lease<Reader> reader(call, readMode, call[3]);
  Lease<Writer> writer(call, writeMode, call[3]);
  const Bytes input = call.bytes(0, runsScript, space->input);
  const Fault* fault = convert(*reader, *writer, input, readMode.isLast(), space->text, space->output);
  const napi_value length = reportBytes(call, space, fault, reader->takePassedFaults() + writer->takePassedFaults());
  call.report().readMode = reader.end();
  call.report().writeMode = writer.end();
  return length;
}

// take(destination): copies as much of the last call's output as fits, and lets go of it
napi_value take(const Call& call) {
  ByteOutput& output = call.instance().scratch.output;
  const Call::Array destination = call.array(0);
  const size_t size = std::min(destination.size, output.size());
  preferHugePages(destination.data, size);
  if (size > 0) std::memcpy(destination.data, output.data(), size);
  Scratch::trim(output);
  return nullptr;
}

}  // namespace

void exportConversion(Napi::Object exports, Instance& instance) {
  exportCall<decode>(exports, "decode", instance);
  exportCall<encode>(exports, "encode", instance);
  exportCall<encodeFitting>(exports, "encodeFitting", instance);
  exportCall<convertChunk>(exports, "convert", instance);
  exportCall<take>(exports, "take", instance);
}

}  // namespace ucodec
