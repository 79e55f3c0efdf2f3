// Sound text that has the form of mojibake, and is in no language that could speak for it.
#pragma once

#include <string_view>

#include "repair/misreadings/misreadings.h"

namespace ucodec::repair {

// Whether the line lists characters with spaces between them, or in the order of Unicode, a usual charset or the
// alphabet.
bool isCharacterTable(std::u16string_view line);

// How much more evidence a misreading with this prior needs, because the line may be an ornament or speak of one
// character.
detect::Cost doubtAboutLine(std::u16string_view line, const Misreading& misreading, detect::Cost prior);

// The same for a word that may be a drawing, is in capitals before a sign as in "PERÒ…", or would be a lone letter.
// It holds only if no other word of the line has been through the misreading.
detect::Cost doubtAboutWord(std::u16string_view shown, std::u16string_view reread, const Misreading& misreading);

}  // namespace ucodec::repair
