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
  explicit IcuCoder(const Charset& charset)
      : charset_(&charset), converter_(openIcuConverter(charset.record().word("icu"))) {}
  IcuCoder(const IcuCoder& other)
      : charset_(other.charset_), converter_(cloneIcuConverter(*other.converter_)), used_(other.used_) {}

  void reset() override {
    if (std::exchange(used_, false)) ucnv_reset(converter_.get());
  }

  bool isAtRest() const final { return !used_; }
  bool save(std::string&) const final { return false; }
  void restore(std::string_view&) final {}

 protected:
  const Charset* charset_;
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

  std::unique_ptr<Decoder> clone() const override { return std::make_unique<IcuDecoder>(*this); }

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
        const size_t length = std::min(first.age, sequence_.size());
        return {step.read, stop, {sequence_.data() + sequence_.size() - length, length}, step.passedFaults};
      }
      step.passedFaults += stop == Stop::Invalid;
      if (stop == Stop::Invalid && onFault == OnFault::Replace) output.append({&kReplacementCharacter, 1});
      if (starts) starts->resize(output.size(), static_cast<int64_t>(step.read) - static_cast<int64_t>(first.age));
    }
  }

  // No byte means the end of the stream.
  void pull(const uint8_t* byte, size_t count) {
    static constexpr uint8_t kNothing = 0;
    used_ = true;
    flushed_ = count == 0;
    if (sequence_.size() == 2 * kLongestSequence)
      sequence_.erase(sequence_.begin(), sequence_.begin() + kLongestSequence);
    sequence_.insert(sequence_.end(), byte, byte + count);
    for (Found& found : found_) found.age += count;
    const size_t age = pendingBytes() + count;

    const char* in = reinterpret_cast<const char*>(count ? byte : &kNothing);
    const char* const end = in + count;
    for (UErrorCode error = U_BUFFER_OVERFLOW_ERROR; U_FAILURE(error);) {
      char16_t units[16];
      char16_t* out = units;
      error = U_ZERO_ERROR;
      ucnv_toUnicode(converter_.get(), &out, std::end(units), &in, end, nullptr, flushed_, &error);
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
  }

  size_t pendingBytes() const {
    UErrorCode error = U_ZERO_ERROR;
    return static_cast<size_t>(std::max(0, ucnv_toUCountPending(converter_.get(), &error)));
  }

  size_t faultyBytes() const {
    char bytes[kLongestSequence];
    int8_t length = sizeof bytes;
    UErrorCode error = U_ZERO_ERROR;
    ucnv_getInvalidChars(converter_.get(), bytes, &length, &error);
    return U_SUCCESS(error) ? static_cast<size_t>(length) : 0;
  }

  std::deque<Found> found_;
  // The latest bytes, for reporting a fault.
  std::vector<uint8_t> sequence_;
  bool flushed_ = false;
};

// Shows ICU one code point at a time, for the same reasons. An encoder that looks ahead gets segments of a fixed size.
class IcuEncoder final : public IcuCoder<Encoder> {
 public:
  using IcuCoder::IcuCoder;

  EncodeStep encode(Text input, ByteOutput& output, OnFault, bool complete) override {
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
    if (used_) push({u"", 0}, true, output);
  }

  std::unique_ptr<Encoder> clone() const override { return std::make_unique<IcuEncoder>(*this); }

 private:
  bool push(Text text, bool flush, ByteOutput& output) {
    used_ = true;
    const char16_t* in = text.data;
    UErrorCode error;
    do {
      const size_t room = 8 * text.size + 16;
      char* out = reinterpret_cast<char*>(output.reserve(room));
      error = U_ZERO_ERROR;
      ucnv_fromUnicode(converter_.get(), &out, out + room, &in, text.end(), nullptr, flush, &error);
      output.endAt(reinterpret_cast<uint8_t*>(out));
    } while (error == U_BUFFER_OVERFLOW_ERROR);
    if (U_FAILURE(error) && !isFaultInInput(error)) throwIcuError(error, "encode");
    return U_SUCCESS(error);
  }
};

}  // namespace

std::unique_ptr<Decoder> openIcuDecoder(const Charset& charset) { return std::make_unique<IcuDecoder>(charset); }

std::unique_ptr<Encoder> openIcuEncoder(const Charset& charset) { return std::make_unique<IcuEncoder>(charset); }

}  // namespace ucodec
