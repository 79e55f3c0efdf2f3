// GNU libiconv's C99 and JAVA: ASCII, with backslash escapes for the rest. Java's spell each surrogate.
#include "codec/engines/decoder_loop.h"
#include "codec/engines/digits.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

class EscapesDecoder final : public DecoderLoop<EscapesDecoder> {
 public:
  explicit EscapesDecoder(const Charset& charset) : java_(charset.has(Flag::BmpOnly)) {}

  Item next(Bytes in, char16_t*& out, bool last) {
    if (!java_ && in.data[0] >= 0xA0) return invalid(1);
    char32_t value = 0;
    Item escape = parse(in, value);
    if (escape.kind == Item::Read && java_ && isHighSurrogate(value)) {
      char32_t low = 0;
      const Item second = parse(in.from(escape.length), low);
      if (second.kind == Item::Unfinished && !last) return kUnfinished;
      if (second.kind == Item::Read && isLowSurrogate(low)) {
        value = joinSurrogates(value, low);
        escape.length += second.length;
      }
    }
    if (escape.kind == Item::Unfinished && !last) return kUnfinished;
    if (escape.kind != Item::Read) {
      *out++ = in.data[0];
      return took(1);
    }
    if (!isScalarValue(value)) return invalid(escape.length);
    writeUnits(value, out);
    return escape;
  }

 private:
  // Invalid means that there is no escape here.
  Item parse(Bytes in, char32_t& value) const {
    if (in.size > 0 && in.data[0] != '\\') return invalid(1);
    if (in.size < 2) return kUnfinished;
    if (in.data[1] != 'u' && (java_ || in.data[1] != 'U')) return invalid(1);
    const size_t length = in.data[1] == 'u' ? 6 : 10;
    for (size_t at = 2; at < length; ++at) {
      if (in.size == at) return kUnfinished;
      if (hexValue(in.data[at]) < 0) return invalid(1);
      value = value << 4 | static_cast<char32_t>(hexValue(in.data[at]));
    }
    return took(length);
  }

  bool java_;
};

class EscapesEncoder final : public EncoderLoop<EscapesEncoder> {
 public:
  static constexpr size_t kBytesPerUnit = 6;

  explicit EscapesEncoder(const Charset& charset) : java_(charset.has(Flag::BmpOnly)) {}

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint < (java_ ? 0x80u : 0xA0u)) {
      *out++ = static_cast<uint8_t>(codePoint);
    } else if (java_ && codePoint > 0xFFFF) {
      escape(highSurrogateOf(codePoint), out);
      escape(lowSurrogateOf(codePoint), out);
    } else {
      escape(codePoint, out);
    }
    return Put::Done;
  }

 private:
  static void escape(char32_t value, uint8_t*& out) {
    writeAscii(value > 0xFFFF ? "\\U" : "\\u", out);
    for (int left = value > 0xFFFF ? 8 : 4; left-- > 0;)
      *out++ = static_cast<uint8_t>(kHexDigits[value >> 4 * left & 0xF]);
  }

  bool java_;
};

}  // namespace

std::unique_ptr<Decoder> openEscapesDecoder(const Charset& charset) {
  return std::make_unique<EscapesDecoder>(charset);
}

std::unique_ptr<Encoder> openEscapesEncoder(const Charset& charset) {
  return std::make_unique<EscapesEncoder>(charset);
}

}  // namespace ucodec
