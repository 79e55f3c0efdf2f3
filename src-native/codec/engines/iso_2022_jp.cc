// ISO-2022-JP as the Encoding Standard has it. The lenient form also reads escapes back to back, as in joined mail
// words, and spaces and controls inside a run of kanji.
#include "charsets/graphic_sets.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

constexpr uint8_t kEscape = 0x1B;
constexpr char16_t kYen = 0xA5, kOverline = 0x203E;

enum class Set : uint8_t { Ascii, Roman, Katakana, Kanji };

struct Shift {
  Set set = Set::Ascii;
  bool afterEscape = false;
};

bool isShift(char32_t value) { return value == 0x0E || value == 0x0F; }

bool isGraphic(uint8_t byte) { return byte >= 0x21 && byte <= 0x7E; }

class Iso2022JpDecoder final : public DecoderLoop<Iso2022JpDecoder, Shift> {
 public:
  explicit Iso2022JpDecoder(const Charset& charset)
      : kanji_(graphicSetsOf(charset).front().table().decodeTable().map().units()),
        lenient_(charset.has(Flag::Lenient)) {}

  Run run(Bytes in, char16_t* out) {
    if (state.set != Set::Ascii && state.set != Set::Kanji) return {};
    JisShift shift = {state.set == Set::Kanji, state.afterEscape};
    const Run run = kernels_->decodeJis(in.data, in.size, out, kanji_, shift);
    state = {shift.inKanji ? Set::Kanji : Set::Ascii, shift.afterEscape};
    return run;
  }

  Item next(Bytes in, char16_t*& out, bool last) {
    const uint8_t byte = in.data[0];
    if (byte == kEscape) return escape(in, last);
    state.afterEscape = false;
    if (byte >= 0x80 || isShift(byte)) return invalid(1);
    if (state.set == Set::Ascii || (lenient_ && byte <= ' ')) {
      *out++ = byte;
    } else if (state.set == Set::Roman) {
      *out++ = byte == '\\' ? kYen : byte == '~' ? kOverline : byte;
    } else if (state.set == Set::Katakana && byte >= 0x21 && byte <= 0x5F) {
      *out++ = static_cast<char16_t>(0xFF61 - 0x21 + byte);
    } else {
      return state.set == Set::Kanji && isGraphic(byte) ? nextKanji(in, out) : invalid(1);
    }
    return took(1);
  }

 private:
  Item nextKanji(Bytes in, char16_t*& out) const {
    if (in.size < 2) return kUnfinished;
    const uint8_t trail = in.data[1];
    if (trail == kEscape || (lenient_ && trail <= ' ')) return invalid(1);
    const char16_t unit = isGraphic(trail) ? kanji_[in.data[0] << 8 | trail | 0x8080] : kNoUnit;
    if (unit == kNoUnit) return invalid(2);
    *out++ = unit;
    return took(2);
  }

  static std::optional<Set> designatedSet(uint8_t intermediate, uint8_t final) {
    if (intermediate == '$' && (final == '@' || final == 'B')) return Set::Kanji;
    if (intermediate == '(' && final == 'B') return Set::Ascii;
    if (intermediate == '(' && final == 'J') return Set::Roman;
    if (intermediate == '(' && final == 'I') return Set::Katakana;
    return std::nullopt;
  }

  Item escape(Bytes in, bool last) {
    const bool isCutShort = in.size == 1 || (in.size == 2 && (in.data[1] == '$' || in.data[1] == '('));
    if (isCutShort && (!last || lenient_ || in.size == 1)) return kUnfinished;
    const std::optional<Set> set = in.size >= 3 ? designatedSet(in.data[1], in.data[2]) : std::nullopt;
    const bool wasAfterEscape = std::exchange(state.afterEscape, set && !lenient_);
    if (!set) return invalid(1);
    state.set = *set;
    return wasAfterEscape && !lenient_ ? invalid(3) : took(3);
  }

  const char16_t* kanji_;
  bool lenient_;
};

class Iso2022JpEncoder final : public EncoderLoop<Iso2022JpEncoder, Shift> {
 public:
  static constexpr size_t kBytesPerUnit = 5;

  explicit Iso2022JpEncoder(const Charset& charset)
      : kanji_(graphicSetsOf(charset).front().table().encodeTable().codes()), lenient_(charset.has(Flag::Lenient)) {}

  Run run(Text in, uint8_t* out) {
    if (state.set == Set::Roman) return {};
    bool inKanji = state.set == Set::Kanji;
    const Run run = kernels_->encodeJis(in.data, in.size, out, kanji_, inKanji);
    state.set = inKanji ? Set::Kanji : Set::Ascii;
    return run;
  }

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint < 0x80) {
      if (isForbidden(codePoint)) return Put::Unmappable;
      if (state.set != Set::Roman || codePoint == '\\' || codePoint == '~') close(out);
      *out++ = static_cast<uint8_t>(codePoint);
    } else if (codePoint == kYen || codePoint == kOverline) {
      switchTo(Set::Roman, "\x1B(J", out);
      *out++ = codePoint == kYen ? '\\' : '~';
    } else {
      const uint16_t code = codePoint <= 0xFFFF ? kanji_[codePoint] : 0;
      if (!code) return Put::Unmappable;
      switchTo(Set::Kanji, "\x1B$B", out);
      writeCode(makeCode(code & 0x7F7Fu, 2), out);
    }
    return Put::Done;
  }

  void close(uint8_t*& out) { switchTo(Set::Ascii, "\x1B(B", out); }

  // The standard hides these, lest a character reference bring them back.
  char32_t reported(char32_t codePoint) const {
    return isForbidden(codePoint) && !lenient_ ? kReplacementCharacter : codePoint;
  }

 private:
  static bool isForbidden(char32_t codePoint) { return isShift(codePoint) || codePoint == kEscape; }

  void switchTo(Set set, std::string_view escape, uint8_t*& out) {
    if (std::exchange(state.set, set) != set) writeAscii(escape, out);
  }

  const uint16_t* kanji_;
  bool lenient_;
};

}  // namespace

std::unique_ptr<Decoder> openIso2022JpDecoder(const Charset& charset) {
  return std::make_unique<Iso2022JpDecoder>(charset);
}

std::unique_ptr<Encoder> openIso2022JpEncoder(const Charset& charset) {
  return std::make_unique<Iso2022JpEncoder>(charset);
}

}  // namespace ucodec
