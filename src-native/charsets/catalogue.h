// Every charset, and the names that each dialect has for them. All of it is safe to use from any thread.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "charsets/charset.h"

namespace ucodec {

// Libiconv is the short list that the Iconv class lays over Gnu.
enum class Dialect : uint8_t { Web, Default, Gnu, Libiconv, Windows, Mysql, Icu };

size_t charsetCount();

// Throws std::out_of_range past the last one.
const Charset& charsetAt(size_t index);

struct NamedCharset {
  const Charset* charset;
  // The name that the dialect reports it by.
  std::string_view name;
};

// Case never matters, and the dialect says whether punctuation does.
std::optional<NamedCharset> findName(Dialect dialect, std::string_view name);

// Null for an unknown name.
const Charset* findCharset(Dialect dialect, std::string_view name);

// Lines of a charset's index, its name and other names, between spaces. A later line may give it more.
std::string nameTable(Dialect dialect);

}  // namespace ucodec
