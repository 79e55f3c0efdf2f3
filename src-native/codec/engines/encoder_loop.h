#pragma once

#include "codec/engines/plain_state.h"
#include "codec/utf16.h"

namespace ucodec {

enum class Put : uint8_t { Done, Unmappable, NeedsMore };

// The text after the code point being encoded.
class Lookahead {
 public:
  Lookahead(const char16_t* in, const char16_t* end, bool complete) : in_(in), end_(end), complete_(complete) {}

  // Whether it is too early to say what comes next.
  bool isUnknown() const { return !complete_ && (in_ == end_ || (in_ + 1 == end_ && isHighSurrogate(*in_))); }

  bool isAtEnd() const { return in_ == end_; }

  // 0 at the end of the text.
  char32_t peek() const { return in_ == end_ ? 0 : codePointAt(in_, end_); }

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
//   Put put(char32_t codePoint, Lookahead&, uint8_t*& out)   one scalar value; only Done may write or change state
//   Run run(Text in, uint8_t* out)                           optional: its kernel
//   void close(uint8_t*& out)                                optional: returns to the initial state
//   bool replace(uint8_t*& out)                              optional: stands in for an unmappable character
template <typename Self, typename State = NoState>
class EncoderLoop : public PlainState<Self, Encoder, State> {
 public:
  EncodeStep encode(Text input, ByteOutput& output, OnFault onFault, bool complete) final {
    Self& engine = this->self();
    uint8_t* out = output.reserve(Self::kBytesPerUnit * input.size);
    const char16_t *in = input.data, *const end = input.end();
    size_t passedFaults = 0;
    const auto stopAt = [&](Stop stop, char32_t unmappable) {
      output.endAt(out);
      return EncodeStep{static_cast<size_t>(in - input.data), stop, unmappable, passedFaults};
    };

    while (in < end) {
      if (static_cast<size_t>(end - in) >= kShortestRun) {
        const Run run = engine.run({in, static_cast<size_t>(end - in)}, out);
        in += run.read;
        out += run.written;
      }
      for (const char16_t* stretchEnd = in + std::min(kScalarStretch, static_cast<size_t>(end - in));
           in < stretchEnd;) {
        char32_t codePoint = *in;
        const char16_t* next = in + 1;
        if (isSurrogate(codePoint)) {
          if (Lookahead(in, end, complete).isUnknown()) return stopAt(Stop::InputEmpty, 0);
          codePoint = codePointAt(in, end);
          next = in + unitsIn(codePoint);
          if (isSurrogate(codePoint)) {
            in = next;
            if (!passes(onFault, kReplacementCharacter, out)) return stopAt(Stop::Unmappable, codePoint);
            ++passedFaults;
            continue;
          }
        }
        Lookahead ahead(next, end, complete);
        const Put put = engine.put(codePoint, ahead, out);
        if (put == Put::NeedsMore) return stopAt(Stop::InputEmpty, 0);
        in = ahead.position();
        if (put == Put::Done) continue;
        if (!passes(onFault, 0, out)) return stopAt(Stop::Unmappable, engine.reported(codePoint));
        ++passedFaults;
      }
    }
    return stopAt(Stop::InputEmpty, 0);
  }

  void finish(ByteOutput& output) final {
    uint8_t* out = output.reserve(0);
    this->self().close(out);
    output.endAt(out);
  }

  Run run(Text, uint8_t*) { return {}; }
  void close(uint8_t*&) {}

  bool replace(uint8_t*& out) { return putAlone('?', out); }

  // The code point that an error names.
  char32_t reported(char32_t codePoint) const { return codePoint; }

 private:
  bool putAlone(char32_t codePoint, uint8_t*& out) {
    Lookahead nothing(nullptr, nullptr, true);
    return this->self().put(codePoint, nothing, out) == Put::Done;
  }

  // Deals with a fault if it may and can. `preferred`, unless 0, is tried before the usual replacement.
  bool passes(OnFault onFault, char32_t preferred, uint8_t*& out) {
    if (onFault != OnFault::Replace) return onFault == OnFault::Skip;
    return (preferred && putAlone(preferred, out)) || this->self().replace(out);
  }
};

}  // namespace ucodec
