#include "codec/writer.h"

#include "codec/utf16.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 64 * 1024;

// For charsets without a question mark: the full-width one, then SUB.
constexpr std::u16string_view kReplacements[] = {u"?", u"\uFF1F", u"\x1A"};

std::u16string characterReference(char32_t codePoint) {
  const std::string digits = std::to_string(static_cast<uint32_t>(codePoint));
  return u"&#" + std::u16string(digits.begin(), digits.end()) + u";";
}

}  // namespace

bool Writer::write(Text chunk, bool last, ByteOutput& output, Origin* origin) {
  if (options.bom == BomWriting::Always || (options.bom == BomWriting::BeforeText && chunk.size > 0)) {
    options.bom = BomWriting::None;
    engine_->encode({&kByteOrderMark, 1}, output, OnFault::Skip, true);
  }
  const bool written = carry_.feed(chunk, last, kSlice, [&](Text slice, int64_t offset, bool complete) {
    return writeSlice(slice, offset, complete, output, origin);
  });
  if (written && last) engine_->finish(output);
  if (origin && !carry_.isEmpty() && onFaultOf(options.policy) == OnFault::Stop) {
    heldOffset_ = placeOf(static_cast<int64_t>(chunk.size) - static_cast<int64_t>(carry_.size()), origin);
  }
  return written;
}

bool Writer::save(std::string& snapshot) const {
  snapshot.append(reinterpret_cast<const char*>(&heldOffset_), sizeof heldOffset_);
  return Stream::save(snapshot);
}

void Writer::restore(std::string_view snapshot) {
  Stream::restore(snapshot.substr(snapshot.copy(reinterpret_cast<char*>(&heldOffset_), sizeof heldOffset_)));
}

int64_t Writer::placeOf(int64_t offset, Origin* origin) const {
  return !origin ? offset : offset < 0 ? heldOffset_ : origin->offsetOf(offset);
}

std::optional<size_t> Writer::writeSlice(Text slice, int64_t offset, bool complete, ByteOutput& output,
                                         Origin* origin) {
  const OnFault onFault = options.transliteration == Transliteration::None ? onFaultOf(options.policy) : OnFault::Stop;
  for (size_t read = 0;;) {
    const EncodeStep step = engine_->encode(slice.from(read), output, onFault, complete);
    read += step.read;
    passedFaults_ += step.passedFaults;
    if (step.stop == Stop::InputEmpty) return read;
    const int64_t start = offset + static_cast<int64_t>(read) - static_cast<int64_t>(unitsIn(step.unmappable));
    if (!substitute(step.unmappable, start, output, origin)) return std::nullopt;
  }
}

bool Writer::substitute(char32_t codePoint, int64_t offset, ByteOutput& output, Origin* origin) {
  const bool transliterates = options.transliteration != Transliteration::None;
  if (transliterates) {
    for (const std::u32string& text : transliterationsOf(codePoint, options.transliteration)) {
      if (writeIfHeld(toUnits(text), output)) return true;
    }
  }
  // iconv counts the last resort of //TRANSLIT as a rule like any other.
  if (!transliterates || options.policy != Policy::Replace) ++passedFaults_;
  const Policy policy = options.policy;
  if (policy == Policy::Skip) return true;
  if (policy == Policy::Replace || policy == Policy::Html) {
    if (isSurrogate(codePoint) && writeIfHeld({&kReplacementCharacter, 1}, output)) return true;
  }
  if (policy == Policy::Html) {
    if (writeIfHeld(characterReference(isSurrogate(codePoint) ? kReplacementCharacter : codePoint), output))
      return true;
  }
  for (const std::u16string_view replacement : kReplacements) {
    if (policy == Policy::Replace && writeIfHeld(replacement, output)) return true;
  }
  fault_ = {Stop::Unmappable, placeOf(offset, origin), {}, codePoint};
  return policy == Policy::Ask && writeIfHeld(options.substitutes->textFor(fault_), output);
}

bool Writer::writeIfHeld(std::u16string_view text, ByteOutput& output) {
  if (!probe_) probe_ = openEncoder(*charset_);
  const size_t start = output.size();
  probe_->reset();
  const bool held = probe_->encode(spanOf(text), output, OnFault::Stop, true).stop == Stop::InputEmpty;
  output.truncate(start);
  return held && engine_->encode(spanOf(text), output, OnFault::Stop, true).stop == Stop::InputEmpty;
}

}  // namespace ucodec
