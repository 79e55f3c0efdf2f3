// The calls that only the addon has. Each function adds those of the file of its name.
#pragma once

#include "addon/call.h"

namespace ucodec {

void exportAsyncConversion(Exports& exports);
void exportAsyncRepair(Exports& exports);

}  // namespace ucodec
