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
  Fallback fallback() const { return {onFaultOf(options.policy), options.transliteration}; }
  int64_t placeOf(int64_t offset, Origin* origin) const;
  std::optional<size_t> writeSlice(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<size_t> writeComposing(Text slice, int64_t offset, bool complete, ByteOutput& output, Origin* origin);
  std::optional<std::u16string> composedForm(Text cluster, ByteOutput& scratch);
  bool holds(std::u16string_view text, ByteOutput& scratch);
  bool substitute(char32_t codePoint, int64_t offset, ByteOutput& output, Origin* origin);
  bool writeIfHeld(std::u16string_view text, ByteOutput& output);

  // Where the first pending unit came from, since its origin is gone by the time that it may prove unmappable.
  int64_t heldOffset_ = 0;

  // Tries a text out, since an engine that stops halfway has already shifted.
  std::unique_ptr<Encoder> probe_;
};

}  // namespace ucodec
