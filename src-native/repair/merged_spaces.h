#pragma once

#include <string_view>
#include <vector>

#include "repair/cost/text_cost.h"
#include "repair/misreadings/rereading.h"

namespace ucodec::repair {

// The second byte of "à" in UTF-8 is a no-break space, and "à" ends many words. Whatever made that space plain may also
// have merged it with the next. This puts the next one back into those of `words` that are likelier as two.
void partMergedWords(std::u16string_view line, std::vector<RereadWord>& words, TextCost& costs);

}  // namespace ucodec::repair
