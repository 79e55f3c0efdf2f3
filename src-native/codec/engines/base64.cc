// iconv-lite's pseudo-encoding: decoding spells bytes in base64, and encoding parses that.
#include "codec/engines/decoder_loop.h"
#include "codec/engines/digits.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

class Base64Decoder final : public DecoderLoop<Base64Decoder> {
 public:
  Item next(Bytes in, char16_t*& out, bool last) {
    if (in.size < 3 && !last) return kUnfinished;
    const size_t length = std::min<size_t>(in.size, 3);
    const uint32_t group = bytesOf(readCode(in.data, length)) << 8 * (3 - length);
    for (size_t digit = 0; digit < 4; ++digit) {
      *out++ = static_cast<char16_t>(digit <= length ? kBase64Digits[group >> 6 * (3 - digit) & 0x3F] : '=');
    }
    return took(length);
  }
};

// Takes the URL-safe digits too, and white space anywhere, as Buffer.from does.
class Base64Encoder final : public EncoderLoop<Base64Encoder, BitQueue> {
 public:
  static constexpr size_t kBytesPerUnit = 1;

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    const int value = base64Value(codePoint == '-' ? '+' : codePoint == '_' ? '/' : codePoint);
    if (value >= 0) {
      state.push(static_cast<uint32_t>(value), 6);
      if (state.count >= 8) *out++ = static_cast<uint8_t>(state.pop(8));
    } else if (codePoint == '=') {
      state = {};
    } else if (codePoint != ' ' && (codePoint < '\t' || codePoint > '\r')) {
      return Put::Unmappable;
    }
    return Put::Done;
  }

  bool replace(uint8_t*&) { return true; }
};

}  // namespace

std::unique_ptr<Decoder> openBase64Decoder(const Charset&) { return std::make_unique<Base64Decoder>(); }

std::unique_ptr<Encoder> openBase64Encoder(const Charset&) { return std::make_unique<Base64Encoder>(); }

}  // namespace ucodec
