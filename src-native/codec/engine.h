// The interface of every engine. An engine keeps its shift state, but no partial character: it leaves an unfinished
// one unread, and Reader or Writer shows it again with the next chunk.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "charsets/charset.h"
#include "charsets/transliterations.h"
#include "codec/output.h"

namespace ucodec {

enum class Stop : uint8_t {
  InputEmpty,  // All is read, except what needs more input.
  Invalid,
  Truncated,  // The last input ends inside a character.
  Unmappable,
};

// Lets an engine deal with faults in its own loop, which keeps damaged input fast. It may still stop at any.
enum class OnFault : uint8_t { Stop, Replace, Skip, Html };

// The same for an encoder, which tries the rules first.
struct alignas(4) Fallback {
  OnFault onFault;
  Transliteration rules = Transliteration::None;
  uint8_t language = 0;
};

struct DecodeStep {
  // Includes the bytes at fault.
  size_t read = 0;
  Stop stop = Stop::InputEmpty;
  // The bytes at fault, which end at `read`.
  Bytes faulty;
  // How many faults it replaced or skipped.
  size_t passedFaults = 0;
};

struct EncodeStep {
  // Includes the code point at fault.
  size_t read = 0;
  Stop stop = Stop::InputEmpty;
  char32_t unmappable = 0;
  size_t passedFaults = 0;
};

// What decoders and encoders have in common. An instance belongs to one stream and one thread at a time.
class Stateful {
 public:
  virtual ~Stateful() = default;

  virtual void reset() = 0;

  // Whether the state is that of a reset.
  virtual bool isAtRest() const = 0;

  // Appends the state, or returns false if it is more than plain bytes.
  virtual bool save(std::string& snapshot) const = 0;

  // Takes what `save` appended off the front.
  virtual void restore(std::string_view& snapshot) = 0;
};

class Decoder : public Stateful {
 public:
  // Appends well-formed text. With `last`, a step that ends in InputEmpty has read and flushed everything.
  virtual DecodeStep decode(Bytes input, TextOutput& output, OnFault onFault, bool last) = 0;

  // Decodes in the same way, and returns for each unit where in `input` its character starts.
  virtual std::vector<int64_t> trace(Bytes input, OnFault onFault, bool last) = 0;

  // Whether ASCII bytes would now decode to themselves and leave the state as it is.
  virtual bool keepsAscii() const { return false; }

  // Whether each character is read without regard to those before it.
  virtual bool isStateless() const { return false; }

  virtual std::unique_ptr<Decoder> clone() const = 0;
};

class Encoder : public Stateful {
 public:
  // With `complete`, nothing is left unread to see what follows it. A lone surrogate is unmappable everywhere.
  virtual EncodeStep encode(Text input, ByteOutput& output, Fallback fallback, bool complete) = 0;

  // Writes what returns the output to its initial state.
  virtual void finish(ByteOutput& output) = 0;

  virtual std::unique_ptr<Encoder> clone() const = 0;
};

std::unique_ptr<Decoder> openDecoder(const Charset& charset);
std::unique_ptr<Encoder> openEncoder(const Charset& charset);

}  // namespace ucodec
