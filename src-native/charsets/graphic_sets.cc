#include "charsets/graphic_sets.h"

#include "charsets/catalogue.h"

namespace ucodec {
namespace {

size_t slotOf(std::string_view escape) {
  switch (escape.size() < 2 ? '(' : escape[escape.size() - 2]) {
    case ')':
    case '-':
      return 1;
    case '*':
    case '.':
      return 2;
    case '+':
      return 3;
    default:
      return 0;
  }
}

}  // namespace

GraphicSet::GraphicSet(std::string_view word)
    : escape_(takeUntil(word, ',')),
      slot_(slotOf(escape_)),
      width_(escape_[0] == '$' || escape_[0] == '~' ? 2 : 1),
      table_(&charsetAt(parseNumber(takeUntil(word, ','), 10))),
      prefix_(parseCode(word)) {}

std::optional<Meaning> GraphicSet::meaningOf(const uint8_t* in) const {
  const uint32_t bytes = bytesOf(readCode(in, width_)) | (width_ == 1 ? 0x80 : 0x8080);
  return table_->decodeTable().map().find(makeCode(bytesOf(prefix_) << 16 | bytes, lengthOf(prefix_) + width_));
}

std::vector<GraphicSet> graphicSetsOf(const Charset& charset) {
  std::vector<GraphicSet> sets;
  charset.record().forEach("sets", [&](std::string_view word) { sets.emplace_back(word); });
  return sets;
}

}  // namespace ucodec
