#include "codec/convert.h"

namespace ucodec {
namespace {

class WritingSink final : public TextSink {
 public:
  WritingSink(const Reader& reader, Writer& writer, ByteOutput& output)
      : isWellFormed_(reader.options.policy != Policy::Escape), writer_(writer), output_(output) {}

  bool hasFailed() const { return failed_; }

  // A form that holds all of Unicode has no faults to place in well-formed text.
  bool needsOrigin() const override {
    return writer_.options.policy != Policy::Skip &&
           !(isWellFormed_ && !writer_.options.isExact && writer_.charset().isUnicodeForm() &&
             !writer_.charset().has(Flag::BmpOnly));
  }

  bool take(Text text, Origin& origin) override {
    failed_ = !writer_.write(text, false, output_, &origin);
    return !failed_;
  }

 private:
  bool isWellFormed_;
  Writer& writer_;
  ByteOutput& output_;
  bool failed_ = false;
};

}  // namespace

const Fault* convert(Reader& reader, Writer& writer, Bytes chunk, bool last, TextOutput& pivot, ByteOutput& output) {
  // Another charset has no use for the choice between two codes of one character.
  reader.options.keepsCodes = &reader.charset() == &writer.charset();
  WritingSink sink(reader, writer, output);
  if (!reader.read(chunk, last, pivot, &sink)) return sink.hasFailed() ? &writer.fault() : &reader.fault();
  Origin end(static_cast<int64_t>(chunk.size));
  if (last && !writer.write({}, true, output, &end)) return &writer.fault();
  writer.passInput(chunk.size);
  return nullptr;
}

}  // namespace ucodec
