#include "detect/mixture/alike.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/hypotheses/repertoire.h"
#include "detect/model/languages.h"

namespace ucodec::detect {
namespace {

bool agree(const ByteTable& first, const ByteTable& second, std::string_view bytes) {
  const auto agrees = [&](char value) { return first[byteOf(value)] == second[byteOf(value)]; };
  return agrees('a') && std::all_of(bytes.begin(), bytes.end(), agrees);
}

}  // namespace

std::vector<std::string> charsetsReadingAlike(std::string_view bytes, const Charset& charset) {
  std::vector<std::string> names;
  ByteTable own;
  if (!readByteTable(charset, own)) return names;
  for (const Candidate& candidate : repertoire()) {
    if (candidate.hasTable() && agree(candidate.table, own, bytes)) names.push_back(candidate.name);
  }
  return names;
}

AlikeCharsets countAlikeCharsets(std::string_view values, std::string_view name, std::string_view language,
                                 const std::vector<std::string>& candidates) {
  AlikeCharsets alike;
  const Charset* charset = charsetNamed(name);
  ByteTable own;
  if (charset == nullptr || !readByteTable(*charset, own)) return alike;
  const auto count = [&](const ByteTable& table, bool isLikely) {
    if (table == own || !agree(table, own, values)) return;
    ++alike.count;
    alike.likely += isLikely;
  };
  for (const std::string& candidate : candidates) {
    ByteTable table;
    if (const Charset* other = charsetNamed(candidate); other != nullptr && readByteTable(*other, table))
      count(table, true);
  }
  if (!candidates.empty()) return alike;
  const auto isOfLanguage = [language](Candidate::Use use) { return languages()[use.language].tag() == language; };
  for (const Candidate& candidate : repertoire()) {
    if (candidate.layout == Layout::SingleByte)
      count(candidate.table, std::any_of(candidate.uses.begin(), candidate.uses.end(), isOfLanguage));
  }
  return alike;
}

}  // namespace ucodec::detect
