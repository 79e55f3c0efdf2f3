#include "detect/model/letters.h"

#include "detect/model/digits.h"

namespace ucodec::detect {
namespace {

// First, each letter's script, rarity and base. Second, each spelling's code unit, letter and case.
constexpr Record kRecords[] = {
#include "detect/model/generated/letters.inc"
};

}  // namespace

const Letters& Letters::get() {
  static const Letters& letters = *new Letters;
  return letters;
}

Letters::Letters() : traits_(1), spellings_(0x10000) {
  for (DigitReader reader(kRecords[0].first); !reader.done();) {
    traits_.push_back({reader.digit(), reader.digit(), reader.digit()});
  }
  for (DigitReader reader(kRecords[0].second); !reader.done();) {
    Spelling& spelling = spellings_[reader.number(3)];
    spelling.letter = static_cast<Letter>(reader.number(2) + 1);
    spelling.letterCase = static_cast<LetterCase>(reader.digit());
  }
}

}  // namespace ucodec::detect
