#include "detect/model/typography.h"

#include <algorithm>
#include <array>

#include "charsets/data_file.h"
#include "detect/model/letters.h"

namespace ucodec::detect {
namespace {

// The items of the section that scripts/data-file/model/typography.ts writes.
enum Item { kCaseCosts, kRows, kRowOfUnit, kAstralRanges };

constexpr size_t indexOf(Kind kind) { return static_cast<size_t>(kind); }

}  // namespace

// One character, or the rare ones of a kind in a block of Unicode.
struct Typography::Row {
  using ByKind = std::array<int16_t, kKindCount>;

  uint16_t index;
  Kind kind;
  // 0 is none.
  uint8_t group;
  bool isMeaningless;
  int16_t repeated;
  // By `Use`, and by the kind of the character before it.
  std::array<ByKind, 3> after;
  // What it adds to the cost of the next character. This may be below zero.
  ByKind before;
};

class Typography::Table {
 public:
  static const Table& get() {
    static const Table& table = *new Table;
    return table;
  }

  const Row& rowOf(char32_t codePoint) const {
    if (codePoint < 0x10000) return rows_[rowOfUnit_[codePoint]];
    const Astral* range =
        std::partition_point(astral_, astralEnd_, [codePoint](const Astral& it) { return it.end <= codePoint; });
    return rows_[range == astralEnd_ ? rowOfUnit_[0] : range->row];
  }

  const Letters& letters = Letters::get();
  // By `CaseState`, for a small letter and for a capital.
  const std::array<uint8_t, 2>* caseCosts;

 private:
  struct Astral {
    char32_t end;
    uint32_t row;
  };

  Table() {
    static_assert(sizeof(Row) == sizeof(int16_t) * (4 + 4 * kKindCount));
    const DataList section = dataSection("typography");
    caseCosts = section.array<std::array<uint8_t, 2>>(kCaseCosts);
    rows_ = section.array<Row>(kRows);
    rowOfUnit_ = section.array<uint16_t>(kRowOfUnit);
    astral_ = section.array<Astral>(kAstralRanges);
    astralEnd_ = astral_ + section.lengthOf<Astral>(kAstralRanges);
  }

  const Row* rows_;
  const uint16_t* rowOfUnit_;
  const Astral* astral_;
  const Astral* astralEnd_;
};

Kind Typography::kindOf(char32_t codePoint) { return Table::get().rowOf(codePoint).kind; }

bool Typography::isMeaningless(char32_t codePoint) { return Table::get().rowOf(codePoint).isMeaningless; }

Cost Typography::costBetween(Kind before, char32_t codePoint, Kind after, Use use) {
  const Row& row = Table::get().rowOf(codePoint);
  if (use == Use::Repeated) return row.repeated;
  return row.after[static_cast<size_t>(use)][indexOf(before)] + row.before[indexOf(after)];
}

Typography::Typography() : table_(&Table::get()) { startLine(); }

void Typography::startLine() {
  lastCodePoint_ = U' ';
  last_ = &table_->rowOf(lastCodePoint_);
}

Kind Typography::lastKind() const { return last_->kind; }

Cost Typography::add(char32_t codePoint) {
  const Row& row = table_->rowOf(codePoint);
  const Row& last = *last_;
  const bool isRepeated = codePoint == lastCodePoint_ && row.kind > Kind::Digit;
  last_ = &row;
  lastCodePoint_ = codePoint;
  if (row.kind == Kind::Letter) {
    if (&last == &row) return addCase(codePoint);
    case_ = isShouting_ ? kStartShouting : kStart;
    caseCost_ = 0;
  }
  if (isRepeated) {
    lastUse_ = Use::Repeated;
    return row.repeated;
  }
  lastUse_ = row.group == 0 || rowsUsed_[row.index] ? Use::Again : groupsUsed_[row.group] ? Use::Related : Use::New;
  rowsUsed_[row.index] = groupsUsed_[row.group] = true;
  const Cost cost = row.after[static_cast<size_t>(lastUse_)][indexOf(last.kind)] + last.before[indexOf(row.kind)];
  return std::max(cost, 0) + (row.kind == Kind::Letter ? addCase(codePoint) : 0);
}

Cost Typography::addCase(char32_t letter) {
  // After a small letter, and after a capital.
  static constexpr CaseState kNext[kCaseStateCount][2] = {{kSmall, kInitial},  {kSmall, kInitialShouting},
                                                          {kSmall, kInitial},  {kSmall, kCapitals},
                                                          {kSmall, kCapitals}, {kSmall, kCapitals}};
  const LetterCase letterCase = table_->letters.spellingOf(static_cast<char16_t>(letter)).letterCase;
  // The sharp s stays small among capitals.
  if (letterCase == LetterCase::None || (letter == U'\u00DF' && case_ == kCapitals)) return 0;
  const bool isCapital = letterCase == LetterCase::Capital;
  const Cost cost = table_->caseCosts[case_][isCapital];
  const bool isFirst = case_ <= kStartShouting;
  case_ = kNext[case_][isCapital];
  if (!isFirst) isShouting_ = case_ == kCapitals;
  caseCost_ += cost;
  return cost;
}

}  // namespace ucodec::detect
