// Mixed EBCDIC, in which pairs stand between shift-out and shift-in.
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"
#include "codec/engines/shifts.h"

namespace ucodec {
namespace {

struct Shift {
  bool inPairs = false;
};

class ShiftedDecoder final : public DecoderLoop<ShiftedDecoder, Shift> {
 public:
  explicit ShiftedDecoder(const Charset& charset) : table_(&charset.decodeTable()) {}

  Run run(Bytes in, char16_t* out) {
    return kernels_->decodeShifted(in.data, in.size, out, {table_->map().units(), false}, state.inPairs);
  }

  Item next(Bytes in, char16_t*& out, bool) {
    if (isShift(in.data[0])) {
      state.inPairs = in.data[0] == kShiftOut;
      return took(1);
    }
    const size_t length = state.inPairs ? 2 : 1;
    if (in.size < length) return kUnfinished;
    if (isShift(in.data[length - 1])) return invalid(1);
    const std::optional<Meaning> meaning = table_->map().find(readCode(in.data, length));
    if (!meaning) return invalid(length);
    writeUnits(*meaning, out);
    return took(length);
  }

 private:
  static bool isShift(uint8_t byte) { return byte == kShiftOut || byte == kShiftIn; }

  const DecodeTable* table_;
};

class ShiftedEncoder final : public EncoderLoop<ShiftedEncoder, Shift> {
 public:
  static constexpr size_t kBytesPerUnit = 3;

  explicit ShiftedEncoder(const Charset& charset) : table_(&charset.encodeTable()) {}

  Run run(Text in, uint8_t* out) {
    return encodeShifted(in, out, state.inPairs, [codes = table_->codes()](char16_t unit) { return codes[unit]; });
  }

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    const std::optional<Code> code = findCode(*table_, codePoint, ahead);
    if (!code) return Put::NeedsMore;
    if (*code == kNoCode) return Put::Unmappable;
    shiftTo(lengthOf(*code) == 2, out);
    writeCode(*code, out);
    return Put::Done;
  }

  void close(uint8_t*& out) { shiftTo(false, out); }

 private:
  void shiftTo(bool pairs, uint8_t*& out) {
    if (std::exchange(state.inPairs, pairs) != pairs) *out++ = pairs ? kShiftOut : kShiftIn;
  }

  const EncodeTable* table_;
};

}  // namespace

std::unique_ptr<Decoder> openShiftedDecoder(const Charset& charset) {
  return std::make_unique<ShiftedDecoder>(charset);
}

std::unique_ptr<Encoder> openShiftedEncoder(const Charset& charset) {
  return std::make_unique<ShiftedEncoder>(charset);
}

}  // namespace ucodec
