#include "charsets/transliterations.h"

#include <unordered_map>

#include "charsets/lazy.h"
#include "charsets/record.h"

namespace ucodec {
namespace {

constexpr const char* kRecord =
#include "charsets/generated/transliterations.inc"
    ;

struct Rules {
  std::unordered_map<char32_t, std::vector<std::u16string>> byCodePoint;
  std::vector<std::u16string> none;

  void add(std::string_view field) {
    Record(kRecord).forEach(field, [&](std::string_view word) {
      auto& texts = byCodePoint[parseNumber(takeUntil(word, '='))];
      const bool endsEmpty = word.empty() || word.back() == ',';
      while (!word.empty()) texts.push_back(parseText(takeUntil(word, ',')));
      if (endsEmpty) texts.emplace_back();
    });
  }
};

Lazy<Rules> glibcRules, allRules;

}  // namespace

const std::vector<std::u16string>& transliterationsOf(char32_t codePoint, Transliteration rules) {
  const bool all = rules == Transliteration::GlibcAndLibiconv;
  const Rules& known = (all ? allRules : glibcRules).get([all] {
    auto built = std::make_unique<Rules>();
    built->add("glibc");
    if (all) built->add("libiconv");
    return built;
  });
  const auto found = known.byCodePoint.find(codePoint);
  return found == known.byCodePoint.end() ? known.none : found->second;
}

}  // namespace ucodec
