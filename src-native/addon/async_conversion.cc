// Conversion on the thread pool, a slice at a time. Each slice is copied first, since JavaScript may change or detach
// the input meanwhile. The output grows natively, and becomes the result without another copy.
#include "addon/box.h"
#include "addon/exports.h"
#include "codec/convert.h"

namespace ucodec {
namespace {

struct Conversion {
  Conversion(Mode readMode, Mode writeMode) : readMode(readMode), writeMode(writeMode) {}

  // The first slice opens the charsets, so that their tables are built off the main thread too.
  bool convertInput(bool last) {
    if (!reader) readMode.configure(reader.emplace(charsetAt(readMode.charset())).options);
    if (!writer) writeMode.configure(writer.emplace(charsetAt(writeMode.charset())).options);
    const Fault* fault = convert(*reader, *writer, scratch.input.span(), last, scratch.text, scratch.output);
    if (fault) report.describe(*fault);
    report.readMode = readMode.after(reader->options, false);
    return !fault;
  }

  Mode readMode;
  Mode writeMode;
  std::optional<Reader> reader;
  std::optional<Writer> writer;
  Scratch scratch;
  Report report{};
};

class SliceWorker final : public Napi::AsyncWorker {
 public:
  SliceWorker(Napi::Function callback, Napi::Object box, std::unique_ptr<Conversion>& slot, bool last, Report& report)
      : AsyncWorker(callback, "ucodec.convertAsync"),
        box_(Napi::Persistent(box)),
        slot_(slot),
        conversion_(std::move(slot)),
        last_(last),
        report_(report) {}

 private:
  void Execute() override {
    try {
      succeeded_ = conversion_->convertInput(last_);
    } catch (const std::exception& error) {
      conversion_->report.describe(error);
    }
  }

  // Calls back with undefined for a failure, true for more, or the result.
  void OnOK() override {
    report_ = conversion_->report;
    Napi::Value result = Env().Undefined();
    if (succeeded_ && last_) result = takeOutput();
    if (succeeded_ && !last_) {
      slot_ = std::move(conversion_);
      result = Napi::Boolean::New(Env(), true);
    }
    Callback().Call({result});
  }

  Napi::Value takeOutput() {
    constexpr size_t kLongestCopy = 1 << 20;
    auto output = std::make_unique<ByteOutput>(std::move(conversion_->scratch.output));
    const Bytes bytes = output->span();
    const auto destroy = [](napi_env, void*, void* owner) {
      std::unique_ptr<ByteOutput>(static_cast<ByteOutput*>(owner)).reset();
    };
    napi_value buffer = nullptr;
    if (bytes.size > kLongestBuffer) {
      report_.describe(std::bad_alloc());
      return Env().Undefined();
    }
    // Some hosts allow no external buffers.
    if (bytes.size > kLongestCopy &&
        napi_create_external_buffer(Env(), bytes.size, output->data(), destroy, output.get(), &buffer) == napi_ok) {
      static_cast<void>(output.release());
      return {Env(), buffer};
    }
    return Napi::Buffer<uint8_t>::Copy(Env(), bytes.data, bytes.size);
  }

  // What every supported Node allows.
  static constexpr uint64_t kLongestBuffer = 0xFFFFFFFF;

  Napi::ObjectReference box_;
  std::unique_ptr<Conversion>& slot_;
  std::unique_ptr<Conversion> conversion_;
  bool last_;
  bool succeeded_ = false;
  Report& report_;
};

// openConversion(readMode, writeMode): object. Neither policy may be Ask.
napi_value openConversion(const Call& call) {
  const napi_value box = makeEmptyBox<Conversion>(call);
  openBox<Conversion>(call, box) = std::make_unique<Conversion>(call.mode(0), call.mode(1));
  return box;
}

// convertSlice(conversion, bytes, mode, callback): conversion. Of the mode, only whether it is last counts.
napi_value convertSlice(const Call& call) {
  std::unique_ptr<Conversion>& slot = openBox<Conversion>(call, call[0]);
  if (!slot) throw std::logic_error("The conversion is in use");
  slot->scratch.input.truncate(0);
  call.bytes(1, true, slot->scratch.input);
  auto worker = std::make_unique<SliceWorker>(Napi::Function(call.env(), call[3]), Napi::Object(call.env(), call[0]),
                                              slot, call.mode(2).isLast(), call.report());
  worker->Queue();
  // A queued worker deletes itself.
  static_cast<void>(worker.release());
  return call[0];
}

// closeConversion(conversion): frees one that is between slices, without waiting for the collector
napi_value closeConversion(const Call& call) {
  openBox<Conversion>(call, call[0]).reset();
  return nullptr;
}

}  // namespace

void exportAsyncConversion(Napi::Object exports, Instance& instance) {
  exportCall<openConversion>(exports, "openConversion", instance);
  exportCall<convertSlice>(exports, "convertSlice", instance);
  exportCall<closeConversion>(exports, "closeConversion", instance);
}

}  // namespace ucodec
