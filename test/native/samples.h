// Seeded input that is mostly valid in a charset, so that the kernels run and then meet something that they do not
// take.
#pragma once

#include <random>

#include "codec/reader.h"
#include "codec/utf16.h"
#include "codec/writer.h"

namespace ucodec::test {

class Samples {
 public:
  explicit Samples(const Charset& charset) : charset_(charset), random_(static_cast<uint32_t>(charset.index())) {
    std::u16string all;
    for (char32_t unit = 0x80; unit < 0xFFFF; unit += unit < 0x3100 ? 1 : 23) {
      if (!isSurrogate(unit)) all += static_cast<char16_t>(unit);
    }
    const std::vector<uint8_t> held = encode(all);
    TextOutput text;
    Reader(charset).read({held.data(), held.size()}, true, text);
    repertoire_.assign(text.span().begin(), text.span().end());
    repertoire_ += u'~';
  }

  uint32_t next() { return static_cast<uint32_t>(random_()); }

  // Runs of ASCII and of the charset's other characters, with now and then any unit at all.
  std::u16string text(size_t length, bool isClean) {
    const uint32_t longestRun = 1 + next() % 90;
    std::u16string units;
    for (bool ascii = next() % 2; units.size() < length; ascii = !ascii) {
      const size_t near = next();
      for (uint32_t left = next() % (longestRun + 1); left > 0; --left) {
        units +=
            ascii ? static_cast<char16_t>(' ' + next() % 95) : repertoire_[(near + next() % 40) % repertoire_.size()];
      }
    }
    units.resize(length);
    constexpr char16_t kOdd[] = {0, 0x0E, 0x1B, 0xA5, 0xCA, 0x304, 0x309A, 0xD83D, 0xDE00, 0xFEFF, 0xFF71, 0xFFFF};
    for (uint32_t left = isClean || length == 0 ? 0 : next() % 3; left > 0; --left) {
      units[next() % length] = next() % 2 ? kOdd[next() % std::size(kOdd)] : static_cast<char16_t>(next());
    }
    return units;
  }

  std::vector<uint8_t> bytes(size_t length, bool isClean) {
    std::vector<uint8_t> encoded = encode(text(length, isClean));
    encoded.resize(std::min(length, encoded.size()));
    for (uint32_t left = isClean || encoded.empty() ? 0 : next() % 3; left > 0; --left) {
      encoded[next() % encoded.size()] = static_cast<uint8_t>(next());
    }
    return encoded;
  }

 private:
  std::vector<uint8_t> encode(std::u16string_view units) const {
    Writer writer(charset_);
    writer.options.policy = Policy::Skip;
    ByteOutput output;
    writer.write(spanOf(units), true, output);
    return {output.span().begin(), output.span().end()};
  }

  const Charset& charset_;
  std::mt19937 random_;
  std::u16string repertoire_;
};

}  // namespace ucodec::test
