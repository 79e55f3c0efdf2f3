#include "detect/structure/bom.h"

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

using namespace std::string_view_literals;

struct Bom {
  std::string_view bytes;
  const char* name;
};

// UTF-32LE's comes before the one that it starts with.
constexpr Bom kBoms[] = {
    {"\xEF\xBB\xBF", "utf-8"},       {"\xFF\xFE\0\0"sv, "utf-32le"}, {"\0\0\xFE\xFF"sv, "utf-32be"},
    {"\xFF\xFE", "utf-16le"},        {"\xFE\xFF", "utf-16be"},       {"+/v8-", "utf-7"},
    {"\x84\x31\x95\x33", "gb18030"},
};

}  // namespace

std::optional<Guess> guessByBom(const Evidence& evidence) {
  for (const Bom& bom : kBoms) {
    if (!startsWith(evidence.head(), bom.bytes)) continue;
    const bool isDamaged = bom.name == "utf-8"sv && evidence.utf8().faults() > 0;
    return Guess{bom.name, isDamaged ? kDamagedConfidence : 1, {}};
  }
  return std::nullopt;
}

}  // namespace ucodec::detect
