#include "charsets/transliterations.h"

#include <iterator>
#include <stdexcept>
#include <unordered_map>

#include "charsets/data_file.h"
#include "charsets/lazy.h"
#include "charsets/record.h"

namespace ucodec {
namespace {

Record allRules() { return Record(dataSection("transliterations").text(0)); }

struct Rules {
  std::unordered_map<char32_t, std::vector<std::u16string>> byCodePoint;
  std::vector<std::u16string> none;

  void add(std::string_view field) {
    allRules().forEach(field, [&](std::string_view word) {
      auto& texts = byCodePoint[parseNumber(takeUntil(word, '='))];
      const bool endsEmpty = word.empty() || word.back() == ',';
      while (!word.empty()) texts.push_back(parseText(takeUntil(word, ',')));
      if (endsEmpty) texts.emplace_back();
    });
  }
};

// By Transliteration, and then by language.
Lazy<Rules> ruleSets[static_cast<size_t>(Transliteration::FormsGlibcAndLatin) + 1][kLastTransliterationLanguage + 1];

std::unique_ptr<Rules> buildRules(Transliteration rules, uint8_t language) {
  auto built = std::make_unique<Rules>();
  if (language) built->add("language-" + std::to_string(language));
  if (triesForms(rules)) {
    built->add("forms");
    built->add("latin");
  }
  built->add("glibc");
  if (rules == Transliteration::GlibcAndLibiconv) built->add("libiconv");
  return built;
}

}  // namespace

uint8_t transliterationLanguage(std::string_view tag) {
  while (!tag.empty()) {
    Words languages = allRules().words("languages");
    for (std::string_view word = languages.next(); !word.empty(); word = languages.next()) {
      if (takeUntil(word, '=') == tag) return static_cast<uint8_t>(parseNumber(word, 10));
    }
    const size_t hyphen = tag.rfind('-');
    tag = tag.substr(0, hyphen == std::string_view::npos ? 0 : hyphen);
  }
  return 0;
}

const std::vector<std::u16string>& transliterationsOf(char32_t codePoint, Transliteration rules, uint8_t language) {
  if (static_cast<size_t>(rules) >= std::size(ruleSets) || language > kLastTransliterationLanguage) {
    throw std::out_of_range("No such rules of transliteration");
  }
  const Rules& known = ruleSets[static_cast<size_t>(rules)][language].get([=] { return buildRules(rules, language); });
  const auto found = known.byCodePoint.find(codePoint);
  return found == known.byCodePoint.end() ? known.none : found->second;
}

}  // namespace ucodec
