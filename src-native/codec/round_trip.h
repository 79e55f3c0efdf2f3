// Says whether a text, or some bytes, would come back the same from a conversion and its reverse.
#pragma once

#include "codec/engine.h"

namespace ucodec {

// It has engines of its own, so that trying something out leaves a stream's state alone.
class RoundTrip {
 public:
  explicit RoundTrip(const Charset& charset) : charset_(&charset), encoder_(openEncoder(charset)) {}

  // Whether the charset has a code for all of the text.
  bool holds(Text text);

  // Whether it holds the text, and reads the same text from those codes.
  bool keeps(Text text);

  // Whether it holds the character, but reads it back as another or joins it to `previous`, which is 0 if nothing is.
  bool changes(char32_t codePoint, char16_t previous);

  // Whether `text` is written as just `bytes` when it follows `before`.
  bool writesAs(std::u16string_view before, Text text, Bytes bytes);

  // For each unit of the text of `bytes`, where its character starts. The charset must have no shift state.
  std::vector<int64_t> startsIn(Bytes bytes);

 private:
  enum class Answer : uint8_t { Unknown, Yes, No };

  bool encode(Text text, OnFault onFault);
  bool readsAs(Text text);
  Decoder& freshDecoder();

  const Charset* charset_;
  std::unique_ptr<Encoder> encoder_;
  std::unique_ptr<Decoder> decoder_;
  ByteOutput bytes_;
  TextOutput text_;
  // By unit: whether it changes when it stands alone.
  std::vector<Answer> changesAlone_;
};

}  // namespace ucodec
