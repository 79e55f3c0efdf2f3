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

// By Transliteration.
Lazy<Rules> ruleSets[4];

}  // namespace

const std::vector<std::u16string>& transliterationsOf(char32_t codePoint, Transliteration rules) {
  const Rules& known = ruleSets[static_cast<size_t>(rules)].get([rules] {
    auto built = std::make_unique<Rules>();
    if (rules == Transliteration::FormsAndGlibc) built->add("forms");
    built->add("glibc");
    if (rules == Transliteration::GlibcAndLibiconv) built->add("libiconv");
    return built;
  });
  const auto found = known.byCodePoint.find(codePoint);
  return found == known.byCodePoint.end() ? known.none : found->second;
}

}  // namespace ucodec
