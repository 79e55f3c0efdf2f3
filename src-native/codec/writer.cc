#include "codec/writer.h"

#include "charsets/normalization.h"
#include "codec/fallback.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 64 * 1024;

// Greek mu is spelled as m, which would turn micrograms into milligrams. So before a unit's symbol it is the micro
// sign.
constexpr char16_t kMu = 0x3BC, kMicroSign = 0xB5;

bool startsUnitSymbol(char16_t unit) {
  constexpr char16_t kOmega = 0x3A9, kOhmSign = 0x2126;
  return ((unit | 0x20) >= 'a' && (unit | 0x20) <= 'z') || unit == kOmega || unit == kOhmSign;
}

}  // namespace

bool Writer::write(Text chunk, bool last, ByteOutput& output, Origin* origin) {
  if (options.bom == BomWriting::Always || (options.bom == BomWriting::BeforeText && chunk.size > 0)) {
    options.bom = BomWriting::None;
    if (!charset_->has(Flag::OwnBom)) engine_->encode({&kByteOrderMark, 1}, output, {OnFault::Skip}, true);
  }
  const auto consume = [&](Text slice, int64_t offset, bool complete) {
    const bool composes = triesForms(options.transliteration) && !charset_->isUnicodeForm();
    return composes ? writeComposing(slice, offset, complete, output, origin)
                    : writeSlice(slice, offset, complete, output, origin);
  };
  const bool isOneSlice = last && chunk.size <= kSlice && carry_.isEmpty();
  const bool written = isOneSlice ? consume(chunk, 0, true).has_value() : carry_.feed(chunk, last, kSlice, consume);
  if (written && last) engine_->finish(output);
  if (origin && !carry_.isEmpty() && options.policy != Policy::Skip && options.policy != Policy::Replace) {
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
  return options.isExact ? writeExactly(slice, offset, complete, output, origin)
                         : writeUnchecked(slice, offset, complete, output, origin);
}

// The engine would write a character that changes, so it is shown only the text between those.
std::optional<size_t> Writer::writeExactly(Text slice, int64_t offset, bool complete, ByteOutput& output,
                                           Origin* origin) {
  size_t written = 0;
  const auto writeUpTo = [&](size_t end, bool isComplete) {
    return writeUnchecked(slice.upTo(end).from(written), offset + static_cast<int64_t>(written), isComplete, output,
                          origin);
  };
  for (size_t at = 0, next; at < slice.size; at = next) {
    const char32_t codePoint = codePointAt(slice.data + at, slice.end());
    next = at + unitsIn(codePoint);
    if (!roundTrip().changes(codePoint, at > written ? slice.data[at - 1] : previousUnit())) continue;
    if (!writeUpTo(at, true) || !substitute(codePoint, offset + static_cast<int64_t>(at), output, origin)) {
      return std::nullopt;
    }
    written = next;
  }
  const std::optional<size_t> read = writeUpTo(slice.size, complete);
  return read ? std::optional(written + *read) : std::nullopt;
}

std::optional<size_t> Writer::writeUnchecked(Text slice, int64_t offset, bool complete, ByteOutput& output,
                                             Origin* origin) {
  const bool remembers = options.isExact || options.policy == Policy::Escape;
  // An engine's own substitutes might change, too.
  const Fallback inEngine = options.isExact ? Fallback{OnFault::Stop} : fallback();
  for (size_t read = 0;;) {
    const EncodeStep step = engine_->encode(slice.from(read), output, inEngine, complete);
    const size_t faultUnits = step.stop == Stop::InputEmpty ? 0 : unitsIn(step.unmappable);
    if (remembers) remember(slice.from(read).upTo(step.read - faultUnits), 1);
    read += step.read;
    passedFaults_ += step.passedFaults;
    if (step.stop == Stop::InputEmpty) return read;
    const int64_t start = offset + static_cast<int64_t>(read) - static_cast<int64_t>(faultUnits);
    if (!substitute(step.unmappable, start, output, origin)) return std::nullopt;
  }
}

// A letter is written before its accent proves unmappable, so clusters are looked for beforehand.
std::optional<size_t> Writer::writeComposing(Text slice, int64_t offset, bool complete, ByteOutput& output,
                                             Origin* origin) {
  const Normalization& forms = normalization();
  size_t written = 0;
  const auto writeUpTo = [&](size_t end, bool isComplete) -> std::optional<size_t> {
    const auto read =
        writeSlice(slice.upTo(end).from(written), offset + static_cast<int64_t>(written), isComplete, output, origin);
    return read ? std::optional(written + *read) : std::nullopt;
  };
  for (size_t start = 0, end = 1; start < slice.size; start = end++) {
    const bool joinsNext = end < slice.size && forms.joins(slice.data[end]);
    const bool isMu = slice.data[start] == kMu;
    if (!isMu && ((!joinsNext && end < slice.size) || !forms.isOpen(slice.data[start]))) continue;
    while (end < slice.size && end - start < kLongestCluster && forms.joins(slice.data[end])) ++end;
    if (end == slice.size && !complete) return writeUpTo(start, false);
    const bool isMicro = isMu && end < slice.size && startsUnitSymbol(slice.data[start + 1]) && !holds({&kMu, 1});
    const std::optional<std::u16string> form =
        isMicro ? heldForm(kMicroSign) : composedForm(slice.upTo(end).from(start));
    if (!form) continue;
    if (!writeUpTo(start, true)) return std::nullopt;
    writeIfHeld(*form, output);
    written = end;
  }
  return writeUpTo(slice.size, complete);
}

// What to write for a cluster that the charset lacks, if composing it helps.
std::optional<std::u16string> Writer::composedForm(Text cluster) {
  if (cluster.size == 1 || holds({cluster.data, cluster.size})) return std::nullopt;
  const Cluster composed = normalization().composed({cluster.begin(), cluster.end()});
  const std::u16string units(composed.begin(), composed.end());
  if (units.size() == 1) return heldForm(units[0]);
  return holds(units) ? std::optional(units) : std::nullopt;
}

// The character itself, or else the first of its transliterations that the charset holds.
std::optional<std::u16string> Writer::heldForm(char16_t unit) {
  if (holds({&unit, 1})) return std::u16string(1, unit);
  for (const std::u16string& text : transliterationsOf(unit, options.transliteration, options.language)) {
    if (holds(text)) return text;
  }
  return std::nullopt;
}

bool Writer::substitute(char32_t codePoint, int64_t offset, ByteOutput& output, Origin* origin) {
  if (const auto byte = static_cast<uint8_t>(codePoint);
      options.policy == Policy::Escape && isEscape(codePoint) && mayUnescape(byte)) {
    output.append({&byte, 1});
    recent_.assign(1, escapeOf(byte));
    return true;
  }
  const Spelled spelled =
      spell(codePoint, fallback(), [&](std::u16string_view text) { return writeIfHeld(text, output); });
  passedFaults_ += spelled != Spelled::ByRule;
  if (spelled != Spelled::Not) return true;
  fault_ = {Stop::Unmappable, placeOf(offset, origin), {}, codePoint};
  return options.policy == Policy::Ask && writeIfHeld(options.substitutes->textFor(fault_), output);
}

// An escape must not slip a quote or a slash past a check of the text. So where an ASCII character is its own byte,
// that byte is taken only as the rest of an escaped code, which is all that a Reader makes of it.
bool Writer::mayUnescape(uint8_t byte) {
  if (byte >= 0x80) return true;
  if (charset_->engine() == Engine::Table) {
    const DecodeTable& table = charset_->decodeTable();
    const bool continuesCode = table.shape().hasLeads && isEscape(previousUnit());
    if (continuesCode || table.composes() || table.map().units()[byte] != byte) return true;
  } else if (charset_->engine() != Engine::Utf8) {
    return true;
  }
  const char16_t character = byte;
  return !roundTrip().writesAs({}, {&character, 1}, {&byte, 1});
}

// A text is tried out first, since an engine that stops halfway has already shifted.
bool Writer::holds(std::u16string_view text) {
  return options.isExact ? roundTrip().keeps(spanOf(text)) : roundTrip().holds(spanOf(text));
}

bool Writer::writeIfHeld(std::u16string_view text, ByteOutput& output) {
  if (!text.empty() && !holds(text)) return false;
  if (options.isExact) remember(spanOf(text), 1);
  return engine_->encode(spanOf(text), output, {OnFault::Stop}, true).stop == Stop::InputEmpty;
}

}  // namespace ucodec
