// UTF-8, and its relatives that write each surrogate by itself: CESU-8 and the modified UTF-8 of Java.
#pragma once

#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"

namespace ucodec {

inline bool isTrail(uint8_t byte) { return (byte & 0xC0) == 0x80; }

inline char16_t unitOfThree(const uint8_t* in) {
  return static_cast<char16_t>(in[0] << 12 | (in[1] & 0x3F) << 6 | (in[2] & 0x3F));
}

// An error is the longest start of a valid sequence, as in the Encoding Standard.
class Utf8Decoder final : public DecoderLoop<Utf8Decoder> {
 public:
  explicit Utf8Decoder(const Charset& charset) : cesu_(charset.has(Flag::Cesu)), bmpOnly_(charset.has(Flag::BmpOnly)) {}

  bool keepsAscii() const override { return true; }

  Run run(Bytes in, char16_t* out) { return kernels_->decodeUtf8(in.data, in.size, out); }

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t* bytes = in.data;
    const uint8_t lead = bytes[0];
    if (lead < 0x80) {
      *out++ = lead;
      return took(1);
    }
    if (cesu_ ? lead >= 0xF0 || (lead < 0xC2 && lead != 0xC0) : lead < 0xC2 || lead > 0xF4) return invalid(1);
    if (in.size < 2) return kUnfinished;
    if (!isTrail(bytes[1])) return invalid(1);
    if (lead < 0xE0) {
      if (lead == 0xC0 && bytes[1] != 0x80) return invalid(1);
      *out++ = static_cast<char16_t>((lead & 0x1F) << 6 | (bytes[1] & 0x3F));
      return took(2);
    }
    if (lead >= 0xF0) return nextOfFour(in, out);
    const bool surrogate = lead == 0xED && bytes[1] >= 0xA0;
    if ((lead == 0xE0 && bytes[1] < 0xA0) || (surrogate && !cesu_)) return invalid(1);
    if (in.size < 3) return kUnfinished;
    if (!isTrail(bytes[2])) return invalid(2);
    if (surrogate) return nextSurrogates(in, out);
    *out++ = unitOfThree(bytes);
    return took(3);
  }

 private:
  Item nextOfFour(Bytes in, char16_t*& out) const {
    char32_t codePoint = (in.data[0] & 0x07u) << 6 | (in.data[1] & 0x3Fu);
    if (codePoint < 0x10 || codePoint > 0x10F) return invalid(1);
    for (size_t at = 2; at < 4; ++at) {
      if (in.size == at) return kUnfinished;
      if (!isTrail(in.data[at])) return invalid(at);
      codePoint = codePoint << 6 | (in.data[at] & 0x3Fu);
    }
    if (bmpOnly_) return invalid(4);
    writeUnits(codePoint, out);
    return took(4);
  }

  static Item nextSurrogates(Bytes in, char16_t*& out) {
    constexpr uint8_t kLowFrom[] = {0xED, 0xB0, 0x80}, kLowTo[] = {0xED, 0xBF, 0xBF};
    if (!isHighSurrogate(unitOfThree(in.data))) return invalid(3);
    for (size_t at = 0; at < 3; ++at) {
      if (in.size == 3 + at) return kUnfinished;
      if (in.data[3 + at] < kLowFrom[at] || in.data[3 + at] > kLowTo[at]) return invalid(3);
    }
    *out++ = unitOfThree(in.data);
    *out++ = unitOfThree(in.data + 3);
    return took(6);
  }

  bool cesu_;
  bool bmpOnly_;
};

class Utf8Encoder final : public EncoderLoop<Utf8Encoder> {
 public:
  static constexpr size_t kBytesPerUnit = 3;

  explicit Utf8Encoder(const Charset& charset)
      : cesu_(charset.has(Flag::Cesu)),
        bmpOnly_(charset.has(Flag::BmpOnly)),
        escapesNul_(charset.has(Flag::EscapesNul)) {}

  Run run(Text in, uint8_t* out) { return escapesNul_ ? Run{} : kernels_->encodeUtf8(in.data, in.size, out); }

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint < 0x80 && (codePoint || !escapesNul_)) {
      *out++ = static_cast<uint8_t>(codePoint);
    } else if (codePoint < 0x800) {
      write<2>(codePoint, out);
    } else if (codePoint <= 0xFFFF) {
      write<3>(codePoint, out);
    } else if (bmpOnly_) {
      return Put::Unmappable;
    } else if (cesu_) {
      write<3>(highSurrogateOf(codePoint), out);
      write<3>(lowSurrogateOf(codePoint), out);
    } else {
      write<4>(codePoint, out);
    }
    return Put::Done;
  }

 private:
  template <int Length>
  static void write(char32_t value, uint8_t*& out) {
    *out++ = static_cast<uint8_t>(0xFF00u >> Length | value >> 6 * (Length - 1));
    for (int left = Length - 1; left-- > 0;) *out++ = static_cast<uint8_t>(0x80 | (value >> 6 * left & 0x3F));
  }

  bool cesu_;
  bool bmpOnly_;
  bool escapesNul_;
};

}  // namespace ucodec
