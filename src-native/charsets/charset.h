// One entry of the catalogue.
#pragma once

#include <optional>

#include "charsets/decode_table.h"
#include "charsets/encode_table.h"
#include "charsets/lazy.h"
#include "charsets/record.h"

namespace ucodec {

enum class Engine : uint8_t {
  Table,
  ShiftedTable,
  Utf8,
  Utf16,
  Utf32,
  Utf7,
  Iso2022Jp,
  Iso2022,
  Hz,
  Escapes,
  Base64,
  Hex,
  Icu,
  Utf8Mac,
  Marc8,
  Tscii,
  Dicom,
  Dvb,
};

enum class Flag : uint8_t {
  BomAware,      // A leading U+FEFF is dropped, unless the caller keeps it.
  ReadsBom,      // A BOM sets the byte order.
  WritesBom,     // Output starts with a BOM, unless the caller declines it.
  GuessesOrder,  // Without a BOM, the first 100 units set the byte order.
  BigEndian,
  BmpOnly,     // No surrogates; with escapes, Java's form.
  Cesu,        // Each surrogate is a sequence of its own.
  EscapesNul,  // NUL is C0 80.
  Imap,
  Lenient,    // Reads what real mail holds, where the strict form has an error.
  Announced,  // The ISO 2022 set is designated once, at the start.
  KeepsSet,   // The ISO 2022 encoder stays in a set for as long as it can.
  Implied,    // The ISO 2022 set for shift-out is never designated, and its bytes may also have their high bit set.
  Ebcdic,
  Unicode,     // It holds all of Unicode, which its engine does not imply.
  Wide,        // An ICU converter with units of two bytes.
  Widest,      // The same with four.
  OwnBom,      // An ICU converter that writes a BOM by itself.
  Stepwise,    // An ICU encoder that is shown one character at a time.
  DropsMarks,  // An ICU encoder that may lose a joiner, or Gurmukhi's addak, without an error.
  LooksAhead,  // An ICU encoder whose output depends on how much text it is shown.
  Rotated,     // An ICU converter that exchanges 1A, 1C and 7F.
  FixedState,  // An ICU converter that ICU can neither reset nor copy: its copy would share freed memory.
};

class Charset {
 public:
  Charset(size_t index, Record record);

  size_t index() const { return index_; }
  const Record& record() const { return record_; }
  Engine engine() const { return engine_; }
  bool has(Flag flag) const { return flags_ >> static_cast<unsigned>(flag) & 1; }
  std::optional<size_t> alternate() const;
  bool isUnicodeForm() const;

  // Whether it reads and writes exactly the bytes of UTF-8, so that other code for UTF-8 may stand in.
  bool isPlainUtf8() const;

  // The width of NUL, in bytes.
  size_t unitSize() const;

  // For the two table engines only.
  const DecodeTable& decodeTable() const;
  const EncodeTable& encodeTable() const;

 private:
  size_t index_;
  Record record_;
  Engine engine_;
  uint32_t flags_ = 0;
  Lazy<DecodeTable> decodeTable_;
  Lazy<EncodeTable> encodeTable_;
};

}  // namespace ucodec
