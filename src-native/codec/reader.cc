#include "codec/reader.h"

#include "codec/utf16.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 256 * 1024;
constexpr size_t kSliceForSink = 8 * 1024;

}  // namespace

bool Reader::read(Bytes chunk, bool last, TextOutput& output, TextSink* sink) {
  return carry_.feed(chunk, last, sink ? kSliceForSink : kSlice, [&](Bytes slice, int64_t offset, bool isLast) {
    return readSlice(slice, offset, isLast, output, sink);
  });
}

bool Reader::passAscii(Bytes chunk) {
  if (!carry_.isEmpty() || !engine_->keepsAscii() || kernels().asciiLength(chunk.data, chunk.size) != chunk.size) {
    return false;
  }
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
    size_t start = output.size();
    const DecodeStep step = engine_->decode(rest, output, onFault, last);
    read += step.read;
    passedFaults_ += step.passedFaults;
    if (!deliver(output, start, origin, sink)) return std::nullopt;
    if (step.stop == Stop::InputEmpty) return read;

    const int64_t faultOffset = offset + static_cast<int64_t>(read) - static_cast<int64_t>(step.faulty.size);
    Origin faultOrigin(faultOffset);
    start = output.size();
    if (!substitute(step, faultOffset, output) || !deliver(output, start, faultOrigin, sink)) return std::nullopt;
  }
}

bool Reader::substitute(const DecodeStep& step, int64_t offset, TextOutput& output) {
  const Policy policy = options.policy;
  const bool fails = policy == Policy::Fail || (policy == Policy::SkipWhole && step.stop == Stop::Truncated);
  if (fails || policy == Policy::Ask) fault_ = {step.stop, offset, {step.faulty.begin(), step.faulty.end()}};
  if (fails) return false;
  ++passedFaults_;
  if (policy == Policy::Replace) output.append({&kReplacementCharacter, 1});
  if (policy == Policy::Ask) output.append(spanOf(options.substitutes->textFor(fault_)));
  return true;
}

bool Reader::deliver(TextOutput& output, size_t start, Origin& origin, TextSink* sink) {
  if (output.size() == start) return true;
  if (std::exchange(options.stripsBom, false) && output.data()[start] == kByteOrderMark) {
    options.sawBom = true;
    output.erase(start);
    origin.dropFirst();
  }
  if (output.size() > options.longestText) throw TextTooLong();
  if (!sink) return true;
  const Text text = output.span().from(start);
  output.truncate(start);
  return sink->take(text, origin);
}

}  // namespace ucodec
