#include "codec/fit.h"

#include "codec/utf16.h"

namespace ucodec {
namespace {

// Places a writer's faults in the whole text, where it would place them in the block that it is given.
class ShiftedSubstitutes final : public Substitutes {
 public:
  explicit ShiftedSubstitutes(Substitutes* substitutes) : substitutes_(substitutes) {}

  int64_t shift = 0;

  std::u16string textFor(const Fault& fault) override {
    Fault shifted = fault;
    shifted.offset += shift;
    return substitutes_->textFor(shifted);
  }

 private:
  Substitutes* substitutes_;
};

size_t blockEnd(Text text, size_t end) {
  if (end >= text.size) return text.size;
  return end - 1 + unitsIn(codePointAt(text.data + end - 1, text.end()));
}

}  // namespace

// Takes blocks for as long as they fit, each on a copy of the writer, and halves the block after one that does not.
std::optional<size_t> writeWhatFits(Writer& writer, Text text, size_t room, ByteOutput& output) {
  ShiftedSubstitutes substitutes(writer.options.substitutes);
  Writer taken(writer);
  taken.options.substitutes = &substitutes;
  size_t read = 0;
  for (size_t block = std::min(text.size, room + 1); block > 0 && read < text.size;) {
    const size_t end = blockEnd(text, read + block), start = output.size();
    Writer trial(taken);
    substitutes.shift = static_cast<int64_t>(read);
    bool written = trial.write(text.upTo(end).from(read), false, output);
    const size_t blockBytes = output.size();
    substitutes.shift = static_cast<int64_t>(end);
    written = written && Writer(trial).write({}, true, output);
    if (written && output.size() <= room) {
      output.truncate(blockBytes);
      taken = std::move(trial);
      read = end;
      continue;
    }
    output.truncate(start);
    if (!written && block == 1 && start < room) {
      writer.write(text.upTo(end), true, output);
      return std::nullopt;
    }
    block /= 2;
  }
  substitutes.shift = static_cast<int64_t>(read);
  // Only a BOM can be too much here.
  if (!taken.write({}, true, output) || output.size() > room) output.truncate(0);
  return read;
}

}  // namespace ucodec
