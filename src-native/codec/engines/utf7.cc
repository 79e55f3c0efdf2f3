// UTF-7 (RFC 2152), and its form for IMAP mailbox names (RFC 3501).
#include "codec/engines/decoder_loop.h"
#include "codec/engines/digits.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

// What each byte is, in one variant.
struct Alphabet {
  static constexpr uint8_t kNoDigit = 0x80;

  constexpr Alphabet(bool imap, bool lenient) {
    constexpr std::string_view kMarks = "'(),-./:? \t\r\n";
    for (uint32_t byte = 0; byte < 0x100; ++byte) {
      const int value = base64Value(byte, imap && !(lenient && byte == '/') ? ',' : '/');
      const bool isPrintable = byte >= ' ' && byte <= '~', isSpace = byte == '\t' || byte == '\n' || byte == '\r';
      const bool isOpener = byte == (imap ? '&' : '+');
      values[byte] = value < 0 ? kNoDigit : static_cast<uint8_t>(value);
      if (value >= 0) digits[value] = static_cast<uint8_t>(byte);
      isReadDirectly[byte] = !isOpener && (lenient ? byte < 0x80
                                           : imap  ? isPrintable
                                                   : isSpace || (isPrintable && byte != '~' && byte != '\\'));
      isWrittenDirectly[byte] =
          !isOpener && (imap ? isPrintable : value >= 0 || kMarks.find(static_cast<char>(byte)) != kMarks.npos);
    }
    digits[63] = imap ? ',' : '/';
  }

  uint8_t values[0x100] = {};
  uint8_t digits[64] = {};
  bool isReadDirectly[0x100] = {};
  bool isWrittenDirectly[0x100] = {};
};

constexpr Alphabet kAlphabets[2][2] = {{{false, false}, {false, true}}, {{true, false}, {true, true}}};

struct Variant {
  explicit Variant(const Charset& charset)
      : imap(charset.has(Flag::Imap)),
        lenient(charset.has(Flag::Lenient)),
        opener(imap ? '&' : '+'),
        alphabet(&kAlphabets[imap][lenient]) {}

  bool imap;
  // As iconv-lite has it: reads sloppy runs, and closes every run with a hyphen.
  bool lenient;
  uint8_t opener;
  const Alphabet* alphabet;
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

  // Takes direct characters, and whole runs that are plainly right. Eight digits are three units.
  Run run(Bytes in, char16_t* out) {
    if (state.isOpen) return {};
    const Variant variant = variant_;
    const Alphabet& alphabet = *variant.alphabet;
    const uint8_t* from = in.data;
    for (char16_t* to = out;;) {
      while (from < in.end() && alphabet.isReadDirectly[*from]) *to++ = *from++;
      const Run done = {static_cast<size_t>(from - in.data), static_cast<size_t>(to - out)};
      if (from == in.end() || *from++ != variant.opener) return done;
      for (unsigned count = 8; count == 8;) {
        if (in.end() - from <= 8) return done;
        uint64_t values = 0;
        for (unsigned at = 0; at < 8; ++at) values |= uint64_t{alphabet.values[from[at]]} << 8 * at;
        const uint64_t ends = values & 0x8080808080808080;
        count = ends ? static_cast<unsigned>(__builtin_ctzll(ends)) / 8 : 8;
        // Packs the digits before the first other byte into 48 bits.
        uint64_t bits = __builtin_bswap64(values & ((ends & (~ends + 1)) - 1));
        bits = (bits & 0x003F003F003F003F) | (bits & 0x3F003F003F003F00) >> 2;
        bits = (bits & 0x00000FFF00000FFF) | (bits & 0x0FFF00000FFF0000) >> 4;
        bits = (bits & 0xFFFFFF) | bits >> 32 << 24;
        const unsigned units = 6 * count / 16;
        bool isUnusual = 6 * count % 16 >= 6 || (bits << 16 << 16 * units) != 0;
        for (unsigned at = 0; at < 3; ++at)
          isUnusual |= isSurrogate(to[at] = static_cast<char16_t>(bits >> (32 - 16 * at)));
        if (isUnusual) return done;
        from += count;
        to += units;
      }
      if (to == out + done.written || (variant.imap && *from != '-')) return done;
      from += *from == '-';
    }
  }

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t byte = in.data[0];
    if (state.isOpen) {
      const uint8_t value = variant_.alphabet->values[byte];
      return value == Alphabet::kNoDigit ? closeRun(byte, out) : takeDigit(value, out);
    }
    if (byte == variant_.opener) {
      state.isOpen = state.isEmpty = true;
    } else if (variant_.alphabet->isReadDirectly[byte]) {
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

  // On a copy, whose state can stay in registers.
  Run run(Text in, uint8_t* out) {
    Utf7Encoder copy = *this;
    uint8_t* to = out;
    const char16_t* from = in.data;
    for (; from < in.end(); ++from) {
      if (copy.isDirect(*from)) {
        copy.putDirectly(*from, to);
      } else if (*from == copy.variant_.opener || isSurrogate(*from)) {
        break;
      } else {
        copy.push(*from, to);
      }
    }
    state = copy.state;
    return {static_cast<size_t>(from - in.data), static_cast<size_t>(to - out)};
  }

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    const bool isOpener = codePoint == variant_.opener;
    bool direct = isDirect(codePoint) || (isOpener && variant_.imap);
    if (isOpener && !variant_.imap && !state.isOpen) {
      if (variant_.lenient && ahead.isUnknown()) return Put::NeedsMore;
      direct = !variant_.lenient || ahead.isAtEnd() || isDirect(ahead.peek());
    }
    if (direct) {
      putDirectly(codePoint, out);
      if (isOpener) *out++ = '-';
      return Put::Done;
    }
    if (codePoint > 0xFFFF) push(highSurrogateOf(codePoint), out);
    push(codePoint > 0xFFFF ? lowSurrogateOf(codePoint) : codePoint, out);
    return Put::Done;
  }

  void close(uint8_t*& out) { closeRun(true, out); }

 private:
  bool isDirect(char32_t codePoint) const {
    return codePoint < 0x80 && variant_.alphabet->isWrittenDirectly[codePoint];
  }

  void putDirectly(char32_t codePoint, uint8_t*& out) {
    const bool looksLikeDigit = codePoint == '-' || variant_.alphabet->values[codePoint] != Alphabet::kNoDigit;
    closeRun(variant_.lenient || variant_.imap || looksLikeDigit, out);
    *out++ = static_cast<uint8_t>(codePoint);
  }

  // A unit completes two digits or three. Three are stored either way, which spares a branch.
  void push(uint32_t unit, uint8_t*& out) {
    *out = variant_.opener;
    out += !std::exchange(state.isOpen, true);
    const uint32_t count = state.queue.count + 16, bits = state.queue.bits << 16 | unit;
    const uint32_t aligned = bits << (24 - count) & 0xFFFFFF, whole = count == 16 ? 2 : 3;
    for (uint32_t at = 0; at < 3; ++at) out[at] = variant_.alphabet->digits[aligned >> (18 - 6 * at) & 63];
    out += whole;
    state.queue = {bits & 15, count - 6 * whole};
  }

  void closeRun(bool withHyphen, uint8_t*& out) {
    if (!std::exchange(state.isOpen, false)) return;
    const BitQueue queue = std::exchange(state.queue, {});
    *out = variant_.alphabet->digits[queue.bits << (6 - queue.count) & 63];
    out += queue.count > 0;
    if (withHyphen) *out++ = '-';
  }

  Variant variant_;
};

}  // namespace

std::unique_ptr<Decoder> openUtf7Decoder(const Charset& charset) { return std::make_unique<Utf7Decoder>(charset); }

std::unique_ptr<Encoder> openUtf7Encoder(const Charset& charset) { return std::make_unique<Utf7Encoder>(charset); }

}  // namespace ucodec
