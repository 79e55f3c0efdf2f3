#pragma once

#include <string_view>

#include "repair/cost/text_cost.h"

namespace ucodec::repair {

// Prices a line, and on the same terms each text that it may have been.
//
// Any character may part the fields of a line, as in "id§name§city". It is then paid for once. If it were paid for each
// time, a misreading that makes it a commoner character would gain with every field.
class LineCost {
 public:
  LineCost(std::u16string_view line, TextCost& costs);

  Total ofLine() const { return ofLine_; }
  // `mayGainSeparator` says that a separator may have been garbled into several characters.
  Total of(std::u16string_view text, const LanguageSet& languages, bool mayGainSeparator) const;

 private:
  Total asFields(std::u16string_view text, char16_t separator, const LanguageSet& languages) const;

  TextCost& costs_;
  // Zero if the line is no cheaper as fields.
  char16_t separator_;
  Total ofLine_;
};

}  // namespace ucodec::repair
