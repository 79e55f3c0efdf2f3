#pragma once

#include <stdexcept>

#include "codec/origin.h"
#include "codec/stream.h"

namespace ucodec {

struct ReadOptions {
  Policy policy = Policy::Replace;
  Substitutes* substitutes = nullptr;
  // Cleared by the first character, whatever that is.
  bool stripsBom = false;
  // Set when a BOM is stripped.
  bool sawBom = false;
  // Under Policy::Escape: a valid code that would be written back as another is escaped, too.
  bool keepsCodes = true;
  // Output past this many units throws TextTooLong.
  size_t longestText = SIZE_MAX;
};

struct TextTooLong : std::length_error {
  TextTooLong() : std::length_error("The text is too long") {}
};

// Takes text a few thousand units at a time, while it is still in the cache.
class TextSink {
 public:
  virtual bool needsOrigin() const = 0;

  // Returns false to stop the reading.
  virtual bool take(Text text, Origin& origin) = 0;

 protected:
  ~TextSink() = default;
};

// A stream of bytes to text: an engine, with the pending bytes, the BOM and the policy that all engines share.
class Reader final : public Stream<Decoder, uint8_t> {
 public:
  using Options = ReadOptions;

  explicit Reader(const Charset& charset) : Stream(charset, openDecoder(charset)) {}

  ReadOptions options;

  // Appends the chunk's text to `output`, or passes it through there to `sink`. After a failure the rest of the chunk
  // is dropped and the shift state stays. After the last chunk, reset the stream to use it again.
  bool read(Bytes chunk, bool last, TextOutput& output, TextSink* sink = nullptr);

  // If the chunk is its own text, counts it as read and returns true.
  bool passAscii(Bytes chunk);

 private:
  std::optional<size_t> readSlice(Bytes slice, int64_t offset, bool last, TextOutput& output, TextSink* sink);
  bool substitute(const DecodeStep& step, int64_t stepEnd, TextOutput& output, TextSink* sink);
  bool checksRoundTrip() const;
  bool deliverEscaping(Bytes bytes, int64_t offset, TextOutput& output, size_t start, Origin& origin, TextSink* sink);
  void appendEscapes(Bytes bytes, TextOutput& output);
  // Holds the text from `start` on to the options, and returns whether it lost a BOM.
  bool checkText(TextOutput& output, size_t start);
  bool deliver(TextOutput& output, size_t start, Origin& origin, TextSink* sink);
};

}  // namespace ucodec
