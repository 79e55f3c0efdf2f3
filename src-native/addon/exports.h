// Each adds the functions of the file of its name to the addon's exports.
#pragma once

#include "addon/instance.h"

namespace ucodec {

void exportNames(Napi::Object exports);
void exportConversion(Napi::Object exports, Instance& instance);
void exportAsyncConversion(Napi::Object exports, Instance& instance);

}  // namespace ucodec
