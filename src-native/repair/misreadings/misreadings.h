#pragma once

#include <string_view>
#include <vector>

#include "charsets/lazy.h"
#include "detect/model/cost.h"
#include "repair/cost/language_path.h"
#include "repair/misreadings/code_page.h"

namespace ucodec::repair {

// A charset that takes part in misreadings. Its tables are built on first use.
struct Party {
  std::string_view name;
  bool isDoubleByte = false;
  std::u16string_view variants;
  LanguageSet languages;
  // Its place among all parties.
  size_t index = 0;

  bool isUtf8() const { return index == 0; }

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
};

size_t partyCount();

// The likeliest first.
const std::vector<Misreading>& misreadings();

}  // namespace ucodec::repair
