#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "detect/evidence/decoding.h"
#include "detect/model/cost.h"

namespace ucodec::detect {

enum class Layout : uint8_t {
  SingleByte,
  Ebcdic,
  // Multi-byte, with every byte of a character above 0x7F.
  Euc,
  // Multi-byte, where a character may end in an ASCII byte.
  DoubleByte,
  // The same, with single bytes for katakana.
  ShiftJis,
  // Multi-byte, where an accent is a byte that follows its vowel.
  Accents,
  // Multi-byte, and only tried when the caller or the input asks for it.
  Other,
};

enum class System : uint8_t { Other, Dos, Mac };
constexpr size_t kSystemCount = 3;

// How usual a charset is for a language. Each rank has a weight.
enum class Rank : uint8_t { Usual, Second, Third, Dos, Mac, Rare, Ebcdic, RareEbcdic };

// A charset that the input may be in.
struct Candidate {
  struct Use {
    // An index into `languages()`.
    size_t language;
    Rank rank;
    // The charset can hold the language, but is not made for it.
    bool isOccasional = false;

    // How unusual it is for that language to be written in this charset.
    Cost prior() const;
  };

  std::string name;
  const Charset* charset;
  Layout layout;
  System system;
  // Only for one byte to a character.
  ByteTable table;
  std::vector<Use> uses;

  bool hasTable() const { return layout == Layout::SingleByte || layout == Layout::Ebcdic; }
};

// The charsets that are tried unasked, the more common first. Built on first use.
const std::vector<Candidate>& repertoire();

// Null for a charset that is not in the repertoire.
const Candidate* findCandidate(const Charset* charset);

// Describes any charset, with the uses of its entry in the repertoire, or else with every language.
Candidate candidateFor(std::string name, const Charset& charset);

}  // namespace ucodec::detect
