#pragma once

#include <napi.h>

namespace ucodec {

// Adds `convertFile` and `startSync` to the calls on files, where the system allows them.
void exportFileConversion(Napi::Object calls);

}  // namespace ucodec
