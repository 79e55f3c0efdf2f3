// The seven-bit ISO 2022 charsets of glibc, libiconv and Windows: JP and its extensions, KR and CN. They differ in
// their graphic sets. G0 is in force by default, G1 after shift-out, and G2 or G3 for one character after ESC N or ESC
// O.
#include "charsets/graphic_sets.h"
#include "codec/engines/decoder_loop.h"
#include "codec/engines/encoder_loop.h"
#include "codec/engines/engines.h"
#include "codec/engines/shifts.h"

namespace ucodec {
namespace {

constexpr uint8_t kEscape = 0x1B;
constexpr std::string_view kAsciiEscape = "(B";

struct Shift {
  // For G0 to G3, the place of its set in the charset's list, counted from 1. Without one, G0 is ASCII.
  uint8_t sets[4] = {};
  bool shiftedOut = false;
};

// Any other escape, such as a terminal's colours, is text.
bool isIso2022Escape(char32_t second) { return std::u32string_view(U"$()*+-./NO").find(second) != std::string::npos; }

class Sets {
 public:
  explicit Sets(const Charset& charset) : sets_(graphicSetsOf(charset)) {
    for (uint8_t place = count(); place > 0; --place) {
      if ((*this)[place].slot() == 1) firstInG1_ = place;
      if ((*this)[place].escape() == "$B") kanji_ = place;
      if ((*this)[place].isJisX0213()) firstWithSequences_ = place;
    }
  }

  uint8_t count() const { return static_cast<uint8_t>(sets_.size()); }
  const GraphicSet& operator[](uint8_t place) const { return sets_.at(place - 1u); }

  // 0 if the charset does not shift.
  uint8_t firstInG1() const { return firstInG1_; }

  // 0 if no code stands for two code points.
  uint8_t firstWithSequences() const { return firstWithSequences_; }

  // The set of ESC $ B, or 0.
  uint8_t kanji() const { return kanji_; }

  // Whether only ASCII or that set is designated, which is all that the kernels know.
  bool isPlainJis(const Shift& shift) const {
    return kanji_ && (shift.sets[0] == 0 || shift.sets[0] == kanji_) && !shift.sets[2] && !shift.shiftedOut;
  }

  // Whether only ASCII and the pairs of the first set for G1 are in use, as in Korean and most Chinese mail.
  bool isPlainShifted(const Shift& shift) const {
    return firstInG1_ && shift.sets[0] == 0 && shift.sets[1] == firstInG1_ && (*this)[firstInG1_].width() == 2;
  }

  bool isShift(char32_t value) const { return firstInG1_ && (value == kShiftOut || value == kShiftIn); }

 private:
  std::vector<GraphicSet> sets_;
  uint8_t firstInG1_ = 0;
  uint8_t kanji_ = 0;
  uint8_t firstWithSequences_ = 0;
};

class Iso2022Decoder final : public DecoderLoop<Iso2022Decoder, Shift> {
 public:
  explicit Iso2022Decoder(const Charset& charset) : sets_(charset), implied_(charset.has(Flag::Implied)) {}

  Run run(Bytes in, char16_t* out) {
    if (sets_.isPlainShifted(state)) {
      const char16_t* units = sets_[sets_.firstInG1()].table().decodeTable().map().units();
      return kernels_->decodeShifted(in.data, in.size, out, {units, true}, state.shiftedOut);
    }
    if (!sets_.isPlainJis(state)) return {};
    JisShift shift = {state.sets[0] != 0, false};
    const Run run =
        kernels_->decodeJis(in.data, in.size, out, sets_[sets_.kanji()].table().decodeTable().map().units(), shift);
    state.sets[0] = shift.inKanji ? sets_.kanji() : 0;
    return run;
  }

  Item next(Bytes in, char16_t*& out, bool last) {
    const uint8_t byte = in.data[0];
    if (byte >= 0x80) {
      const uint8_t low = byte & 0x7F;
      return implied_ && low > ' ' ? character(sets_[sets_.firstInG1()], {&low, 1}, 0, out) : invalid(1);
    }
    if (byte == kEscape && in.size == 1 && !last) return kUnfinished;
    if (byte == kEscape && in.size > 1 && isIso2022Escape(in.data[1])) {
      return in.data[1] == 'N' || in.data[1] == 'O' ? singleShift(in, out) : designate(in);
    }
    if (sets_.isShift(byte)) {
      state.shiftedOut = byte == kShiftOut;
      return took(1);
    }
    const uint8_t place = !state.shiftedOut ? state.sets[0] : state.sets[1] ? state.sets[1] : sets_.firstInG1();
    if (place && byte > ' ' && byte < 0x7F) return character(sets_[place], in, 0, out);
    *out++ = byte;
    return took(1);
  }

 private:
  static Item character(const GraphicSet& set, Bytes in, size_t start, char16_t*& out) {
    const size_t length = start + set.width();
    for (size_t at = start; at < length; ++at) {
      if (in.size == at) return kUnfinished;
      if (in.data[at] < ' ' || in.data[at] >= 0x80) return invalid(at);
    }
    const std::optional<Meaning> meaning = set.meaningOf(in.data + start);
    if (!meaning) return invalid(length);
    writeUnits(*meaning, out);
    return took(length);
  }

  Item singleShift(Bytes in, char16_t*& out) const {
    const uint8_t place = state.sets[in.data[1] == 'N' ? 2 : 3];
    return place ? character(sets_[place], in, 2, out) : invalid(2);
  }

  Item designate(Bytes in) {
    const std::string_view given(reinterpret_cast<const char*>(in.data) + 1, in.size - 1);
    bool mayGoOn = false;
    for (uint8_t place = 0; place <= sets_.count(); ++place) {
      const std::string_view escape = place ? sets_[place].escape() : kAsciiEscape;
      if (given.substr(0, escape.size()) == escape) {
        state.sets[place ? sets_[place].slot() : 0] = place;
        if (implied_) state.shiftedOut = false;
        return took(1 + escape.size());
      }
      mayGoOn = mayGoOn || escape.substr(0, given.size()) == given;
    }
    return mayGoOn ? kUnfinished : invalid(1);
  }

  Sets sets_;
  bool implied_;
};

class Iso2022Encoder final : public EncoderLoop<Iso2022Encoder, Shift> {
 public:
  static constexpr size_t kBytesPerUnit = 9;

  explicit Iso2022Encoder(const Charset& charset)
      : sets_(charset),
        announced_(charset.has(Flag::Announced)),
        implied_(charset.has(Flag::Implied)),
        keepsSet_(charset.has(Flag::KeepsSet)) {}

  Run run(Text in, uint8_t* out) {
    if (sets_.isPlainShifted(state)) return runShifted(in, out);
    if (!sets_.isPlainJis(state) || sets_.firstWithSequences()) return {};
    bool inKanji = state.sets[0] != 0;
    const Run run =
        kernels_->encodeJis(in.data, in.size, out, sets_[sets_.kanji()].table().encodeTable().codes(), inKanji);
    state.sets[0] = inKanji ? sets_.kanji() : 0;
    return run;
  }

  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (codePoint == kEscape && ahead.isUnknown()) return Put::NeedsMore;
    if (sets_.isShift(codePoint) || (codePoint == kEscape && isIso2022Escape(ahead.peek()))) return Put::Unmappable;
    // A kana and its mark may have a code together in a later set than the one that has the kana alone.
    if (const uint8_t place = sets_.firstWithSequences(); place && codePoint >= 0x80) {
      const EncodeTable& table = sets_[place].table().encodeTable();
      if (table.startsSequence(codePoint) && ahead.isUnknown()) return Put::NeedsMore;
      if (table.find(codePoint, ahead.peek()) != kNoCode) return putIn(place, codePoint, ahead, out);
    }
    if (const uint8_t current = state.sets[sets_.firstInG1() ? 1 : 0]; keepsSet_ && current) {
      const Put put = putIn(current, codePoint, ahead, out);
      if (put != Put::Unmappable) return put;
    }
    if (codePoint < 0x80) {
      if (announced_) designate(1, sets_.firstInG1(), out);
      returnToAscii(out);
      *out++ = static_cast<uint8_t>(codePoint);
      // Each line has to make sense by itself.
      if (codePoint == '\n' && !announced_) state = {};
      return Put::Done;
    }
    for (uint8_t place = 1; place <= sets_.count(); ++place) {
      const Put put = putIn(place, codePoint, ahead, out);
      if (put != Put::Unmappable) return put;
    }
    return Put::Unmappable;
  }

  void close(uint8_t*& out) {
    // glibc shifts in after any designation on the last line, whether it has to or not.
    if (keepsSet_ && sets_.firstInG1() && !isAtRest()) state.shiftedOut = true;
    returnToAscii(out);
  }

 private:
  Run runShifted(Text in, uint8_t* out) {
    const uint16_t* codes = sets_[sets_.firstInG1()].table().encodeTable().codes();
    const uint32_t leftToPut = 1u << kShiftOut | 1u << kShiftIn | 1u << kEscape | (announced_ ? 0 : 1u << '\n');
    return encodeShifted(in, out, state.shiftedOut, [=](unsigned unit) {
      if (unit < ' ') return leftToPut >> unit & 1 ? 0 : unit;
      return (codes[unit] & 0x7F7Fu) | (unit & -static_cast<unsigned>(unit < 0x80));
    });
  }

  void shiftIn(uint8_t*& out) {
    if (std::exchange(state.shiftedOut, false)) *out++ = kShiftIn;
  }

  void returnToAscii(uint8_t*& out) {
    shiftIn(out);
    designate(0, 0, out);
  }

  Put putIn(uint8_t place, char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    const GraphicSet& set = sets_[place];
    const std::optional<Code> found = findCode(set.table().encodeTable(), codePoint, ahead);
    if (!found) return Put::NeedsMore;
    const Code code = *found;
    if (code == kNoCode) return Put::Unmappable;
    // glibc's decoder takes up a new set only at a shift-out.
    if (keepsSet_ && set.slot() == 1 && state.sets[1] != place) state.shiftedOut = false;
    if (set.slot() == 0) shiftIn(out);
    if (set.slot() != 1 || !implied_) designate(set.slot(), place, out);
    if (set.slot() == 1 && !std::exchange(state.shiftedOut, true)) *out++ = kShiftOut;
    if (set.slot() > 1) writeAscii(set.slot() == 2 ? "\x1BN" : "\x1BO", out);
    set.write(code, out);
    return Put::Done;
  }

  void designate(size_t slot, uint8_t place, uint8_t*& out) {
    if (std::exchange(state.sets[slot], place) == place) return;
    *out++ = kEscape;
    writeAscii(place ? sets_[place].escape() : kAsciiEscape, out);
  }

  Sets sets_;
  bool announced_;
  bool implied_;
  bool keepsSet_;
};

}  // namespace

std::unique_ptr<Decoder> openIso2022Decoder(const Charset& charset) {
  return std::make_unique<Iso2022Decoder>(charset);
}

std::unique_ptr<Encoder> openIso2022Encoder(const Charset& charset) {
  return std::make_unique<Iso2022Encoder>(charset);
}

}  // namespace ucodec
