#include "detect/model/letters.h"

#include "charsets/data_file.h"

namespace ucodec::detect {

const Letters& Letters::get() {
  static const Letters letters;
  return letters;
}

// scripts/data-file/model/letters.ts writes the section.
Letters::Letters() {
  static_assert(sizeof(Traits) == 3 && sizeof(Spelling) == 4);
  const DataList section = dataSection("letters");
  size_ = section.lengthOf<Traits>(0);
  traits_ = section.array<Traits>(0);
  spellings_ = section.array<Spelling>(1);
}

}  // namespace ucodec::detect
