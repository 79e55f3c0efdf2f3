// Charsets that are one table and have no shift state: single-byte ones, and the CJK families.
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

Item decodeCode(const DecodeTable& table, Bytes in, size_t length, char16_t*& out) {
  const std::optional<Meaning> meaning = table.map().find(readCode(in.data, length));
  if (!meaning) return invalid(length);
  writeUnits(*meaning, out);
  return took(length);
}

class SingleByteDecoder final : public DecoderLoop<SingleByteDecoder> {
 public:
  explicit SingleByteDecoder(const DecodeTable& table) : table_(&table), units_(table.map().units()) {}

  bool keepsAscii() const override { return table_->keepsAscii(); }

  Run run(Bytes in, char16_t* out) { return kernels_->decodeSingle(in.data, in.size, out, table_->byteToUnit()); }

  Item next(Bytes in, char16_t*& out, bool) {
    const char16_t unit = units_[in.data[0]];
    if (unit == kNoUnit) return table_->hasRareSingles() ? decodeRare(in, out) : invalid(1);
    *out++ = unit;
    return took(1);
  }

 private:
  Item decodeRare(Bytes in, char16_t*& out) const {
    char16_t* end = out;
    const Item item = decodeCode(*table_, in, 1, end);
    out = end;
    return item;
  }

  const DecodeTable* table_;
  const char16_t* units_;
};

// A single-byte charset in which a letter and its accents make one character. The longest match wins.
class ComposingDecoder final : public DecoderLoop<ComposingDecoder> {
 public:
  explicit ComposingDecoder(const DecodeTable& table) : table_(&table) {}

  // The kernel stops at an accent, so only its last letter may be wrong.
  Run run(Bytes in, char16_t* out) {
    const size_t length = kernels_->decodeSingle(in.data, in.size, out, table_->byteToUnit()).read;
    return length > 0 ? Run{length - 1, length - 1} : Run{};
  }

  Item next(Bytes in, char16_t*& out, bool last) {
    size_t length = 1;
    for (; table_->startsComposition(in.data[0]) && length < kLongestComposition; ++length) {
      if (length == in.size && !last) return kUnfinished;
      if (length == in.size || !table_->map().find(readCode(in.data, length + 1))) break;
    }
    return decodeCode(*table_, in, length, out);
  }

 private:
  static constexpr size_t kLongestComposition = 3;
  const DecodeTable* table_;
};

// Recovers from a bad sequence as the Encoding Standard does: an ASCII byte at its end is read again.
class MultiByteDecoder final : public DecoderLoop<MultiByteDecoder> {
 public:
  explicit MultiByteDecoder(const DecodeTable& table) : table_(&table), units_(table.map().units()) {}

  bool keepsAscii() const override { return table_->keepsAscii(); }

  Run run(Bytes in, char16_t* out) {
    const auto& map = table_->pairToUnit();
    return map ? kernels_->decodeDouble(in.data, in.size, out, *map) : Run{};
  }

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t lead = in.data[0];
    if (const char16_t unit = units_[lead]; unit != kNoUnit) {
      *out++ = unit;
      return took(1);
    }
    if (table_->shape().isLead[lead] && in.size > 1) {
      if (const char16_t unit = units_[lead << 8 | in.data[1]]; unit != kNoUnit) {
        *out++ = unit;
        return took(2);
      }
    }
    char16_t* end = out;
    const Item item = nextRare(in, end);
    out = end;
    return item;
  }

 private:
  static bool isEucByte(uint8_t byte) { return byte >= 0xA1 && byte <= 0xFE; }
  static bool isDigit(uint8_t byte) { return byte >= '0' && byte <= '9'; }

  Item nextRare(Bytes in, char16_t*& out) const {
    const TableShape& shape = table_->shape();
    const uint8_t lead = in.data[0];
    if (!shape.isLead[lead]) return table_->hasRareSingles() ? decodeCode(*table_, in, 1, out) : invalid(1);
    if (in.size < 2) return kUnfinished;
    const uint8_t trail = in.data[1];
    if (shape.longForm == LongForm::Gb18030 && isDigit(trail)) return nextFourBytes(in, out);

    size_t longest = 2, length = 2;
    if (shape.longForm == LongForm::Euc3 && lead == 0x8F) longest = 3;
    if (shape.longForm == LongForm::Euc4 && lead == 0x8E) longest = 4;
    for (; length < longest && isEucByte(in.data[length - 1]); ++length) {
      if (in.size == length) return kUnfinished;
    }
    if (table_->mayHave(lead, trail) && decodeCode(*table_, in, length, out).kind == Item::Read) return took(length);
    const bool endsInAscii = in.data[length - 1] < 0x80 && table_->pairToUnit();
    return invalid(endsInAscii ? length - 1 : length);
  }

  Item nextFourBytes(Bytes in, char16_t*& out) const {
    if (in.size < 3) return kUnfinished;
    if (in.data[2] < 0x81 || in.data[2] > 0xFE) return invalid(1);
    if (in.size < 4) return kUnfinished;
    if (!isDigit(in.data[3])) return invalid(1);
    const int pointer =
        (((in.data[0] - 0x81) * 10 + in.data[1] - '0') * 126 + in.data[2] - 0x81) * 10 + in.data[3] - '0';
    const std::optional<char32_t> codePoint = table_->codePointAt(static_cast<uint32_t>(pointer));
    if (!codePoint) return invalid(4);
    writeUnits(*codePoint, out);
    return took(4);
  }

  const DecodeTable* table_;
  const char16_t* units_;
};

class TableEncoder final : public EncoderLoop<TableEncoder> {
 public:
  static constexpr size_t kBytesPerUnit = 4;

  explicit TableEncoder(const Charset& charset) : table_(&charset.encodeTable()), codes_(table_->codes()) {}

  size_t bytesPerUnit() const { return table_->hasOnlyBytes() ? 1 : kBytesPerUnit; }

  Run run(Text in, uint8_t* out) {
    if (const auto& map = table_->unitToByte()) return kernels_->encodeSingle(in.data, in.size, out, *map);
    const auto& map = table_->unitToPair();
    const Run run = map ? kernels_->encodeDouble(in.data, in.size, out, *map) : Run{};
    const bool isOpen = run.read > 0 && table_->startsSequence(in.data[run.read - 1]);
    return isOpen ? Run{run.read - 1, run.written - 2} : run;
  }

  // Where faults are frequent, a branch for each would cost more than all the rest.
  Run runReplacing(Text in, uint8_t* out, size_t& faults) {
    if (!table_->hasOnlyBytes()) return {};
    const uint8_t *const bytes = table_->unitToByte()->bytes, replacement = bytes[uint8_t{'?'}];
    size_t length = 0, missing = 0;
    for (; replacement && length < in.size && !isSurrogate(in.data[length]); ++length) {
      const uint8_t byte = bytes[in.data[length]];
      const bool isMissing = (byte == 0) & (in.data[length] != 0);
      out[length] = static_cast<uint8_t>(byte | (replacement & -static_cast<int>(isMissing)));
      missing += isMissing;
    }
    faults += missing;
    return {length, length};
  }

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (const uint16_t code = codePoint <= 0xFFFF ? codes_[codePoint] : 0) {
      if (code > 0xFF) *out++ = static_cast<uint8_t>(code >> 8);
      *out++ = static_cast<uint8_t>(code);
      return Put::Done;
    }
    if (table_->lacks(codePoint)) return Put::Unmappable;
    const std::optional<Code> code = findCode(*table_, codePoint, ahead);
    if (!code) return Put::NeedsMore;
    writeCode(*code, out);
    return *code == kNoCode ? Put::Unmappable : Put::Done;
  }

 private:
  const EncodeTable* table_;
  const uint16_t* codes_;
};

}  // namespace

std::unique_ptr<Decoder> openTableDecoder(const Charset& charset) {
  const DecodeTable& table = charset.decodeTable();
  if (table.shape().hasLeads) return std::make_unique<MultiByteDecoder>(table);
  if (table.composes()) return std::make_unique<ComposingDecoder>(table);
  return std::make_unique<SingleByteDecoder>(table);
}

std::unique_ptr<Encoder> openTableEncoder(const Charset& charset) { return std::make_unique<TableEncoder>(charset); }

}  // namespace ucodec
