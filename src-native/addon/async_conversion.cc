// Conversion on the thread pool, a slice at a time. Each slice is copied first, since JavaScript may change or detach
// the input meanwhile. The output grows natively, and is then copied into a Buffer that JavaScript has made: Node
// cannot transfer one that wraps native memory to a worker.
#include <functional>

#include "addon/box.h"
#include "addon/exports.h"
#include "calls/mode.h"
#include "codec/convert.h"

namespace ucodec {
namespace {

// Tells the system that the whole pages of a block hold nothing of use.
void discardPages([[maybe_unused]] uint8_t* block, [[maybe_unused]] size_t size) {
#ifdef __linux__
  const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
  const size_t toPage = (page - reinterpret_cast<uintptr_t>(block) % page) % page;
  if (size > toPage) madvise(block + toPage, (size - toPage) / page * page, MADV_DONTNEED);
#endif
}

struct Conversion {
  Conversion(Mode readMode, Mode writeMode) : readMode(readMode), writeMode(writeMode) {}

  // The first slice opens the charsets, so that their tables are built off the main thread too.
  bool convertInput(bool last) {
    if (!reader) readMode.configure(reader.emplace(charsetAt(readMode.charset())).options);
    if (!writer) writeMode.configure(writer.emplace(charsetAt(writeMode.charset())).options);
    const Fault* fault = convert(*reader, *writer, scratch.input.span(), last, scratch.text, scratch.output);
    if (fault) report.describe(*fault);
    report.set(Word::ReadMode, readMode.after(reader->options, false));
    report.set(Figure::OutputLength, scratch.output.size());
    return !fault;
  }

  // Fills the destination from its end, and gives back the output's memory as it goes.
  void moveOutput(Call::Array destination) {
    constexpr size_t kBlock = 32 << 20;
    ByteOutput& output = scratch.output;
    preferHugePages(destination.data, destination.size);
    for (size_t end = std::min(destination.size, output.size()); end > 0;) {
      const size_t start = end - std::min(end, kBlock);
      std::memcpy(destination.data + start, output.data() + start, end - start);
      if (start > 0) discardPages(output.data() + start, end - start);
      end = start;
    }
    output.release();
  }

  Mode readMode;
  Mode writeMode;
  std::optional<Reader> reader;
  std::optional<Writer> writer;
  Scratch scratch;
  Report report{};
};

// Takes a conversion out of its box for one step, and calls back with whether that succeeded. Each call that makes one
// has the box, an array, a mode and the callback as its arguments.
class StepWorker final : public Napi::AsyncWorker {
 public:
  using Step = std::function<bool(Conversion&)>;

  static Value queue(const Call& call, Step step) {
    auto worker = std::make_unique<StepWorker>(call, std::move(step));
    worker->Queue();
    // A queued worker deletes itself.
    static_cast<void>(worker.release());
    return call[0];
  }

  StepWorker(const Call& call, Step step)
      : AsyncWorker(Napi::Function(call.env(), call[3]), "ucodec.convertAsync"),
        box_(Napi::Persistent(Napi::Object(call.env(), call[0]))),
        array_(Napi::Persistent(Napi::Object(call.env(), call[1]))),
        slot_(openBox<Conversion>(call, call[0])),
        conversion_(std::move(slot_)),
        step_(std::move(step)),
        report_(call.report()) {}

 private:
  void Execute() override {
    try {
      succeeded_ = step_(*conversion_);
    } catch (const std::exception& error) {
      conversion_->report.describe(error);
    }
  }

  void OnOK() override {
    report_ = conversion_->report;
    slot_ = std::move(conversion_);
    Callback().Call({Napi::Boolean::New(Env(), succeeded_)});
  }

  Napi::ObjectReference box_;
  Napi::ObjectReference array_;
  std::unique_ptr<Conversion>& slot_;
  std::unique_ptr<Conversion> conversion_;
  Step step_;
  bool succeeded_ = false;
  Report& report_;
};

Conversion& conversionOf(const Call& call) {
  const std::unique_ptr<Conversion>& slot = openBox<Conversion>(call, call[0]);
  if (!slot) throw std::logic_error("The conversion is in use");
  return *slot;
}

// openConversion(readMode, writeMode): object. Neither policy may be Ask.
Value openConversion(const Call& call) {
  const Value box = makeEmptyBox<Conversion>(call);
  openBox<Conversion>(call, box) =
      std::make_unique<Conversion>(Mode(call.integer(call[0])), Mode(call.integer(call[1])));
  return box;
}

// convertSlice(conversion, bytes, mode, callback): conversion. Of the mode, only whether it is last counts.
Value convertSlice(const Call& call) {
  ByteOutput& input = conversionOf(call).scratch.input;
  input.truncate(0);
  call.bytesFrom(call[1], 0, true, input);
  const bool last = Mode(call.integer(call[2])).isLast();
  return StepWorker::queue(call, [last](Conversion& conversion) { return conversion.convertInput(last); });
}

// collectOutput(conversion, destination, 0, callback?): conversion. With a callback it copies on the thread pool, so
// nothing else may have the destination until then.
Value collectOutput(const Call& call) {
  Conversion& here = conversionOf(call);
  const Call::Array destination = call.array(call[1]);
  const auto move = [destination](Conversion& conversion) {
    conversion.moveOutput(destination);
    return true;
  };
  if (Napi::Value(call.env(), call[3]).IsFunction()) return StepWorker::queue(call, move);
  move(here);
  return call[0];
}

// closeConversion(conversion): frees one that is between steps, without waiting for the collector
Value closeConversion(const Call& call) {
  openBox<Conversion>(call, call[0]).reset();
  return nullptr;
}

}  // namespace

void exportAsyncConversion(Exports& exports) {
  exports.add<openConversion>("openConversion");
  exports.add<convertSlice>("convertSlice");
  exports.add<collectOutput>("collectOutput");
  exports.add<closeConversion>("closeConversion");
}

}  // namespace ucodec
