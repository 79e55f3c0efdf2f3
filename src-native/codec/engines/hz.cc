// HZ (RFC 1843): ASCII, with GB 2312 between ~{ and ~}.
#include "charsets/graphic_sets.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

struct Shift {
  bool inChinese = false;
};

class HzDecoder final : public DecoderLoop<HzDecoder, Shift> {
 public:
  explicit HzDecoder(const Charset& charset) : set_(graphicSetsOf(charset).front()) {}

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t byte = in.data[0];
    if (byte >= 0x80) return invalid(1);
    if (byte != '~' && (!state.inChinese || byte <= ' ')) {
      *out++ = byte;
      return took(1);
    }
    if (in.size < 2) return kUnfinished;
    const uint8_t second = in.data[1];
    if (byte == '~') return escape(second, out);
    if (second <= ' ' || second >= 0x7F) return invalid(1);
    const std::optional<Meaning> meaning = set_.meaningOf(in.data);
    if (!meaning) return invalid(2);
    writeUnits(*meaning, out);
    return took(2);
  }

 private:
  Item escape(uint8_t second, char16_t*& out) {
    if (second == '{' || second == '}') {
      state.inChinese = second == '{';
    } else if (second == '~') {
      *out++ = '~';
    } else if (second != '\n') {
      return invalid(1);
    }
    return took(2);
  }

  GraphicSet set_;
};

class HzEncoder final : public EncoderLoop<HzEncoder, Shift> {
 public:
  static constexpr size_t kBytesPerUnit = 4;

  explicit HzEncoder(const Charset& charset)
      : set_(graphicSetsOf(charset).front()), table_(&set_.table().encodeTable()) {}

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint < 0x80) {
      close(out);
      if (codePoint == '~') *out++ = '~';
      *out++ = static_cast<uint8_t>(codePoint);
      return Put::Done;
    }
    const Code code = table_->find(codePoint);
    if (lengthOf(code) != 2) return Put::Unmappable;
    if (!std::exchange(state.inChinese, true)) writeAscii("~{", out);
    set_.write(code, out);
    return Put::Done;
  }

  void close(uint8_t*& out) {
    if (std::exchange(state.inChinese, false)) writeAscii("~}", out);
  }

 private:
  GraphicSet set_;
  const EncodeTable* table_;
};

}  // namespace

std::unique_ptr<Decoder> openHzDecoder(const Charset& charset) { return std::make_unique<HzDecoder>(charset); }

std::unique_ptr<Encoder> openHzEncoder(const Charset& charset) { return std::make_unique<HzEncoder>(charset); }

}  // namespace ucodec
