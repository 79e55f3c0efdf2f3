#include "codec/round_trip.h"

#include "charsets/normalization.h"
#include "codec/utf16.h"

namespace ucodec {
namespace {

// No character below this one joins the one before it.
constexpr char32_t kFirstMark = 0x300;

template <typename Unit>
bool areEqual(Span<Unit> one, Span<Unit> other) {
  return std::equal(one.begin(), one.end(), other.begin(), other.end());
}

}  // namespace

bool RoundTrip::holds(Text text) {
  bytes_.truncate(0);
  return encode(text, OnFault::Stop);
}

bool RoundTrip::keeps(Text text) { return holds(text) && readsAs(text); }

bool RoundTrip::changes(char32_t codePoint, char16_t previous) {
  char16_t units[3] = {previous}, *end = units + 1;
  writeUnits(codePoint, end);
  const Text pair = {units, static_cast<size_t>(end - units)}, alone = pair.from(1);
  if (previous && codePoint >= kFirstMark && normalization().joins(codePoint) && !changes(previous, 0) && holds(pair)) {
    return !readsAs(pair);
  }
  if (alone.size > 1) return holds(alone) && !readsAs(alone);
  if (changesAlone_.empty()) changesAlone_.resize(0x10000);
  Answer& answer = changesAlone_[codePoint];
  if (answer == Answer::Unknown) answer = holds(alone) && !readsAs(alone) ? Answer::Yes : Answer::No;
  return answer == Answer::Yes;
}

bool RoundTrip::writesAs(std::u16string_view before, Text text, Bytes bytes) {
  bytes_.truncate(0);
  // What is left of a character that the start of `before` has cut may be unmappable.
  encode(spanOf(before), OnFault::Skip);
  bytes_.append(bytes);
  const size_t expected = bytes_.size();
  text_.truncate(0);
  text_.append(spanOf(before));
  text_.append(text);
  encode(text_.span(), OnFault::Skip);
  return areEqual(bytes_.span().upTo(expected), bytes_.span().from(expected));
}

std::vector<int64_t> RoundTrip::startsIn(Bytes bytes) { return freshDecoder().trace(bytes, OnFault::Stop, true); }

// Appends to `bytes_`.
bool RoundTrip::encode(Text text, OnFault onFault) {
  encoder_->reset();
  return encoder_->encode(text, bytes_, {onFault}, true).stop == Stop::InputEmpty;
}

// Whether what `holds` has just written is read as `text`.
bool RoundTrip::readsAs(Text text) {
  encoder_->finish(bytes_);
  text_.truncate(0);
  const Stop stop = freshDecoder().decode(bytes_.span(), text_, OnFault::Stop, true).stop;
  return stop == Stop::InputEmpty && areEqual(text_.span(), text);
}

Decoder& RoundTrip::freshDecoder() {
  if (!decoder_) decoder_ = openDecoder(*charset_);
  decoder_->reset();
  return *decoder_;
}

}  // namespace ucodec
