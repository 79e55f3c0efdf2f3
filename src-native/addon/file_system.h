#pragma once

#include <napi.h>

namespace ucodec {

// Adds `fileSystem`: the calls that lib/files/write/system-calls.ts describes.
void exportFileSystem(Napi::Object exports);

}  // namespace ucodec
