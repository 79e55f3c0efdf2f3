// UTF-32.
#include "codec/engines/byte_order.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

class Utf32Decoder final : public OrderedDecoder<Utf32Decoder, 4> {
 public:
  using OrderedDecoder::OrderedDecoder;

  static int likelihood(char32_t unit) { return unit > 0x10FFFF ? -1 : unit > 0 && unit <= 0xFFFF; }

  Item next(Bytes in, char16_t*& out, bool last) {
    if (!knowsOrder()) return sniffOrder(in, last);
    if (in.size < 4) return kUnfinished;
    const char32_t codePoint = readUnit<4>(in.data, isBigEndian());
    if (!isScalarValue(codePoint)) return invalid(4);
    writeUnits(codePoint, out);
    return took(4);
  }
};

class Utf32Encoder final : public EncoderLoop<Utf32Encoder> {
 public:
  static constexpr size_t kBytesPerUnit = 4;

  explicit Utf32Encoder(const Charset& charset) : bigEndian_(charset.has(Flag::BigEndian)) {}

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    writeUnit<4>(codePoint, bigEndian_, out);
    return Put::Done;
  }

 private:
  bool bigEndian_;
};

}  // namespace

std::unique_ptr<Decoder> openUtf32Decoder(const Charset& charset) { return std::make_unique<Utf32Decoder>(charset); }

std::unique_ptr<Encoder> openUtf32Encoder(const Charset& charset) { return std::make_unique<Utf32Encoder>(charset); }

}  // namespace ucodec
