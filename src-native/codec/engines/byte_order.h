// What UTF-16 and UTF-32 share: units of `Width` bytes, in an order that the input itself may settle.
#pragma once

#include "codec/engines/decoder_loop.h"

namespace ucodec {

template <size_t Width>
char32_t readUnit(const uint8_t* in, bool bigEndian) {
  char32_t forwards = 0, backwards = 0;
  for (size_t at = 0; at < Width; ++at) {
    forwards = forwards << 8 | in[at];
    backwards |= char32_t{in[at]} << 8 * at;
  }
  return bigEndian ? forwards : backwards;
}

template <size_t Width>
void writeUnit(char32_t unit, bool bigEndian, uint8_t*& out) {
  for (size_t at = 0; at < Width; ++at) *out++ = static_cast<uint8_t>(unit >> 8 * (bigEndian ? Width - 1 - at : at));
}

struct SniffedOrder {
  bool isKnown = false;
  bool bigEndian = false;
};

// The BOM is decoded like any character; dropping it is Reader's business.
template <typename Self, size_t Width>
class OrderedDecoder : public DecoderLoop<Self, SniffedOrder> {
 public:
  explicit OrderedDecoder(const Charset& charset)
      : charset_(&charset), isFixed_(!charset.has(Flag::ReadsBom)), bigEndian_(charset.has(Flag::BigEndian)) {}

 protected:
  bool knowsOrder() const { return isFixed_ || this->state.isKnown; }
  bool isBigEndian() const { return isFixed_ ? bigEndian_ : this->state.bigEndian; }

  // A guess always weighs the same units, so that it cannot depend on how the input is cut.
  Item sniffOrder(Bytes in, bool last) {
    constexpr size_t kUnitsWeighed = 100;
    if (in.size < Width) return kUnfinished;
    int forBigEndian = 0;
    if (readUnit<Width>(in.data, true) == kByteOrderMark) {
      forBigEndian = 1;
    } else if (readUnit<Width>(in.data, false) == kByteOrderMark) {
      forBigEndian = -1;
    } else if (charset_->has(Flag::GuessesOrder)) {
      if (in.size < kUnitsWeighed * Width && !last) return kUnfinished;
      for (size_t unit = 0; unit < std::min(kUnitsWeighed, in.size / Width); ++unit) {
        const uint8_t* at = in.data + unit * Width;
        forBigEndian += Self::likelihood(readUnit<Width>(at, true)) - Self::likelihood(readUnit<Width>(at, false));
      }
    }
    this->state = {true, forBigEndian == 0 ? bigEndian_ : forBigEndian > 0};
    return took(0);
  }

  const Charset* charset_;

 private:
  bool isFixed_;
  bool bigEndian_;
};

}  // namespace ucodec
