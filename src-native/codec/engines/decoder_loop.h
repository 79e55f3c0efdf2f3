#pragma once

#include "codec/engines/plain_state.h"
#include "codec/utf16.h"

namespace ucodec {

// What an engine found at the start of its input. A length of 0 needs a change of state, or the loop would not end.
struct Item {
  enum Kind : uint8_t { Read, Invalid, Unfinished };
  Kind kind;
  uint32_t length;
};

constexpr Item took(size_t length) { return {Item::Read, static_cast<uint32_t>(length)}; }
constexpr Item invalid(size_t length) { return {Item::Invalid, static_cast<uint32_t>(length)}; }
constexpr Item kUnfinished = {Item::Unfinished, 0};

// The loop around a decoder's logic. `Self` has:
//
//   Item next(Bytes in, char16_t*& out, bool last)    one character or escape
//   kUnitsPerByte                                     optional: the most that it writes for each byte
//   Run run(Bytes in, char16_t* out)                  optional: its kernel
//   bool flush(char16_t*& out)                        optional: ends the stream; false if it ends inside a character
template <typename Self, typename State = NoState>
class DecoderLoop : public PlainState<Self, Decoder, State> {
 public:
  DecodeStep decode(Bytes input, TextOutput& output, OnFault onFault, bool last) final {
    return loop<false>(input, output, onFault, last, nullptr);
  }

  std::vector<int64_t> trace(Bytes input, OnFault onFault, bool last) final {
    TextOutput output;
    std::vector<int64_t> starts;
    loop<true>(input, output, onFault, last, &starts);
    return starts;
  }

  bool isStateless() const final { return std::is_same_v<State, NoState>; }

  static constexpr size_t kUnitsPerByte = 2;
  Run run(Bytes, char16_t*) { return {}; }
  bool flush(char16_t*&) { return true; }

 private:
  template <bool Traces>
  DecodeStep loop(Bytes input, TextOutput& output, OnFault onFault, bool last, std::vector<int64_t>* starts) {
    Self& engine = this->self();
    char16_t* out = output.reserve(Self::kUnitsPerByte * input.size);
    const uint8_t *in = input.data, *const end = input.end();
    size_t passedFaults = 0;
    const auto stopAt = [&](Stop stop, size_t faultyLength) {
      output.endAt(out);
      return DecodeStep{static_cast<size_t>(in - input.data) + faultyLength, stop, {in, faultyLength}, passedFaults};
    };

    while (in < end) {
      if (!Traces && static_cast<size_t>(end - in) >= this->kernels_->shortestRun) {
        const Run run = engine.run({in, static_cast<size_t>(end - in)}, out);
        in += run.read;
        out += run.written;
      }
      for (const uint8_t* stretchEnd = in + std::min(kScalarStretch, static_cast<size_t>(end - in)); in < stretchEnd;) {
        const size_t left = static_cast<size_t>(end - in);
        const Item item = engine.next({in, left}, out, last);
        if (item.kind != Item::Read) {
          if (item.kind == Item::Unfinished) return last ? stopAt(Stop::Truncated, left) : stopAt(Stop::InputEmpty, 0);
          if (onFault == OnFault::Stop) return stopAt(Stop::Invalid, item.length);
          *out = kReplacementCharacter;
          out += onFault == OnFault::Replace;
          ++passedFaults;
        }
        if constexpr (Traces) starts->resize(static_cast<size_t>(out - output.data()), in - input.data);
        in += item.length;
      }
    }
    return stopAt(!last || engine.flush(out) ? Stop::InputEmpty : Stop::Truncated, 0);
  }
};

}  // namespace ucodec
