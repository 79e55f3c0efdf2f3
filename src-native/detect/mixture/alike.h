#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ucodec::detect {

// The other single-byte charsets that read some byte values as one does, and so cannot yet be told from it.
struct AlikeCharsets {
  size_t count = 0;
  // How many of them are used for the language, or are candidates.
  size_t likely = 0;
};

AlikeCharsets countAlikeCharsets(std::string_view values, std::string_view name, std::string_view language,
                                 const std::vector<std::string>& candidates);

}  // namespace ucodec::detect
