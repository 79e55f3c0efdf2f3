#include "codec/reader.h"

#include "codec/utf16.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 256 * 1024;
constexpr size_t kSliceForSink = 8 * 1024;

// The most units before a character that an encoder joins it with. Tamil syllables in TSCII are the longest.
constexpr size_t kLongestJoin = 4;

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
  if (!last || sink || chunk.size > kSlice || !carry_.isEmpty() || options.policy == Policy::Escape)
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
  if (!isAscii(chunk) || !carry_.isEmpty() || !engine_->keepsAscii() || checksRoundTrip()) return false;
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
    const bool delivered = checksRoundTrip() ? deliverEscaping(rest.upTo(step.read - step.faulty.size), restOffset,
                                                               output, start, origin, sink)
                                             : deliver(output, start, origin, sink);
    if (!delivered) return std::nullopt;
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
  passedFaults_ += policy != Policy::Escape;
  const size_t start = output.size();
  if (policy == Policy::Replace) output.append({&kReplacementCharacter, 1});
  if (policy == Policy::Ask) output.append(spanOf(options.substitutes->textFor(fault_)));
  if (policy == Policy::Escape) appendEscapes(step.faulty, output);
  Origin origin(offset);
  return deliver(output, start, origin, sink);
}

// With shifts, one text has many right spellings, so none can be promised.
bool Reader::checksRoundTrip() const {
  return options.policy == Policy::Escape && options.keepsCodes && engine_->isStateless() && !charset_->isPlainUtf8();
}

// Delivers the text from `start` on, which is that of `bytes`. A code that would be written back as another, such as
// one of the duplicates in cp932, is escaped like bad bytes.
bool Reader::deliverEscaping(Bytes bytes, int64_t offset, TextOutput& output, size_t start, Origin& origin,
                             TextSink* sink) {
  const auto comesBack = [this](Text text, Bytes codes) {
    if (!roundTrip().writesAs(recent_, text, codes)) return false;
    remember(text, kLongestJoin);
    return true;
  };
  if (bytes.size == 0 || comesBack(output.span().from(start), bytes)) return deliver(output, start, origin, sink);

  const std::u16string text(output.data() + start, output.data() + output.size());
  const std::vector<int64_t> starts = roundTrip().startsIn(bytes);
  output.truncate(start);
  // Takes blocks of characters for as long as they come back, and goes on one at a time after a block that does not.
  for (size_t unit = 0, byte = 0, block = 1; byte < bytes.size;) {
    size_t unitEnd = std::min(unit + block, starts.size());
    while (unitEnd < starts.size() && starts[unitEnd] == starts[unitEnd - 1]) ++unitEnd;
    const Text units = spanOf(text).upTo(unitEnd).from(unit);
    const Bytes codes =
        bytes.upTo(unitEnd < starts.size() ? static_cast<size_t>(starts[unitEnd]) : bytes.size).from(byte);
    const bool isKept = comesBack(units, codes);
    if (!isKept && std::exchange(block, 1) > 1) continue;
    const size_t blockStart = output.size();
    const int64_t place = offset + static_cast<int64_t>(byte);
    Origin blockOrigin =
        isKept && sink && sink->needsOrigin() ? Origin(place, *engine_, codes, OnFault::Stop, true) : Origin(place);
    isKept ? output.append(units) : appendEscapes(codes, output);
    if (!deliver(output, blockStart, blockOrigin, sink)) return false;
    if (isKept) block *= 2;
    unit = unitEnd;
    byte += codes.size;
  }
  return true;
}

void Reader::appendEscapes(Bytes bytes, TextOutput& output) {
  output.endAt(std::transform(bytes.begin(), bytes.end(), output.reserve(bytes.size), escapeOf));
  recent_.clear();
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
