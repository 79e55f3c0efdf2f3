#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "charsets/charset.h"

namespace ucodec::detect {

// The names of the single-byte charsets of the repertoire that read the bytes as `charset` does.
std::vector<std::string> charsetsReadingAlike(std::string_view bytes, const Charset& charset);

// The other single-byte charsets that read some byte values as one does, and so cannot yet be told from it.
struct AlikeCharsets {
  size_t count = 0;
  // How many of them are used for the language, or are candidates.
  size_t likely = 0;
};

AlikeCharsets countAlikeCharsets(std::string_view values, std::string_view name, std::string_view language,
                                 const std::vector<std::string>& candidates);

}  // namespace ucodec::detect
