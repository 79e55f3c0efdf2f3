// What runs on ICU itself: the 'icu' dialect, and the algorithms that have no engine here, such as SCSU and ISCII. Each
// instance owns a UConverter, which holds partial characters itself.
#include <deque>

#include "charsets/icu_converter.h"
#include "codec/engines/engines.h"
#include "codec/utf16.h"

namespace ucodec {
namespace {

// ICU reads 1A, 1C and 7F as 1C, 7F and 1A in some converters.
char16_t rotated(char16_t unit) { return unit == 0x1A ? 0x1C : unit == 0x1C ? 0x7F : unit == 0x7F ? 0x1A : unit; }

// How far a text goes before a lone surrogate, or a high one at its very end.
size_t wellFormedLength(Text text) {
  constexpr size_t kBlock = 64;
  size_t at = 0;
  while (at < text.size) {
    const size_t blockEnd = std::min(at + kBlock, text.size);
    uint16_t hasSurrogate = blockEnd - at < kBlock;
    if (!hasSurrogate) {
      for (size_t unit = 0; unit < kBlock; ++unit) hasSurrogate |= (text.data[at + unit] & 0xF800) == 0xD800;
    }
    if (!hasSurrogate) at = blockEnd;
    while (at < blockEnd) {
      const char32_t codePoint = codePointAt(text.data + at, text.end());
      if (isSurrogate(codePoint)) return at;
      at += unitsIn(codePoint);
    }
  }
  return at;
}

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

  // Runs `attempt`, and puts the converter back as it was if that returns false.
  template <typename Attempt>
  bool undoUnless(Attempt attempt) {
    IcuConverter before = used_ ? cloneIcuConverter(*converter_) : nullptr;
    if (attempt()) return true;
    if (before)
      converter_ = std::move(before);
    else
      ucnv_reset(converter_.get());
    return false;
  }

  const Charset* charset_;

 private:
  IcuConverter converter_;
  bool used_ = false;
};

// Shows ICU a whole piece, and goes over it again one byte at a time if it has a fault. That places every character and
// fault exactly, also the lone surrogates that several converters let through.
class IcuDecoder final : public IcuCoder<Decoder> {
 public:
  using IcuCoder::IcuCoder;

  void reset() override {
    IcuCoder::reset();
    found_.clear();
    sequence_.clear();
    lastEscape_.clear();
    pending_ = suspectBytes_ = 0;
    pieceSize_ = kLongestPiece;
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
  static constexpr size_t kShortestPiece = 16, kLongestPiece = 16 * 1024;

  DecodeStep loop(Bytes input, TextOutput& output, OnFault onFault, bool last, std::vector<int64_t>* starts) {
    DecodeStep step;
    for (;;) {
      const bool awaitsLowSurrogate = found_.size() == 1 && isHighSurrogate(found_[0].unit) && !flushed_;
      if (found_.empty() || awaitsLowSurrogate) {
        if (step.read == input.size && (!last || flushed_)) return step;
        if (!starts && found_.empty()) step.read += pullClean(input.from(step.read), output);
        if (step.read == input.size && !last) return step;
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

  // Decodes pieces for as long as they have no fault, and returns how many bytes that took.
  size_t pullClean(Bytes input, TextOutput& output) {
    if (charset_->has(Flag::FixedState)) return 0;
    size_t read = 0;
    while (suspectBytes_ == 0 && input.size - read >= kShortestPiece) {
      const Bytes piece = input.from(read).upTo(pieceSize_);
      const bool isClean = undoUnless([&] { return pullPiece(piece, output); });
      (isClean ? read : suspectBytes_) += piece.size;
      pieceSize_ = isClean ? std::min(2 * pieceSize_, kLongestPiece) : 4 * kShortestPiece;
    }
    return read;
  }

  bool pullPiece(Bytes piece, TextOutput& output) {
    const size_t room = 2 * piece.size;
    char16_t *const start = output.reserve(room), *out = start;
    const char* in = reinterpret_cast<const char*>(piece.data);
    UErrorCode error = U_ZERO_ERROR;
    ucnv_toUnicode(converter(), &out, start + room, &in, in + piece.size, nullptr, false, &error);
    const Text text = {start, static_cast<size_t>(out - start)};
    if (U_FAILURE(error) || wellFormedLength(text) < text.size) return false;
    if (charset_->has(Flag::Rotated)) {
      std::transform(start, out, start, [](char16_t unit) { return rotated(rotated(unit)); });
    }
    output.endAt(out);
    remember(piece.from(piece.size - std::min(piece.size, kLongestSequence)));
    pending_ = pendingBytes();
    return true;
  }

  void remember(Bytes bytes) {
    if (sequence_.size() >= 2 * kLongestSequence)
      sequence_.erase(sequence_.begin(), sequence_.end() - kLongestSequence);
    sequence_.insert(sequence_.end(), bytes.begin(), bytes.end());
  }

  // No byte means the end of the stream.
  void pull(const uint8_t* byte, size_t count) {
    static constexpr uint8_t kNothing = 0;
    flushed_ = count == 0;
    suspectBytes_ -= std::min(count, suspectBytes_);
    remember({byte, count});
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
  // What is left of a piece that had a fault.
  size_t suspectBytes_ = 0;
  size_t pieceSize_ = kLongestPiece;
  bool flushed_ = false;
};

// ICU's encoders stop right after what they lack, so they get whole pieces, unless they would drop it or their output
// depends on where the text is cut.
class IcuEncoder final : public IcuCoder<Encoder> {
 public:
  using IcuCoder::IcuCoder;

  EncodeStep encode(Text input, ByteOutput& output, Fallback, bool complete) override {
    for (size_t read = 0; read < input.size;) {
      const Text rest = input.from(read), piece = pieceOf(rest);
      const bool isOpenEnded = piece.size == rest.size - isHighSurrogate(rest.end()[-1]);
      const bool isShort = piece.size < (charset_->has(Flag::LooksAhead) ? kSegment : 1);
      if (isOpenEnded && isShort && !complete) return {read};
      if (piece.size == 0) return {read + 1, Stop::Unmappable, rest.data[0]};
      if (const std::optional<size_t> faultEnd = push(unrotated(piece), false, output)) {
        const size_t start = *faultEnd - (isLowSurrogate(piece.data[*faultEnd - 1]) ? 2 : 1);
        return {read + *faultEnd, Stop::Unmappable, codePointAt(piece.data + start, piece.end())};
      }
      read += piece.size;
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
  // Each fault costs a search of what is left of its piece.
  static constexpr size_t kLongestPiece = 2048, kSegment = 64;

  Text pieceOf(Text text) const {
    size_t length = charset_->has(Flag::LooksAhead) ? kSegment : charset_->has(Flag::Stepwise) ? 1 : kLongestPiece;
    if (charset_->has(Flag::DropsMarks)) {
      const auto mayBeDropped = [](char16_t unit) { return unit == 0x200C || unit == 0x200D || unit == 0x0A71; };
      const Text searched = text.upTo(length);
      length = std::max<size_t>(
          1, static_cast<size_t>(std::find_if(searched.begin(), searched.end(), mayBeDropped) - text.data));
    }
    if (length < text.size && isHighSurrogate(text.data[length - 1])) length += isLowSurrogate(text.data[length]);
    return text.upTo(wellFormedLength(text.upTo(length)));
  }

  Text unrotated(Text text) {
    if (!charset_->has(Flag::Rotated)) return text;
    unrotated_.resize(text.size);
    std::transform(text.begin(), text.end(), unrotated_.begin(), rotated);
    return spanOf(unrotated_);
  }

  // If the converter lacks a character, returns where that ends.
  std::optional<size_t> push(Text text, bool flush, ByteOutput& output) {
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
    if (U_FAILURE(error)) return std::max<size_t>(1, static_cast<size_t>(in - text.data));
    // Compound Text drops what it lacks, and ISCII a joiner that joins nothing, without any error.
    if (output.size() == start && ucnv_fromUCountPending(converter(), &error) == 0) return text.size;
    if (!charset_->has(Flag::FixedState)) return std::nullopt;
    lastText_.assign(text.begin(), text.end());
    return isBareEscape(output.span().from(start)) ? std::optional(text.size) : std::nullopt;
  }

  // For some characters Compound Text switches to a set, and then finds that it lacks them.
  static bool isBareEscape(Bytes bytes) {
    return bytes.size >= 3 && bytes.data[0] == 0x1B && bytes.size == (bytes.data[1] == '$' ? 4u : 3u);
  }

  std::u16string lastText_;
  std::u16string unrotated_;
};

}  // namespace

std::unique_ptr<Decoder> openIcuDecoder(const Charset& charset) { return std::make_unique<IcuDecoder>(charset); }

std::unique_ptr<Encoder> openIcuEncoder(const Charset& charset) { return std::make_unique<IcuEncoder>(charset); }

}  // namespace ucodec
