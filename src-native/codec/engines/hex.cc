// iconv-lite's pseudo-encoding: decoding spells bytes in hexadecimal, and encoding parses that.
#include "codec/engines/decoder_loop.h"
#include "codec/engines/digits.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

class HexDecoder final : public DecoderLoop<HexDecoder> {
 public:
  Item next(Bytes in, char16_t*& out, bool) {
    *out++ = static_cast<char16_t>(kHexDigits[in.data[0] >> 4]);
    *out++ = static_cast<char16_t>(kHexDigits[in.data[0] & 0xF]);
    return took(1);
  }
};

struct Parsing {
  bool hasEnded = false;
};

// Replacing ends the parse at the first bad pair, as Buffer.from does.
class HexEncoder final : public EncoderLoop<HexEncoder, Parsing> {
 public:
  static constexpr size_t kBytesPerUnit = 1;

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (state.hasEnded || hexValue(codePoint) < 0) return Put::Unmappable;
    if (ahead.isUnknown()) return Put::NeedsMore;
    if (hexValue(ahead.peek()) < 0) return Put::Unmappable;
    *out++ = static_cast<uint8_t>(hexValue(codePoint) << 4 | hexValue(ahead.peek()));
    ahead.take();
    return Put::Done;
  }

  bool replace(uint8_t*&) { return state.hasEnded = true; }
};

}  // namespace

std::unique_ptr<Decoder> openHexDecoder(const Charset&) { return std::make_unique<HexDecoder>(); }

std::unique_ptr<Encoder> openHexEncoder(const Charset&) { return std::make_unique<HexEncoder>(); }

}  // namespace ucodec
