#include "detect/model/typography.h"

#include <algorithm>
#include <array>
#include <vector>

#include "detect/model/digits.h"
#include "detect/model/letters.h"

namespace ucodec::detect {
namespace {

// First, the costs of case and then the rows. Second, runs of code points: the length (0 announces a long one), then
// the row.
constexpr Record kRecords[] = {
#include "detect/model/generated/typography.inc"
};

constexpr size_t indexOf(Kind kind) { return static_cast<size_t>(kind); }

// These digits count half bits, from -8 bits up.
int16_t readCost(DigitReader& reader) { return static_cast<int16_t>(reader.digit() * bits(0.5) - bits(8)); }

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
    if (codePoint < rowOfUnit_.size()) return rows_[rowOfUnit_[codePoint]];
    const auto run = std::partition_point(astral_.begin(), astral_.end(),
                                          [codePoint](const Astral& it) { return it.end <= codePoint; });
    return rows_[run == astral_.end() ? rowOfUnit_[0] : run->row];
  }

  const Letters& letters = Letters::get();
  // For a small letter and for a capital.
  uint8_t caseCosts[kCaseStateCount][2];

 private:
  struct Astral {
    char32_t end;
    uint16_t row;
  };

  Table() {
    DigitReader reader(kRecords[0].first);
    for (auto& costs : caseCosts) {
      for (uint8_t& cost : costs) cost = reader.digit();
    }
    while (!reader.done()) readRow(reader);
    readRuns(DigitReader(kRecords[0].second));
  }

  void readRow(DigitReader& reader) {
    Row& row = rows_.emplace_back();
    row.index = static_cast<uint16_t>(rows_.size() - 1);
    row.kind = static_cast<Kind>(reader.digit());
    row.group = reader.digit();
    row.isMeaningless = reader.digit() != 0;
    row.repeated = readCost(reader);
    for (Row::ByKind& costs : row.after) {
      for (int16_t& cost : costs) cost = readCost(reader);
    }
    for (int16_t& cost : row.before) cost = readCost(reader);
  }

  void readRuns(DigitReader reader) {
    rowOfUnit_.reserve(0x10000);
    for (char32_t end = 0; !reader.done();) {
      const uint8_t length = reader.digit();
      end += length != 0 ? length : reader.number(3);
      const auto row = static_cast<uint16_t>(reader.number(2));
      rowOfUnit_.resize(std::min<size_t>(end, 0x10000), row);
      if (end > 0x10000) astral_.push_back({end, row});
    }
  }

  std::vector<Row> rows_;
  std::vector<uint16_t> rowOfUnit_;
  std::vector<Astral> astral_;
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
