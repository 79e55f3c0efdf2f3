// Builds a table's mappings from its record: ICU's table or another record's, and then the corrections.
#pragma once

#include "charsets/code_map.h"
#include "charsets/table_shape.h"

namespace ucodec {

void loadMappings(const Record& record, CodeMap& map);

}  // namespace ucodec
