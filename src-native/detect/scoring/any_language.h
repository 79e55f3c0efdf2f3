#pragma once

#include <string_view>
#include <vector>

#include "detect/model/cost.h"

namespace ucodec::detect {

// What decoded spots cost in the language that suits them best, with its prior. `noise` is by spot. The answer is at
// most `limit`, and a low one saves time.
Cost costInAnyLanguage(std::u16string_view text, const std::vector<Cost>& noise, Cost limit);

// The same in a language that is known, and so has no prior. `tag` is that of one of `languages()`.
Cost costInLanguage(std::u16string_view text, const std::vector<Cost>& noise, std::string_view tag);

}  // namespace ucodec::detect
