#pragma once

#include <cstddef>
#include <cstdint>

#include "detect/model/cost.h"

namespace ucodec::detect {

// A letter with its case folded away. 1 to 26 are a to z.
using Letter = uint16_t;
constexpr Letter kNoLetter = 0;
constexpr Letter kAsciiLetterCount = 26;

enum class LetterCase : uint8_t { None, Small, Capital };

constexpr uint8_t kLatinScript = 0;

// The letters of every alphabetic script that a legacy charset holds.
class Letters {
 public:
  struct Spelling {
    Letter letter = kNoLetter;
    LetterCase letterCase = LetterCase::None;
  };

  static const Letters& get();

  // One more than the highest `Letter`.
  size_t size() const { return size_; }
  Spelling spellingOf(char16_t unit) const { return spellings_[unit]; }
  uint8_t scriptOf(Letter letter) const { return traits_[letter].script; }
  // What it costs to say which of its script's letters this is, in no language in particular.
  Cost rarityOf(Letter letter) const { return traits_[letter].rarity; }
  // The letter of ASCII under the accents, or `kNoLetter`.
  Letter baseOf(Letter letter) const { return traits_[letter].base; }

 private:
  struct Traits {
    uint8_t script;
    uint8_t rarity;
    uint8_t base;
  };

  Letters();

  size_t size_;
  const Traits* traits_;
  const Spelling* spellings_;
};

}  // namespace ucodec::detect
