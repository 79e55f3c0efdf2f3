// UTF-7 (RFC 2152), and its form for IMAP mailbox names (RFC 3501).
#include "codec/engines/decoder_loop.h"
#include "codec/engines/digits.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

struct Variant {
  explicit Variant(const Charset& charset)
      : imap(charset.has(Flag::Imap)),
        lenient(charset.has(Flag::Lenient)),
        opener(imap ? '&' : '+'),
        lastDigit(imap ? ',' : '/') {}

  bool imap;
  // As iconv-lite has it: reads sloppy runs, and closes every run with a hyphen.
  bool lenient;
  uint8_t opener;
  char lastDigit;
};

struct Base64Run {
  BitQueue queue;
  char16_t highSurrogate = 0;
  bool isOpen = false;
  bool isEmpty = false;
};

class Utf7Decoder final : public DecoderLoop<Utf7Decoder, Base64Run> {
 public:
  explicit Utf7Decoder(const Charset& charset) : variant_(charset) {}

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t byte = in.data[0];
    if (state.isOpen) {
      const int value = base64Value(byte, variant_.lenient && byte == '/' ? '/' : variant_.lastDigit);
      return value < 0 ? closeRun(byte, out) : takeDigit(static_cast<uint32_t>(value), out);
    }
    if (byte == variant_.opener) {
      state.isOpen = state.isEmpty = true;
    } else if (mayStandAlone(byte)) {
      *out++ = byte;
    } else {
      return invalid(1);
    }
    return took(1);
  }

  bool flush(char16_t*&) {
    const Base64Run run = std::exchange(state, {});
    return endsWhole(run) && (variant_.lenient || !run.isEmpty);
  }

 private:
  bool mayStandAlone(uint8_t byte) const {
    if (variant_.lenient) return byte < 0x80;
    if (variant_.imap) return byte >= ' ' && byte <= '~';
    return (byte >= ' ' && byte < '~' && byte != '\\') || byte == '\t' || byte == '\n' || byte == '\r';
  }

  // A whole byte left over is a lost character, however lenient the reading.
  bool endsWhole(const Base64Run& run) const {
    return !run.highSurrogate && (variant_.lenient ? run.queue.count < 8 : run.queue.count < 6 && !run.queue.bits);
  }

  Item closeRun(uint8_t byte, char16_t*& out) {
    const Base64Run run = std::exchange(state, {});
    const size_t length = byte == '-' ? 1 : 0;
    if (!endsWhole(run) || (variant_.imap && !variant_.lenient && byte != '-')) return invalid(length);
    if (run.isEmpty && byte == '-') *out++ = variant_.opener;
    return took(length);
  }

  Item takeDigit(uint32_t value, char16_t*& out) {
    BitQueue queue = state.queue;
    queue.push(value, 6);
    const bool hasUnit = queue.count >= 16;
    const auto unit = static_cast<char16_t>(hasUnit ? queue.pop(16) : 0);
    const char16_t high = hasUnit ? std::exchange(state.highSurrogate, 0) : char16_t{0};
    // The digit is read again, with the lone surrogate gone.
    if (high && !isLowSurrogate(unit)) return invalid(0);
    state.queue = queue;
    state.isEmpty = false;
    if (!hasUnit) return took(1);
    if (isLowSurrogate(unit) && !high) return invalid(1);
    if (isHighSurrogate(unit)) {
      state.highSurrogate = unit;
    } else {
      writeUnits(high ? joinSurrogates(high, unit) : unit, out);
    }
    return took(1);
  }

  Variant variant_;
};

class Utf7Encoder final : public EncoderLoop<Utf7Encoder, Base64Run> {
 public:
  static constexpr size_t kBytesPerUnit = 5;

  explicit Utf7Encoder(const Charset& charset) : variant_(charset) {}

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    bool direct = isDirect(codePoint);
    if (codePoint == variant_.opener && !variant_.imap && !state.isOpen) {
      if (variant_.lenient && ahead.isUnknown()) return Put::NeedsMore;
      direct = !variant_.lenient || ahead.isAtEnd() || isDirect(ahead.peek());
    }
    if (direct) {
      closeRun(variant_.lenient || variant_.imap || codePoint == '-' || base64Value(codePoint) >= 0, out);
      *out++ = static_cast<uint8_t>(codePoint);
      if (codePoint == variant_.opener) *out++ = '-';
      return Put::Done;
    }
    if (!std::exchange(state.isOpen, true)) *out++ = variant_.opener;
    if (codePoint > 0xFFFF) push(highSurrogateOf(codePoint), 16, out);
    push(codePoint > 0xFFFF ? lowSurrogateOf(codePoint) : codePoint, 16, out);
    return Put::Done;
  }

  void close(uint8_t*& out) { closeRun(true, out); }

 private:
  bool isDirect(char32_t codePoint) const {
    if (variant_.imap) return codePoint >= ' ' && codePoint <= '~';
    constexpr std::u32string_view kMarks = U"'(),-./:? \t\r\n";
    return (base64Value(codePoint) >= 0 && codePoint != '+') || kMarks.find(codePoint) != kMarks.npos;
  }

  void push(uint32_t value, uint32_t size, uint8_t*& out) {
    for (state.queue.push(value, size); state.queue.count >= 6;) {
      const uint32_t digit = state.queue.pop(6);
      *out++ = static_cast<uint8_t>(digit == 63 ? variant_.lastDigit : kBase64Digits[digit]);
    }
  }

  void closeRun(bool withHyphen, uint8_t*& out) {
    if (!std::exchange(state.isOpen, false)) return;
    if (state.queue.count > 0) push(0, 6 - state.queue.count, out);
    if (withHyphen) *out++ = '-';
  }

  Variant variant_;
};

}  // namespace

std::unique_ptr<Decoder> openUtf7Decoder(const Charset& charset) { return std::make_unique<Utf7Decoder>(charset); }

std::unique_ptr<Encoder> openUtf7Encoder(const Charset& charset) { return std::make_unique<Utf7Encoder>(charset); }

}  // namespace ucodec
