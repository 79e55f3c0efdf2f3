#include "codec/writer.h"

#include "charsets/normalization.h"
#include "codec/fallback.h"

namespace ucodec {
namespace {

// Slices bound what an engine reserves, and keep ICU's lengths within 32 bits.
constexpr size_t kSlice = 64 * 1024;

}  // namespace

bool Writer::write(Text chunk, bool last, ByteOutput& output, Origin* origin) {
  if (options.bom == BomWriting::Always || (options.bom == BomWriting::BeforeText && chunk.size > 0)) {
    options.bom = BomWriting::None;
    if (!charset_->has(Flag::OwnBom)) engine_->encode({&kByteOrderMark, 1}, output, {OnFault::Skip}, true);
  }
  const auto consume = [&](Text slice, int64_t offset, bool complete) {
    const bool composes = options.transliteration == Transliteration::FormsAndGlibc && !charset_->isUnicodeForm();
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
  for (size_t read = 0;;) {
    const EncodeStep step = engine_->encode(slice.from(read), output, fallback(), complete);
    read += step.read;
    passedFaults_ += step.passedFaults;
    if (step.stop == Stop::InputEmpty) return read;
    const int64_t start = offset + static_cast<int64_t>(read) - static_cast<int64_t>(unitsIn(step.unmappable));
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
    if ((!joinsNext && end < slice.size) || !forms.isOpen(slice.data[start])) continue;
    while (end < slice.size && end - start < kLongestCluster && forms.joins(slice.data[end])) ++end;
    if (end == slice.size && !complete) return writeUpTo(start, false);
    const std::optional<std::u16string> form = composedForm(slice.upTo(end).from(start), output);
    if (!form) continue;
    if (!writeUpTo(start, true)) return std::nullopt;
    engine_->encode(spanOf(*form), output, fallback(), true);
    written = end;
  }
  return writeUpTo(slice.size, complete);
}

// What to write for a cluster that the charset lacks, if composing it helps.
std::optional<std::u16string> Writer::composedForm(Text cluster, ByteOutput& scratch) {
  if (cluster.size == 1 || holds({cluster.data, cluster.size}, scratch)) return std::nullopt;
  const Cluster composed = normalization().composed({cluster.begin(), cluster.end()});
  const std::u16string units(composed.begin(), composed.end());
  if (holds(units, scratch)) return units;
  if (units.size() > 1) return std::nullopt;
  for (const std::u16string& text : transliterationsOf(units[0], options.transliteration)) {
    if (holds(text, scratch)) return text;
  }
  return std::nullopt;
}

bool Writer::substitute(char32_t codePoint, int64_t offset, ByteOutput& output, Origin* origin) {
  const Spelled spelled =
      spell(codePoint, fallback(), [&](std::u16string_view text) { return writeIfHeld(text, output); });
  passedFaults_ += spelled != Spelled::ByRule;
  if (spelled != Spelled::Not) return true;
  fault_ = {Stop::Unmappable, placeOf(offset, origin), {}, codePoint};
  return options.policy == Policy::Ask && writeIfHeld(options.substitutes->textFor(fault_), output);
}

bool Writer::holds(std::u16string_view text, ByteOutput& scratch) {
  if (!probe_) probe_ = openEncoder(*charset_);
  const size_t start = scratch.size();
  probe_->reset();
  const bool held = probe_->encode(spanOf(text), scratch, {OnFault::Stop}, true).stop == Stop::InputEmpty;
  scratch.truncate(start);
  return held;
}

bool Writer::writeIfHeld(std::u16string_view text, ByteOutput& output) {
  return holds(text, output) && engine_->encode(spanOf(text), output, {OnFault::Stop}, true).stop == Stop::InputEmpty;
}

}  // namespace ucodec
