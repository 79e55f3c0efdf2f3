#pragma once

#include "codec/engines/plain_state.h"
#include "codec/fallback.h"

namespace ucodec {

enum class Put : uint8_t { Done, Unmappable, NeedsMore };

// The text after the code point being encoded.
class Lookahead {
 public:
  Lookahead(const char16_t* in, const char16_t* end, bool complete) : in_(in), end_(end), complete_(complete) {}

  // Whether it is too early to say what comes next.
  bool isUnknown() const { return !complete_ && (in_ == end_ || (in_ + 1 == end_ && isHighSurrogate(*in_))); }

  bool isComplete() const { return complete_; }
  bool isAtEnd() const { return in_ == end_; }

  // 0 at the end of the text.
  char32_t peek() const { return in_ == end_ ? 0 : codePointAt(in_, end_); }

  // The text from the unit being encoded on.
  Text withPrevious() const { return {in_ - 1, static_cast<size_t>(end_ - in_) + 1}; }

  void take() { in_ += unitsIn(peek()); }
  const char16_t* position() const { return in_; }

 private:
  const char16_t* in_;
  const char16_t* end_;
  bool complete_;
};

// The code for a code point, or for it and the next, which is then taken. Nothing if it is too early to say.
inline std::optional<Code> findCode(const EncodeTable& table, char32_t codePoint, Lookahead& ahead) {
  if (codePoint <= 0xFFFF && table.codes()[codePoint]) return table.find(codePoint);
  if (!table.startsSequence(codePoint)) return table.find(codePoint);
  if (ahead.isUnknown()) return std::nullopt;
  const Code code = table.find(codePoint, ahead.peek());
  if (code == kNoCode) return table.find(codePoint);
  ahead.take();
  return code;
}

inline void writeAscii(std::string_view text, uint8_t*& out) { out = std::copy(text.begin(), text.end(), out); }

// The loop around an encoder's logic. `Self` has:
//
//   kBytesPerUnit                                            the most that it writes for each unit
//   size_t bytesPerUnit()                                    optional: the same, if it is less in this one charset
//   Put put(char32_t codePoint, Lookahead&, uint8_t*& out)   one scalar value; only Done may write or change state
//   Run run(Text in, uint8_t* out)                           optional: its kernel
//   Run runReplacing(Text in, uint8_t* out, size_t& faults)  optional: goes on where that stopped, and counts faults
//   void close(uint8_t*& out)                                optional: returns to the initial state
//   bool replace(uint8_t*& out)                              optional: stands in for an unmappable character
//
// It is flattened so that the cursors stay in registers.
template <typename Self, typename State = NoState>
class EncoderLoop : public PlainState<Self, Encoder, State> {
 public:
  [[gnu::flatten]] EncodeStep encode(Text input, ByteOutput& output, Fallback fallback, bool complete) final {
    Self& engine = this->self();
    uint8_t* out = output.reserve(engine.bytesPerUnit() * input.size);
    const char16_t *in = input.data, *const end = input.end();
    size_t passedFaults = 0;
    const auto stopAt = [&](Stop stop, char32_t unmappable) {
      output.endAt(out);
      return EncodeStep{static_cast<size_t>(in - input.data), stop, unmappable, passedFaults};
    };

    while (in < end) {
      if (static_cast<size_t>(end - in) >= this->kernels_->shortestRun) {
        const Run run = engine.run({in, static_cast<size_t>(end - in)}, out);
        in += run.read;
        out += run.written;
      }
      if (fallback.onFault == OnFault::Replace && fallback.rules == Transliteration::None) {
        const Run run =
            engine.runReplacing(Text{in, static_cast<size_t>(end - in)}.upTo(4 * kScalarStretch), out, passedFaults);
        in += run.read;
        out += run.written;
        if (run.read == 4 * kScalarStretch) continue;
      }
      for (const char16_t* stretchEnd = in + std::min(kScalarStretch, static_cast<size_t>(end - in));
           in < stretchEnd;) {
        char32_t codePoint = *in;
        Put put = Put::Unmappable;
        if (isSurrogate(codePoint)) {
          if (Lookahead(in, end, complete).isUnknown()) return stopAt(Stop::InputEmpty, 0);
          codePoint = codePointAt(in, end);
        }
        Lookahead ahead(in + unitsIn(codePoint), end, complete);
        if (!isSurrogate(codePoint)) put = engine.put(codePoint, ahead, out);
        if (put == Put::NeedsMore) return stopAt(Stop::InputEmpty, 0);
        in = ahead.position();
        if (put == Put::Done) continue;

        const bool isPlain = fallback.rules == Transliteration::None && !isSurrogate(codePoint);
        if (isPlain &&
            (fallback.onFault == OnFault::Skip || (fallback.onFault == OnFault::Replace && engine.replace(out)))) {
          ++passedFaults;
          continue;
        }
        output.endAt(out);
        const Spelled spelled = spellOut(engine.reported(codePoint), fallback, output);
        out = output.reserve(engine.bytesPerUnit() * static_cast<size_t>(end - in));
        if (spelled == Spelled::Not) return stopAt(Stop::Unmappable, engine.reported(codePoint));
        passedFaults += spelled == Spelled::WithLoss;
      }
    }
    return stopAt(Stop::InputEmpty, 0);
  }

  void finish(ByteOutput& output) final {
    uint8_t* out = output.reserve(0);
    this->self().close(out);
    output.endAt(out);
  }

  size_t bytesPerUnit() const { return Self::kBytesPerUnit; }
  Run run(Text, uint8_t*) { return {}; }
  Run runReplacing(Text, uint8_t*, size_t&) { return {}; }
  void close(uint8_t*&) {}

  bool replace(uint8_t*& out) {
    Lookahead nothing(nullptr, nullptr, true);
    return this->self().put('?', nothing, out) == Put::Done;
  }

  // The code point that an error names.
  char32_t reported(char32_t codePoint) const { return codePoint; }

 private:
  [[gnu::noinline]] [[gnu::flatten]] Spelled spellOut(char32_t codePoint, Fallback fallback, ByteOutput& output) {
    const Spelled spelled = spell(codePoint, fallback, [&](std::u16string_view text) {
      const State before = this->state;
      uint8_t* out = output.reserve(Self::kBytesPerUnit * text.size());
      for (Lookahead ahead(text.data(), text.data() + text.size(), true); !ahead.isAtEnd();) {
        const char32_t next = ahead.peek();
        ahead.take();
        if (this->self().put(next, ahead, out) == Put::Done) continue;
        this->state = before;
        return false;
      }
      output.endAt(out);
      return true;
    });
    if (spelled != Spelled::Not || fallback.onFault != OnFault::Replace) return spelled;
    uint8_t* out = output.reserve(0);
    const bool replaced = this->self().replace(out);
    output.endAt(out);
    return replaced ? Spelled::WithLoss : Spelled::Not;
  }
};

}  // namespace ucodec
