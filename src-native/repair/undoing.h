#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// A line with one misreading undone, in all of its words or in some.
struct Undoing {
  std::u16string text;
  // The text as it is judged: see RereadWord.
  std::u16string judged;
  // What it costs to say which parts were misread, and which spaces were no-break ones.
  Total price = 0;
  // What it saves beyond its price, going by each word alone.
  Total estimate = 0;
  // Whether no part of the line contradicts the misreading.
  bool isWhole = true;
};

// Works out which words of one line a misreading has touched.
class Undoer {
 public:
  Undoer(std::u16string_view line, TextCost& costs, bool replacesRemnants = false)
      : line_(line), costs_(costs), replacesRemnants_(replacesRemnants) {}

  // Up to two: every word that can be read again, and those that gain by it. None is estimated below `least`.
  // `isExpected` says that the caller or the other lines give reason to expect the misreading.
  std::vector<Undoing> undo(const Misreading& misreading, Total least, bool isExpected);

 private:
  Total costAsItStands(size_t start, size_t end);

  std::u16string_view line_;
  TextCost& costs_;
  bool replacesRemnants_;
  // By a word's start: its end and its cost. Most misreadings split a line in the same places.
  std::unordered_map<size_t, std::pair<size_t, Total>> wordCosts_;
};

}  // namespace ucodec::repair
