#pragma once

#include <string_view>
#include <vector>

#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// Of misreadings of text in other scripts than Latin, keeps those under which some stretch of `line` has the letters
// of a language. It takes each letter out of context, which is a hundred times as quick as the language models.
void screenScripts(std::u16string_view line, std::vector<const Misreading*>& list);

}  // namespace ucodec::repair
