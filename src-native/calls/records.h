// Converts the fields of fixed-width records, many in one call. Their texts cross as one string: making or reading a
// string through Node-API costs more than converting a field.
#pragma once

#include <vector>

#include "calls/conversion.h"

namespace ucodec::calls {
namespace {

// What fills a field after its text.
struct Padding {
  size_t unitSize;
  bool endsAtNul;
  // Up to `mostFill` of this byte are dropped before decoding.
  uint8_t fill;
  size_t mostFill;
  // Any number of these are dropped after it, since their bytes could also be the end of another character.
  bool hasCharacter;
  char32_t character;

  Bytes trim(Bytes field) const {
    if (endsAtNul) field = beforeNul(field);
    size_t end = field.size;
    while (end > 0 && field.size - end < mostFill && field.data[end - 1] == fill) --end;
    return field.upTo((end + unitSize - 1) & ~(unitSize - 1));
  }

  void trim(TextOutput& text, size_t start) const {
    if (!hasCharacter) return;
    const char16_t* const first = text.data() + start;
    const char16_t* end = text.data() + text.size();
    if (character > 0xFFFF) {
      while (end - first >= 2 && codePointAt(end - 2, end) == character) end -= 2;
    } else {
      while (end > first && end[-1] == character) --end;
    }
    text.endAt(end);
  }

 private:
  Bytes beforeNul(Bytes field) const {
    if (unitSize == 1) {
      const auto* nul = static_cast<const uint8_t*>(std::memchr(field.data, 0, field.size));
      return nul ? field.upTo(static_cast<size_t>(nul - field.data)) : field;
    }
    constexpr uint8_t kNul[4] = {};
    size_t at = 0;
    while (at + unitSize <= field.size && std::memcmp(field.data + at, kNul, unitSize) != 0) at += unitSize;
    return at + unitSize <= field.size ? field.upTo(at) : field;
  }
};

// What `planOf` in lib/codec/records/decode.ts writes: numbers of two units each.
struct RecordPlan {
  struct Field {
    size_t offset;
    size_t length;
  };

  size_t length;
  Padding padding;
  std::vector<Field> fields;

  explicit RecordPlan(Text words) {
    const auto next = [&words]() -> uint32_t {
      if (words.size < 2) throw std::logic_error("The plan of the records is cut short");
      const Text word = std::exchange(words, words.from(2));
      return uint32_t{word.data[0]} << 15 | word.data[1];
    };
    length = next();
    padding = {next(), next() != 0, static_cast<uint8_t>(next()), next(), next() != 0, next()};
    fields.reserve(words.size / 4);
    while (words.size > 0) fields.push_back({next(), next()});
    const auto fits = [this](const Field& field) { return field.offset + field.length <= length; };
    if (length == 0 || padding.unitSize - 1 > 3 || !std::all_of(fields.begin(), fields.end(), fits)) {
      throw std::logic_error("The plan does not fit the records");
    }
  }
};

// Tells the facade which field a fault is in.
struct FieldFaults final : Substitutes {
  const Call& call;
  size_t ordinal = 0;
  size_t start = 0;

  explicit FieldFaults(const Call& call) : call(call) {}

  void describe(const Fault& fault) const {
    call.report().describe(fault, start);
    call.report().set(Figure::Field, ordinal);
  }

  std::u16string textFor(const Fault& fault) override {
    describe(fault);
    return call.ask(call[2]);
  }
};

// All of the input, which is copied to `joined` if it comes in slices.
inline Bytes allBytes(Workspace& space, ByteOutput& joined) {
  for (Slice<uint8_t> slice = space.bytes();; slice = space.bytes()) {
    if (slice.isFinal && joined.size() == 0) return slice.units;
    joined.append(slice.units);
    if (slice.isFinal) return joined.span();
    space.advance(slice.units.size);
  }
}

// decodeFields(records, mode, holder, plan): string. It leaves the end of each field in it, in 32 bits, for `take`.
Value decodeFields(const Call& call) {
  const Mode mode(call.integer(call[1]));
  TextOutput words;
  const RecordPlan plan(call.text(call[3], words));
  Workspace space(call, mode.asks());
  Lease<Reader> reader(space, mode, call[2]);
  FieldFaults faults(call);
  reader->options.substitutes = &faults;
  reader->options.longestText = call.longestString();
  const ReadOptions options = reader->options;
  ByteOutput joined;
  const Bytes records = allBytes(space, joined);
  TextOutput& text = space->text;
  for (size_t record = 0; records.size - record >= plan.length; record += plan.length) {
    for (const RecordPlan::Field& field : plan.fields) {
      faults.start = record + field.offset;
      const size_t start = text.size();
      const Bytes bytes = plan.padding.trim(Bytes{records.data + faults.start, field.length});
      if (!reader->read(bytes, true, text)) {
        faults.describe(reader->fault());
        reader->takePassedFaults();
        return {};
      }
      reader->reset();
      reader->options.stripsBom = options.stripsBom;
      plan.padding.trim(text, start);
      const auto end = static_cast<uint32_t>(text.size());
      space->output.append({reinterpret_cast<const uint8_t*>(&end), sizeof end});
      ++faults.ordinal;
    }
  }
  const Value result = call.takeString(text);
  reportBytes(space, nullptr, reader->takePassedFaults());
  return result;
}

// encodeFields(text, mode, lengths): number. `lengths` has a unit for each value in the text. In the output each
// value's bytes follow their count, in 16 bits. One that has a fault, or is too long to count, has kUnwritten and none.
Value encodeFields(const Call& call) {
  constexpr size_t kUnwritten = 0xFFFF;
  const Mode mode(call.integer(call[1]));
  TextOutput lengthsCopy;
  const Text lengths = call.text(call[2], lengthsCopy);
  Workspace space(call, false);
  Lease<Writer> writer(space, mode, Value{});
  if (mode.asks()) writer->options.policy = Policy::Fail;
  const WriteOptions options = writer->options;
  Text rest = call.text(call[0], space->text);
  ByteOutput& output = space->output;
  for (const char16_t length : lengths) {
    const Text value = rest.upTo(length);
    rest = rest.from(value.size);
    output.endAt(output.reserve(2) + 2);
    const size_t start = output.size();
    const size_t count = writer->write(value, true, output) ? std::min(output.size() - start, kUnwritten) : kUnwritten;
    if (count == kUnwritten) output.truncate(start);
    output.data()[start - 2] = static_cast<uint8_t>(count);
    output.data()[start - 1] = static_cast<uint8_t>(count >> 8);
    writer->reset();
    writer->options = options;
  }
  return reportBytes(space, nullptr, writer->takePassedFaults());
}

template <typename Exports>
void addRecordCalls(Exports& exports) {
  exports.template add<decodeFields>("decodeFields");
  exports.template add<encodeFields>("encodeFields");
}

}  // namespace
}  // namespace ucodec::calls
