// The charsets that are algorithms in ICU and have no engine here: SCSU, BOCU-1, ISCII, LMBCS, Compound Text, and ICU's
// own forms of ISO 2022. Each instance owns a UConverter, which holds partial characters itself.
#include <deque>

#include "charsets/icu_converter.h"
#include "codec/engines/engines.h"
#include "codec/utf16.h"

namespace ucodec {
namespace {

// ICU reads 1A, 1C and 7F as 1C, 7F and 1A in some converters.
char16_t rotated(char16_t unit) { return unit == 0x1A ? 0x1C : unit == 0x1C ? 0x7F : unit == 0x7F ? 0x1A : unit; }

bool isFaultInInput(UErrorCode error) {
  return error == U_INVALID_CHAR_FOUND || error == U_ILLEGAL_CHAR_FOUND || error == U_TRUNCATED_CHAR_FOUND ||
         error == U_ILLEGAL_ESCAPE_SEQUENCE || error == U_UNSUPPORTED_ESCAPE_SEQUENCE;
}

template <typename Interface>
class IcuCoder : public Interface {
 public:
  explicit IcuCoder(const Charset& charset) : charset_(&charset) {}

  // The copy of a converter with Flag::FixedState starts afresh, and has to be shown what put the original in its set.
  IcuCoder(const IcuCoder& other) : charset_(other.charset_), used_(other.used_) {
    if (used_ && !charset_->has(Flag::FixedState)) converter_ = cloneIcuConverter(*other.converter_);
  }

  void reset() override {
    if (!std::exchange(used_, false)) return;
    if (charset_->has(Flag::FixedState)) converter_.reset();
    if (converter_) ucnv_reset(converter_.get());
  }

  bool isAtRest() const final { return !used_; }
  bool save(std::string&) const final { return false; }
  void restore(std::string_view&) final {}

 protected:
  UConverter* converter() {
    if (!converter_) converter_ = openIcuConverter(charset_->record().word("icu"));
    used_ = true;
    return converter_.get();
  }

  const Charset* charset_;

 private:
  IcuConverter converter_;
  bool used_ = false;
};

// Shows ICU one byte at a time. That places every character and fault exactly, also the lone surrogates that several of
// these converters let through, and makes the result independent of how the input is cut.
class IcuDecoder final : public IcuCoder<Decoder> {
 public:
  using IcuCoder::IcuCoder;

  void reset() override {
    IcuCoder::reset();
    found_.clear();
    sequence_.clear();
    lastEscape_.clear();
    pending_ = 0;
    flushed_ = false;
  }

  DecodeStep decode(Bytes input, TextOutput& output, OnFault onFault, bool last) override {
    return loop(input, output, onFault, last, nullptr);
  }

  std::vector<int64_t> trace(Bytes input, OnFault onFault, bool last) override {
    TextOutput output;
    std::vector<int64_t> starts;
    loop(input, output, onFault, last, &starts);
    return starts;
  }

  std::unique_ptr<Decoder> clone() const override {
    auto copy = std::make_unique<IcuDecoder>(*this);
    if (!charset_->has(Flag::FixedState)) return copy;
    for (const uint8_t& byte : lastEscape_) copy->pull(&byte, 1);
    for (const uint8_t& byte : latest(pending_)) copy->pull(&byte, 1);
    copy->found_ = found_;
    copy->sequence_ = sequence_;
    return copy;
  }

 private:
  // A unit or a fault, with the number of bytes read since it started.
  struct Found {
    Stop stop;
    char16_t unit;
    size_t age;
  };

  static constexpr size_t kLongestSequence = 32;

  DecodeStep loop(Bytes input, TextOutput& output, OnFault onFault, bool last, std::vector<int64_t>* starts) {
    DecodeStep step;
    for (;;) {
      const bool awaitsLowSurrogate = found_.size() == 1 && isHighSurrogate(found_[0].unit) && !flushed_;
      if (found_.empty() || awaitsLowSurrogate) {
        if (step.read == input.size && (!last || flushed_)) return step;
        step.read < input.size ? pull(input.data + step.read++, 1) : pull(input.data, 0);
        continue;
      }
      const Found first = found_.front();
      found_.pop_front();
      Stop stop = first.stop;
      if (isHighSurrogate(first.unit) && !found_.empty() && isLowSurrogate(found_[0].unit)) {
        const char16_t pair[] = {first.unit, found_[0].unit};
        found_.pop_front();
        output.append({pair, 2});
      } else if (isSurrogate(first.unit)) {
        stop = Stop::Invalid;
      } else if (stop == Stop::InputEmpty) {
        output.append({&first.unit, 1});
      }
      if (stop == Stop::Truncated || (stop == Stop::Invalid && onFault == OnFault::Stop)) {
        return {step.read, stop, latest(first.age), step.passedFaults};
      }
      step.passedFaults += stop == Stop::Invalid;
      if (stop == Stop::Invalid && onFault == OnFault::Replace) output.append({&kReplacementCharacter, 1});
      if (starts) starts->resize(output.size(), static_cast<int64_t>(step.read) - static_cast<int64_t>(first.age));
    }
  }

  // No byte means the end of the stream.
  void pull(const uint8_t* byte, size_t count) {
    static constexpr uint8_t kNothing = 0;
    flushed_ = count == 0;
    if (sequence_.size() == 2 * kLongestSequence)
      sequence_.erase(sequence_.begin(), sequence_.begin() + kLongestSequence);
    sequence_.insert(sequence_.end(), byte, byte + count);
    for (Found& found : found_) found.age += count;
    const size_t age = pendingBytes() + count, foundBefore = found_.size();

    const char* in = reinterpret_cast<const char*>(count ? byte : &kNothing);
    const char* const end = in + count;
    for (UErrorCode error = U_BUFFER_OVERFLOW_ERROR; U_FAILURE(error);) {
      char16_t units[16];
      char16_t* out = units;
      error = U_ZERO_ERROR;
      ucnv_toUnicode(converter(), &out, std::end(units), &in, end, nullptr, flushed_, &error);
      for (const char16_t* unit = units; unit < out; ++unit) {
        found_.push_back({Stop::InputEmpty, charset_->has(Flag::Rotated) ? rotated(rotated(*unit)) : *unit, age});
      }
      if (isFaultInInput(error)) {
        const Stop stop = error == U_TRUNCATED_CHAR_FOUND ? Stop::Truncated : Stop::Invalid;
        found_.push_back({stop, 0, faultyBytes() + pendingBytes() + static_cast<size_t>(end - in)});
      } else if (U_FAILURE(error) && error != U_BUFFER_OVERFLOW_ERROR) {
        throwIcuError(error, "decode");
      }
    }
    pending_ = pendingBytes();
    if (found_.size() == foundBefore && pending_ == 0) lastEscape_.assign(latest(age).begin(), latest(age).end());
  }

  Bytes latest(size_t count) const {
    return Bytes{sequence_.data(), sequence_.size()}.from(sequence_.size() - std::min(count, sequence_.size()));
  }

  size_t pendingBytes() {
    UErrorCode error = U_ZERO_ERROR;
    return static_cast<size_t>(std::max(0, ucnv_toUCountPending(converter(), &error)));
  }

  size_t faultyBytes() {
    char bytes[kLongestSequence];
    int8_t length = sizeof bytes;
    UErrorCode error = U_ZERO_ERROR;
    ucnv_getInvalidChars(converter(), bytes, &length, &error);
    return U_SUCCESS(error) ? static_cast<size_t>(length) : 0;
  }

  std::deque<Found> found_;
  // The latest bytes, for reporting a fault.
  std::vector<uint8_t> sequence_;
  std::vector<uint8_t> lastEscape_;
  size_t pending_ = 0;
  bool flushed_ = false;
};

// Shows ICU one code point at a time, for the same reasons. An encoder that looks ahead gets segments of a fixed size.
class IcuEncoder final : public IcuCoder<Encoder> {
 public:
  using IcuCoder::IcuCoder;

  EncodeStep encode(Text input, ByteOutput& output, Fallback, bool complete) override {
    const size_t segment = charset_->has(Flag::LooksAhead) ? 64 : 1;
    for (size_t read = 0; read < input.size;) {
      size_t end = read;
      char32_t codePoint = 0;
      while (end < input.size && end - read < segment) {
        codePoint = codePointAt(input.data + end, input.end());
        if (isSurrogate(codePoint)) break;
        end += unitsIn(codePoint);
      }
      const bool isCutShort = end - read < segment && end + isHighSurrogate(codePoint) == input.size;
      if (isCutShort && !complete) return {read};
      if (end == read) return {read + 1, Stop::Unmappable, codePoint};
      const char16_t unrotated = rotated(input.data[read]);
      const bool rotates = charset_->has(Flag::Rotated) && end == read + 1;
      if (!push(rotates ? Text{&unrotated, 1} : input.upTo(end).from(read), false, output)) {
        return {end, Stop::Unmappable, codePoint};
      }
      read = end;
    }
    return {input.size};
  }

  void finish(ByteOutput& output) override {
    if (!isAtRest()) push({u"", 0}, true, output);
  }

  std::unique_ptr<Encoder> clone() const override {
    auto copy = std::make_unique<IcuEncoder>(*this);
    ByteOutput unwanted;
    if (charset_->has(Flag::FixedState) && !isAtRest()) copy->push(spanOf(lastText_), false, unwanted);
    return copy;
  }

 private:
  bool push(Text text, bool flush, ByteOutput& output) {
    const char16_t* in = text.data;
    const size_t start = output.size();
    UErrorCode error;
    do {
      const size_t room = 8 * text.size + 16;
      char* out = reinterpret_cast<char*>(output.reserve(room));
      error = U_ZERO_ERROR;
      ucnv_fromUnicode(converter(), &out, out + room, &in, text.end(), nullptr, flush, &error);
      output.endAt(reinterpret_cast<uint8_t*>(out));
    } while (error == U_BUFFER_OVERFLOW_ERROR);
    if (U_FAILURE(error) && !isFaultInInput(error)) throwIcuError(error, "encode");
    // Compound Text drops what it lacks, and ISCII a joiner that joins nothing, without any error.
    if (U_FAILURE(error) || (output.size() == start && ucnv_fromUCountPending(converter(), &error) == 0)) return false;
    if (charset_->has(Flag::FixedState)) lastText_.assign(text.begin(), text.end());
    return !charset_->has(Flag::FixedState) || !isBareEscape(output.span().from(start));
  }

  // For some characters Compound Text switches to a set, and then finds that it lacks them.
  static bool isBareEscape(Bytes bytes) {
    return bytes.size >= 3 && bytes.data[0] == 0x1B && bytes.size == (bytes.data[1] == '$' ? 4u : 3u);
  }

  std::u16string lastText_;
};

}  // namespace

std::unique_ptr<Decoder> openIcuDecoder(const Charset& charset) { return std::make_unique<IcuDecoder>(charset); }

std::unique_ptr<Encoder> openIcuEncoder(const Charset& charset) { return std::make_unique<IcuEncoder>(charset); }

}  // namespace ucodec
