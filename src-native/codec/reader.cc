#include "codec/reader.h"

#include "codec/utf16.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 256 * 1024;
constexpr size_t kSliceForSink = 8 * 1024;

// Short input is the common case, and is judged without a branch on its content.
bool isAscii(Bytes bytes) {
  if (bytes.size > 64) return kernels().asciiLength(bytes.data, bytes.size) == bytes.size;
  uint8_t bits = 0;
  for (const uint8_t byte : bytes) bits |= byte;
  return bits < 0x80;
}

}  // namespace

bool Reader::read(Bytes chunk, bool last, TextOutput& output, TextSink* sink) {
  const auto consume = [&](Bytes slice, int64_t offset, bool isLast) {
    return readSlice(slice, offset, isLast, output, sink);
  };
  if (!last || sink || chunk.size > kSlice || !carry_.isEmpty())
    return carry_.feed(chunk, last, sink ? kSliceForSink : kSlice, consume);

  // A whole short input, such as a database field, usually takes one step.
  const size_t start = output.size();
  const DecodeStep step = engine_->decode(chunk, output, onFaultOf(options.policy), true);
  passedFaults_ += step.passedFaults;
  checkText(output, start);
  if (step.stop == Stop::InputEmpty) return true;
  return substitute(step, static_cast<int64_t>(step.read), output, nullptr) &&
         consume(chunk.from(step.read), static_cast<int64_t>(step.read), true);
}

bool Reader::passAscii(Bytes chunk) {
  if (!isAscii(chunk) || !carry_.isEmpty() || !engine_->keepsAscii()) return false;
  if (chunk.size > options.longestText) throw TextTooLong();
  if (chunk.size > 0) options.stripsBom = false;
  return true;
}

std::optional<size_t> Reader::readSlice(Bytes slice, int64_t offset, bool last, TextOutput& output, TextSink* sink) {
  const OnFault onFault = onFaultOf(options.policy);
  for (size_t read = 0;;) {
    const Bytes rest = slice.from(read);
    const int64_t restOffset = offset + static_cast<int64_t>(read);
    Origin origin =
        sink && sink->needsOrigin() ? Origin(restOffset, *engine_, rest, onFault, last) : Origin(restOffset);
    const size_t start = output.size();
    const DecodeStep step = engine_->decode(rest, output, onFault, last);
    read += step.read;
    passedFaults_ += step.passedFaults;
    if (!deliver(output, start, origin, sink)) return std::nullopt;
    if (step.stop == Stop::InputEmpty) return read;
    if (!substitute(step, offset + static_cast<int64_t>(read), output, sink)) return std::nullopt;
  }
}

bool Reader::substitute(const DecodeStep& step, int64_t stepEnd, TextOutput& output, TextSink* sink) {
  const int64_t offset = stepEnd - static_cast<int64_t>(step.faulty.size);
  const Policy policy = options.policy;
  const bool fails = policy == Policy::Fail || (policy == Policy::SkipWhole && step.stop == Stop::Truncated);
  if (fails || policy == Policy::Ask) fault_ = {step.stop, offset, {step.faulty.begin(), step.faulty.end()}};
  if (fails) return false;
  ++passedFaults_;
  const size_t start = output.size();
  if (policy == Policy::Replace) output.append({&kReplacementCharacter, 1});
  if (policy == Policy::Ask) output.append(spanOf(options.substitutes->textFor(fault_)));
  Origin origin(offset);
  return deliver(output, start, origin, sink);
}

bool Reader::checkText(TextOutput& output, size_t start) {
  const bool hasBom =
      output.size() > start && std::exchange(options.stripsBom, false) && output.data()[start] == kByteOrderMark;
  if (hasBom) {
    options.sawBom = true;
    output.erase(start);
  }
  if (output.size() > options.longestText) throw TextTooLong();
  return hasBom;
}

bool Reader::deliver(TextOutput& output, size_t start, Origin& origin, TextSink* sink) {
  if (checkText(output, start)) origin.dropFirst();
  if (!sink || output.size() == start) return true;
  const Text text = output.span().from(start);
  output.truncate(start);
  return sink->take(text, origin);
}

}  // namespace ucodec
