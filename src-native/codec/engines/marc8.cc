// MARC-8, and ANSEL, which is its two default sets without the escapes. Accents come before their letter, and are
// put after it when read. The record's first set is ASCII and its second ANSEL; each is a table of its G0 codes.
#include "charsets/graphic_sets.h"
#include "charsets/normalization.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"

namespace ucodec {
namespace {

constexpr uint8_t kEscape = 0x1B;
constexpr uint8_t kAscii = 0, kAnsel = 1;

// Places in the charset's list of sets.
struct Designations {
  uint8_t g0 = kAscii;
  uint8_t g1 = kAnsel;
};

class MarcSets {
 public:
  explicit MarcSets(const Charset& charset) : sets_(graphicSetsOf(charset)) {}

  uint8_t count() const { return static_cast<uint8_t>(sets_.size()); }
  bool hasEscapes() const { return count() > 2; }
  const Charset& table(uint8_t place) const { return sets_.at(place).table(); }
  std::string_view escape(uint8_t place) const { return sets_.at(place).escape(); }
  size_t width(uint8_t place) const { return escape(place).front() == '$' ? 3 : 1; }

  // Whether ESC and its letter alone select it, and ESC s leaves it.
  bool isShort(uint8_t place) const { return escape(place).size() == 1; }

 private:
  std::vector<GraphicSet> sets_;
};

class Marc8Decoder final : public DecoderLoop<Marc8Decoder, Designations> {
 public:
  explicit Marc8Decoder(const Charset& charset) : sets_(charset) {}

  // An accent without a letter is the fault, and what follows it is read again.
  Item next(Bytes in, char16_t*& out, bool) {
    Designations sets = state;
    Cluster marks;
    size_t firstLength = 0;
    for (size_t at = 0; at < 4 * kLongestCluster && marks.size() < kLongestCluster;) {
      if (at == in.size) return kUnfinished;
      const bool isEscape = in.data[at] == kEscape && sets_.hasEscapes();
      char32_t codePoint = 0;
      const Item item = isEscape ? designate(in.from(at), sets) : character(in.from(at), sets, codePoint);
      if (item.kind == Item::Unfinished || (item.kind == Item::Invalid && at == 0)) return item;
      if (item.kind == Item::Invalid || (!marks.empty() && !isEscape && codePoint < ' ')) break;
      if (at == 0) firstLength = item.length;
      at += item.length;
      if (isPrefix(codePoint)) marks.push_back(codePoint);
      if (isEscape ? !marks.empty() : isPrefix(codePoint)) continue;
      if (!isEscape) {
        for (const char32_t part : codePoint + marks) writeUnits(part, out);
      }
      state = sets;
      return took(at);
    }
    return invalid(firstLength);
  }

  // The standard has Arabic's superscript alef as a letter.
  static bool isPrefix(char32_t codePoint) {
    return codePoint >= 0x300 && codePoint != 0x670 && normalization().isMark(codePoint);
  }

 private:
  Item character(Bytes in, Designations sets, char32_t& codePoint) const {
    const uint8_t byte = in.data[0];
    if (byte <= ' ' || byte == 0x7F) return codePoint = byte, took(1);
    // ANSEL's table also has the few controls from 80 on, which no escape replaces.
    const bool isControl = byte >= 0x80 && byte < 0xA0;
    const uint8_t place = isControl ? kAnsel : byte < 0x80 ? sets.g0 : sets.g1;
    const size_t width = sets_.width(place);
    for (size_t at = 1; at < width; ++at) {
      if (at == in.size) return kUnfinished;
      if ((in.data[at] & 0x7F) < ' ' || (in.data[at] ^ byte) & 0x80) return invalid(at);
    }
    const Code code = readCode(in.data, width) & ~Code{isControl ? 0u : 0x808080u};
    const std::optional<Meaning> meaning = sets_.table(place).decodeTable().map().find(code);
    if (meaning) codePoint = meaning->first;
    return meaning ? took(width) : invalid(width);
  }

  // ESC, then `$` for a wide set, then `(` or `,` for G0 and `)` or `-` for G1, then the set's letter.
  Item designate(Bytes in, Designations& sets) const {
    size_t at = 1;
    const auto takes = [&](std::string_view any) {
      const bool found = at < in.size && any.find(static_cast<char>(in.data[at])) != any.npos;
      return at += found, found;
    };
    const bool isWide = takes("$"), toG1 = takes(")-"), isLong = toG1 || takes("(,") || isWide;
    if (isLong) takes("!");
    if (at == in.size) return kUnfinished;
    if (!isLong && in.data[at] == 's') return sets.g0 = kAscii, took(2);
    for (uint8_t place = 0; place < sets_.count(); ++place) {
      const bool hasForm = isWide == (sets_.width(place) > 1) && isLong != sets_.isShort(place);
      if (!hasForm || sets_.escape(place).back() != static_cast<char>(in.data[at])) continue;
      (toG1 ? sets.g1 : sets.g0) = place;
      return took(at + 1);
    }
    return invalid(1);
  }

  MarcSets sets_;
};

struct Written {
  uint8_t g0 = kAscii;
  // ANSEL's code for the second half of a double accent, which the next letter is owed.
  uint8_t secondHalf = 0;
};

// ANSEL stays in G1, and every other set goes to G0.
class Marc8Encoder final : public EncoderLoop<Marc8Encoder, Written> {
 public:
  static constexpr size_t kBytesPerUnit = 24;

  explicit Marc8Encoder(const Charset& charset) : sets_(charset) {}

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (codePoint < ' ' || codePoint == 0x7F) {
      if (codePoint == kEscape && sets_.hasEscapes()) return Put::Unmappable;
      close(out);
      *out++ = static_cast<uint8_t>(codePoint);
      return Put::Done;
    }
    Cluster marks;
    char32_t letter = codePoint;
    while (!placeOf(letter)) {
      const std::optional<Meaning> parts = forms_->partsOf(letter);
      if (!parts || !isHeldPrefix(parts->second)) return Put::Unmappable;
      marks.insert(0, 1, parts->second);
      letter = parts->first;
    }
    // Without a letter of its own, an accent would land on the next one.
    if (Marc8Decoder::isPrefix(letter)) return Put::Unmappable;
    for (; marks.size() + 1 < kLongestCluster / 2; ahead.take()) {
      if (ahead.isUnknown()) return Put::NeedsMore;
      if (!isHeldPrefix(ahead.peek())) break;
      marks.push_back(ahead.peek());
    }
    if (state.secondHalf) *out++ = std::exchange(state.secondHalf, 0);
    for (const char32_t part : marks + letter) write(part, out);
    return Put::Done;
  }

  void close(uint8_t*& out) {
    select(kAscii, out);
    state.secondHalf = 0;
  }

 private:
  bool isHeldPrefix(char32_t codePoint) const { return Marc8Decoder::isPrefix(codePoint) && placeOf(codePoint); }

  Code codeIn(uint8_t place, char32_t codePoint) const { return sets_.table(place).encodeTable().find(codePoint); }

  std::optional<uint8_t> placeOf(char32_t codePoint) const {
    if (codePoint == ' ') return sets_.width(state.g0) == 1 ? state.g0 : kAscii;
    if (codeIn(state.g0, codePoint) != kNoCode) return state.g0;
    for (uint8_t place = 0; place < sets_.count(); ++place) {
      if (codeIn(place, codePoint) != kNoCode) return place;
    }
    return std::nullopt;
  }

  void write(char32_t codePoint, uint8_t*& out) {
    const uint8_t place = *placeOf(codePoint);
    const Code code = codePoint == ' ' ? makeCode(' ', 1) : codeIn(place, codePoint);
    if (place != kAnsel) select(place, out);
    writeCode(place == kAnsel ? code | 0x80 : code, out);
    // Unicode writes a double accent once, between its two letters.
    if (codePoint == 0x360 || codePoint == 0x361) state.secondHalf = static_cast<uint8_t>((code + 1) | 0x80);
  }

  void select(uint8_t place, uint8_t*& out) {
    const uint8_t old = std::exchange(state.g0, place);
    if (old == place) return;
    if (sets_.isShort(old)) writeAscii("\x1Bs", out);
    if (sets_.isShort(old) && place == kAscii) return;
    *out++ = kEscape;
    writeAscii(sets_.escape(place), out);
  }

  MarcSets sets_;
  const Normalization* forms_ = &normalization();
};

}  // namespace

std::unique_ptr<Decoder> openMarc8Decoder(const Charset& charset) { return std::make_unique<Marc8Decoder>(charset); }

std::unique_ptr<Encoder> openMarc8Encoder(const Charset& charset) { return std::make_unique<Marc8Encoder>(charset); }

}  // namespace ucodec
