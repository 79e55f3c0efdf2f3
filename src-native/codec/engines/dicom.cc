// DICOM's code extensions (PS3.5, 6.1.2.5): ISO 2022 in eight bits, without shifts. An escape sequence gives the bytes
// below 80 a new set (G0), or those from A0 on (G1). Each line, value and part of a name starts in the first sets
// again.
//
// The record has `sets`, or `sets-of INDEX` for another's; `starts`, the escapes of the first sets; and `writes`, those
// of the sets that the charset's name declares. All sets are read, since files often use more than they declare.
#include "charsets/catalogue.h"
#include "charsets/graphic_sets.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

constexpr uint8_t kEscape = 0x1B, kDelete = 0x7F, kFirstOfG1 = 0xA0;

// Only a name is divided by ^ and =, but the bytes do not say whether they are one.
bool isDelimiter(char32_t value) { return value < ' ' || value == '\\' || value == '^' || value == '='; }

// A set's place is counted from 1, and 0 is no set.
class Sets {
 public:
  explicit Sets(const Charset& charset) {
    const std::string_view other = charset.record().word("sets-of");
    sets_ = graphicSetsOf(other.empty() ? charset : charsetAt(parseNumber(other, 10)));
    charset.record().forEach("starts", [&](std::string_view escape) {
      const uint8_t place = placeOf(escape);
      first_[(*this)[place].slot()] = place;
    });
    charset.record().forEach("writes", [&](std::string_view escape) { declared_.push_back(placeOf(escape)); });
  }

  uint8_t count() const { return static_cast<uint8_t>(sets_.size()); }
  const GraphicSet& operator[](uint8_t place) const { return sets_.at(place - 1u); }
  uint8_t first(size_t slot) const { return first_[slot]; }
  const std::vector<uint8_t>& declared() const { return declared_; }

  // The first set for G1, or else the declared one: Korean and Chinese files often leave its escape out.
  uint8_t assumedInG1() const {
    const auto found =
        std::find_if(declared_.begin(), declared_.end(), [&](uint8_t place) { return (*this)[place].slot() == 1; });
    return found == declared_.end() ? 0 : *found;
  }

 private:
  uint8_t placeOf(std::string_view escape) const {
    uint8_t place = 1;
    while ((*this)[place].escape() != escape) ++place;
    return place;
  }

  std::vector<GraphicSet> sets_;
  std::vector<uint8_t> declared_;
  uint8_t first_[2] = {};
};

struct Designations {
  // For G0 and G1, the place of its set, or 0 for the first one.
  uint8_t places[2] = {};
};

class DicomDecoder final : public DecoderLoop<DicomDecoder, Designations> {
 public:
  explicit DicomDecoder(const Charset& charset) : sets_(charset), assumedInG1_(sets_.assumedInG1()) {}

  Item next(Bytes in, char16_t*& out, bool) {
    const uint8_t byte = in.data[0];
    if (byte == kEscape) return designate(in);
    if (byte > kDelete) {
      const uint8_t place = state.places[1] ? state.places[1] : assumedInG1_;
      return place && byte >= kFirstOfG1 ? character(sets_[place], in, out) : invalid(1);
    }
    const uint8_t place = state.places[0];
    if (place && sets_[place].width() == 2 && byte > ' ' && byte < kDelete) return character(sets_[place], in, out);
    if (isDelimiter(byte)) {
      state.places[0] = 0;
      // Where G1 starts empty, what follows can only be meant for the set that it has.
      if (sets_.first(1)) state.places[1] = 0;
    }
    *out++ = byte;
    return took(1);
  }

 private:
  static Item character(const GraphicSet& set, Bytes in, char16_t*& out) {
    if (set.width() == 2) {
      if (in.size < 2) return kUnfinished;
      const auto second = static_cast<uint8_t>(in.data[1] ^ (in.data[0] & 0x80));
      if (second <= ' ' || second >= kDelete) return invalid(1);
    }
    const std::optional<Meaning> meaning = set.meaningOf(in.data);
    if (!meaning) return invalid(set.width());
    writeUnits(*meaning, out);
    return took(set.width());
  }

  Item designate(Bytes in) {
    const std::string_view given(reinterpret_cast<const char*>(in.data) + 1, in.size - 1);
    bool mayGoOn = false;
    for (uint8_t place = 1; place <= sets_.count(); ++place) {
      const GraphicSet& set = sets_[place];
      if (given.substr(0, set.escape().size()) == set.escape()) {
        state.places[set.slot()] = place == sets_.first(set.slot()) ? 0 : place;
        return took(1 + set.escape().size());
      }
      mayGoOn = mayGoOn || set.escape().substr(0, given.size()) == given;
    }
    return mayGoOn ? kUnfinished : invalid(1);
  }

  Sets sets_;
  uint8_t assumedInG1_;
};

struct WrittenDesignations : Designations {
  // Readers such as pydicom take each escape to set both halves. For them G1's is repeated after one for G0.
  bool repeatsG1 = false;
};

class DicomEncoder final : public EncoderLoop<DicomEncoder, WrittenDesignations> {
 public:
  static constexpr size_t kBytesPerUnit = 9;

  explicit DicomEncoder(const Charset& charset) : sets_(charset) {}

  Put put(char32_t codePoint, Lookahead&, uint8_t*& out) {
    if (codePoint == kEscape) return Put::Unmappable;
    if (codePoint <= kDelete) {
      if (isDelimiter(codePoint)) close(out);
      designate(sets_.first(0), out);
      *out++ = static_cast<uint8_t>(codePoint);
      return Put::Done;
    }
    for (const uint8_t place : state.places) {
      if (place && putIn(place, codePoint, out)) return Put::Done;
    }
    for (const uint8_t place : sets_.declared()) {
      if (putIn(place, codePoint, out)) return Put::Done;
    }
    return Put::Unmappable;
  }

  void close(uint8_t*& out) {
    designate(sets_.first(0), out);
    if (sets_.first(1) && state.places[1]) designate(sets_.first(1), out);
    state = {};
  }

 private:
  bool putIn(uint8_t place, char32_t codePoint, uint8_t*& out) {
    const GraphicSet& set = sets_[place];
    const Code code = set.table().encodeTable().find(codePoint);
    if (!set.hasCode(code)) return false;
    if (set.slot() == 1) designate(sets_.first(0), out);
    designate(place, out);
    if (set.slot() == 1) {
      writeCode(code, out);
    } else {
      set.write(code, out);
    }
    return true;
  }

  void designate(uint8_t place, uint8_t*& out) {
    const size_t slot = sets_[place].slot();
    const uint8_t kept = place == sets_.first(slot) ? 0 : place;
    if (std::exchange(state.places[slot], kept) == kept && !(slot == 1 && state.repeatsG1)) return;
    state.repeatsG1 = slot == 0;
    *out++ = kEscape;
    writeAscii(sets_[place].escape(), out);
  }

  Sets sets_;
};

}  // namespace

std::unique_ptr<Decoder> openDicomDecoder(const Charset& charset) { return std::make_unique<DicomDecoder>(charset); }

std::unique_ptr<Encoder> openDicomEncoder(const Charset& charset) { return std::make_unique<DicomEncoder>(charset); }

}  // namespace ucodec
