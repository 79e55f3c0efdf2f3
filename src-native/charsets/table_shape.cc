#include "charsets/table_shape.h"

#include "charsets/code.h"

namespace ucodec {

TableShape::TableShape(const Record& record) : isShifted(record.word("engine") == "shifted-table") {
  for (const CodeRange range : parseRanges(record, "leads")) {
    for (Code lead = range.first; lead <= range.last; ++lead) isLead[bytesOf(lead)] = hasLeads = true;
  }
  const std::string_view form = record.word("long-form");
  if (form == "euc-3") longForm = LongForm::Euc3;
  if (form == "euc-4") longForm = LongForm::Euc4;
  if (form == "gb18030") longForm = LongForm::Gb18030;
}

}  // namespace ucodec
