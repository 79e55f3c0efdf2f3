#pragma once

#include "codec/origin.h"
#include "codec/stream.h"

namespace ucodec {

enum class BomWriting : uint8_t { None, BeforeText, Always };

struct WriteOptions {
  Policy policy = Policy::Replace;
  Substitutes* substitutes = nullptr;
  // Tried first; the policy deals with what has no rule that the charset can hold.
  Transliteration transliteration = Transliteration::None;
  // Cleared once it is written.
  BomWriting bom = BomWriting::None;
  // Whose own rules of transliteration come first: see transliterationLanguage.
  uint8_t language = 0;
  // A character that would be read back as another is unmappable.
  bool isExact = false;
};

// A stream of text to bytes: an engine, with the pending units, the BOM and the policy that all engines share.
class Writer final : public Stream<Encoder, char16_t> {
 public:
  using Options = WriteOptions;

  explicit Writer(const Charset& charset) : Stream(charset, openEncoder(charset)) {}
  Writer(const Writer& other) : Stream(other), options(other.options), heldOffset_(other.heldOffset_) {}
  Writer& operator=(Writer&&) = default;

  WriteOptions options;

  // Appends the chunk's bytes; the last chunk also gets the closing escape. Faults are placed by `origin` if there is
  // one. Failure and reuse are as in Reader.
  bool write(Text chunk, bool last, ByteOutput& output, Origin* origin = nullptr);

  // With an origin: call it after each chunk of the input that the origin speaks of.
  void passInput(size_t size) { heldOffset_ -= static_cast<int64_t>(size); }

  bool save(std::string& snapshot) const;
  void restore(std::string_view snapshot);

 private:
  Fallback fallback() const { return {onFaultOf(options.policy), options.transliteration, options.language}; }
  char16_t previousUnit() const { return recent_.empty() ? 0 : recent_.back(); }
  int64_t placeOf(int64_t offset, Origin* origin) const;
  std::optional<size_t> writeSlice(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<size_t> writeExactly(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<size_t> writeUnchecked(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<size_t> writeComposing(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<std::u16string> composedForm(Text cluster);
  std::optional<std::u16string> heldForm(char16_t unit);
  bool holds(std::u16string_view text);
  bool substitute(char32_t codePoint, int64_t offset, ByteOutput& output, Origin* origin);
  bool mayUnescape(uint8_t byte);
  bool writeIfHeld(std::u16string_view text, ByteOutput& output);

  // Where the first pending unit came from, since its origin is gone by the time that it may prove unmappable.
  int64_t heldOffset_ = 0;
};

}  // namespace ucodec
