// How long a table's codes are.
#pragma once

#include <array>

#include "charsets/record.h"

namespace ucodec {

// The codes that are longer than two bytes: 8F and a pair; 8E, a plane and a pair; or two pairs that end in digits.
enum class LongForm : uint8_t { None, Euc3, Euc4, Gb18030 };

struct TableShape {
  explicit TableShape(const Record& record);

  std::array<bool, 256> isLead{};
  bool hasLeads = false;
  LongForm longForm = LongForm::None;
  // Pairs stand between shift-out and shift-in.
  bool isShifted;
};

}  // namespace ucodec
