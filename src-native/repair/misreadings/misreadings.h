#pragma once

#include <string_view>
#include <vector>

#include "charsets/lazy.h"
#include "detect/model/cost.h"
#include "repair/cost/language_set.h"
#include "repair/misreadings/code_page.h"

namespace ucodec::repair {

// The first three parties.
constexpr size_t kUtf8 = 0;
constexpr size_t kWindows1252 = 1;
constexpr size_t kLatin1 = 2;

// A charset that takes part in misreadings. Its tables are built on first use.
struct Party {
  std::string_view name;
  bool isDoubleByte = false;
  // Whether it is a single-byte charset for languages in Latin letters.
  bool isLatin = false;
  std::u16string_view variants;
  LanguageSet languages;
  // Its place among all parties.
  size_t index = 0;

  bool isUtf8() const { return index == kUtf8; }

  // Not for UTF-8.
  const CodePage& page() const;

 private:
  Lazy<CodePage> page_;
};

// Text was in one charset, and was read as another.
struct Misreading {
  const Party* was;
  const Party* readAs;
  // How unusual it is, beside sound text.
  detect::Cost prior;

  // It shows the signs of windows-1252 as the C1 controls of Latin-1, and changes nothing else.
  bool isOfControls() const { return was->index == kWindows1252 && readAs->index == kLatin1; }
  // It shows text in Latin letters as much the same text.
  bool isLatin() const { return was->isLatin && !isOfControls(); }
};

// The prior of a misreading that is tried only for a caller who names charsets.
constexpr detect::Cost kOnlyIfNamed = detect::bits(48);

size_t partyCount();

// The charsets whose tables people print.
const std::vector<const Party*>& usualReaders();

// The likeliest first.
const std::vector<Misreading>& misreadings();

}  // namespace ucodec::repair
