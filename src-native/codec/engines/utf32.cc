// UTF-32.
#include "codec/engines/byte_order.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

// The runs go a block of the BMP at a time, in loops that compilers turn into vector code. Hosts are little-endian.
constexpr size_t kBlock = 32;

template <bool BigEndian>
Run decodeBlocks(Bytes in, char16_t* out) {
  size_t done = 0;
  for (; 4 * (done + kBlock) <= in.size; done += kBlock) {
    uint16_t halves[2 * kBlock], units[kBlock], unusual = 0;
    std::memcpy(halves, in.data + 4 * done, sizeof halves);
    for (size_t at = 0; at < kBlock; ++at) {
      const uint16_t low = halves[2 * at + BigEndian], high = halves[2 * at + !BigEndian];
      units[at] = BigEndian ? static_cast<uint16_t>(low << 8 | low >> 8) : low;
      unusual |= high | ((units[at] & 0xF800) == 0xD800);
    }
    if (unusual) break;
    std::memcpy(out + done, units, sizeof units);
  }
  return {4 * done, done};
}

template <bool BigEndian>
Run encodeBlocks(Text in, uint8_t* out) {
  size_t done = 0;
  for (; done + kBlock <= in.size; done += kBlock) {
    uint16_t halves[2 * kBlock], unusual = 0;
    for (size_t at = 0; at < kBlock; ++at) {
      const uint16_t unit = in.data[done + at];
      halves[2 * at + BigEndian] = BigEndian ? static_cast<uint16_t>(unit << 8 | unit >> 8) : unit;
      halves[2 * at + !BigEndian] = 0;
      unusual |= (unit & 0xF800) == 0xD800;
    }
    if (unusual) break;
    std::memcpy(out + 4 * done, halves, sizeof halves);
  }
  return {done, 4 * done};
}

class Utf32Decoder final : public OrderedDecoder<Utf32Decoder, 4> {
 public:
  using OrderedDecoder::OrderedDecoder;

  static int likelihood(char32_t unit) { return unit > 0x10FFFF ? -1 : unit > 0 && unit <= 0xFFFF; }

  Run run(Bytes in, char16_t* out) {
    if (!knowsOrder()) return {};
    return isBigEndian() ? decodeBlocks<true>(in, out) : decodeBlocks<false>(in, out);
  }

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

  Run run(Text in, uint8_t* out) { return bigEndian_ ? encodeBlocks<true>(in, out) : encodeBlocks<false>(in, out); }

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
