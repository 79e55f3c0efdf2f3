// UTF-16, and UCS-2, which has no surrogates.
#include "codec/engines/byte_order.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

class Utf16Decoder final : public OrderedDecoder<Utf16Decoder, 2> {
 public:
  using OrderedDecoder::OrderedDecoder;

  static int likelihood(char32_t unit) { return unit > 0 && unit <= 0xFF; }

  Run run(Bytes in, char16_t* out) {
    const size_t units = knowsOrder() ? kernels_->copyUtf16(in.data, in.size / 2, out, isBigEndian(), false) : 0;
    return {2 * units, units};
  }

  Item next(Bytes in, char16_t*& out, bool last) {
    if (!knowsOrder()) return sniffOrder(in, last);
    if (in.size < 2) return kUnfinished;
    const char32_t unit = readUnit<2>(in.data, isBigEndian());
    if (!isSurrogate(unit)) {
      *out++ = static_cast<char16_t>(unit);
      return took(2);
    }
    if (isLowSurrogate(unit) || charset_->has(Flag::BmpOnly)) return invalid(2);
    if (in.size < 4) return kUnfinished;
    const char32_t low = readUnit<2>(in.data + 2, isBigEndian());
    if (!isLowSurrogate(low)) return invalid(2);
    writeUnits(joinSurrogates(unit, low), out);
    return took(4);
  }
};

class Utf16Encoder final : public EncoderLoop<Utf16Encoder> {
 public:
  static constexpr size_t kBytesPerUnit = 2;

  explicit Utf16Encoder(const Charset& charset)
      : bigEndian_(charset.has(Flag::BigEndian)), bmpOnly_(charset.has(Flag::BmpOnly)) {}

  Run run(Text in, uint8_t* out) {
    const size_t units = kernels_->copyUtf16(in.data, in.size, out, false, bigEndian_);
    return {units, 2 * units};
  }

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint > 0xFFFF) {
      if (bmpOnly_) return Put::Unmappable;
      writeUnit<2>(highSurrogateOf(codePoint), bigEndian_, out);
      codePoint = lowSurrogateOf(codePoint);
    }
    writeUnit<2>(codePoint, bigEndian_, out);
    return Put::Done;
  }

 private:
  bool bigEndian_;
  bool bmpOnly_;
};

}  // namespace

std::unique_ptr<Decoder> openUtf16Decoder(const Charset& charset) { return std::make_unique<Utf16Decoder>(charset); }

std::unique_ptr<Encoder> openUtf16Encoder(const Charset& charset) { return std::make_unique<Utf16Encoder>(charset); }

}  // namespace ucodec
