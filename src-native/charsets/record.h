// Reads the notation of the files in generated/.
//
// A record is lines of `field word word...`; a line that starts with a space continues the field. Numbers are
// hexadecimal, except that a charset's index is decimal. A code is a byte sequence, two digits to the byte.
//
//   engine NAME, flags FLAG...     see charset.h
//   alternate INDEX                the same charset with LF and NL swapped, or with the other default byte order
//   sets ESCAPE,INDEX,PREFIX...    ISO 2022: each graphic set as a table in EUC form, in the encoder's order
//   leads RANGE..., long-form F    which bytes start a longer code, and the shape of codes past two bytes
//   icu NAME, or base INDEX        where the table starts from
//   remove RANGE...                codes that the table does not have; a range is CODE or CODE-CODE
//   decode CODE=TEXT,TEXT*N...     consecutive codes; TEXT is code points joined by +, and *N counts up from it
//   decode-only RANGE...           codes that are read but never written
//   encode-only CODE=TEXT...       text that is written as a code which reads otherwise
//   decode-ranges, encode-ranges   gb18030's four-byte codes, as POINTER=CODEPOINT*COUNT
//
// An engine may have more fields, which its own file describes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ucodec {

// Removes the start of `text` up to the first separator, and returns it.
inline std::string_view takeUntil(std::string_view& text, char separator) {
  const std::string_view head = text.substr(0, text.find(separator));
  text.remove_prefix(head.size() < text.size() ? head.size() + 1 : head.size());
  return head;
}

uint32_t parseNumber(std::string_view digits, uint32_t base = 16);

// UTF-16 units joined by `+`.
std::u16string parseText(std::string_view text);

class Words {
 public:
  explicit Words(std::string_view text) : rest_(text) {}

  // Empty after the last word.
  std::string_view next();

 private:
  std::string_view rest_;
};

class Record {
 public:
  explicit Record(std::string_view text) : text_(text) {}

  Words words(std::string_view field) const;

  // Empty if the record lacks the field.
  std::string_view word(std::string_view field) const { return words(field).next(); }

  template <typename Visit>
  void forEach(std::string_view field, Visit visit) const {
    Words all = words(field);
    for (std::string_view one = all.next(); !one.empty(); one = all.next()) visit(one);
  }

 private:
  std::string_view text_;
};

}  // namespace ucodec
