#include "repair/misreadings/code_page.h"

#include <stdexcept>
#include <string>

#include "charsets/catalogue.h"
#include "codec/engine.h"

namespace ucodec::repair {

CodePage::CodePage(std::string_view name, std::u16string_view variants) : units_(256), codes_(256) {
  const Charset* charset = findCharset(Dialect::Default, name);
  if (charset == nullptr) throw std::logic_error("The catalogue lacks " + std::string(name));
  const std::unique_ptr<Decoder> decoder = openDecoder(*charset);
  TextOutput output;
  const auto read = [&](Code code) {
    const uint8_t pair[] = {static_cast<uint8_t>(code >> 8), static_cast<uint8_t>(code)};
    output.truncate(0);
    decoder->reset();
    const Stop stop = decoder->decode(Bytes{pair, 2}.from(code > 0xFF ? 0 : 1), output, OnFault::Stop, true).stop;
    if (stop == Stop::InputEmpty && output.size() == 1) addReading(units_[code] = output.data()[0], code);
    return stop;
  };

  for (Code byte = 0x80; byte <= 0xFF; ++byte) isLead_[byte] = read(byte) == Stop::Truncated;
  for (Code byte = 0x80; byte <= 0xFF; ++byte) {
    if (isLead_[byte]) {
      units_.resize(0x10000);
      for (Code trail = 0x40; trail < 0xFF; ++trail) read(static_cast<Code>(byte << 8 | trail));
    } else if (units_[byte] == 0) {
      addReading(byte, byte);
    }
  }
  for (size_t at = 0; at < variants.size(); at += 2) addReading(variants[at], variants[at + 1]);
}

// The first code to be shown as a character keeps it.
void CodePage::addReading(char16_t unit, Code code) {
  if (unit < 0x80 || unit == u'\uFFFD' || codeOf(unit) != 0) return;
  uint16_t& block = blockOf_[unit >> 8];
  if (block == 0) {
    block = static_cast<uint16_t>(codes_.size() / 256);
    codes_.resize(codes_.size() + 256);
  }
  codes_[block * 256 + (unit & 0xFF)] = code;
}

}  // namespace ucodec::repair
