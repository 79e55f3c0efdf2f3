#include "charsets/icu_data.h"

#ifndef UCODEC_PACKED_ICU

// A source build uses the tables of the ICU that it is linked with.
void ucodec::provideIcuData() {}

#else

// The prebuilds and WebAssembly leave out ICU's udata.cpp. These functions stand in for it, and unpack each of ICU's
// files from the data file when ICU first asks for it.
#include <unicode/udata.h>

#include <cstring>
#include <memory>
#include <string>

#include "charsets/encoding_half.h"
#include "charsets/lazy.h"
#include "charsets/packed_table.h"

// A file starts with the size of its header, two magic bytes and its UDataInfo.
struct UDataMemory {
  std::vector<uint16_t> units;
};

namespace {

// ICU loads its aliases once, and never tries again if that fails. So they are unpacked before it asks.
ucodec::Lazy<UDataMemory> aliases;

UDataMemory* aliasFile() {
  const auto unpack = [] {
    return std::make_unique<UDataMemory>(UDataMemory{ucodec::readPackedTable("cnvalias.icu")});
  };
  return const_cast<UDataMemory*>(&aliases.get(unpack));
}

UDataMemory* openConverterFile(const char* name) {
  std::vector<uint16_t> units = ucodec::readPackedTable(std::string(name) + ".cnv");
  if (units.empty()) return nullptr;
  ucodec::restoreEncodingHalf(units.data());
  return new UDataMemory{std::move(units)};
}

}  // namespace

void ucodec::provideIcuData() { aliasFile(); }

UDataMemory* udata_openChoice(const char*, const char* type, const char* name, UDataMemoryIsAcceptable*, void*,
                              UErrorCode* error) {
  if (U_FAILURE(*error)) return nullptr;
  // ICU holds a lock here, and is compiled without exceptions.
  try {
    UDataMemory* file = std::strcmp(type, "icu") == 0 ? aliasFile() : openConverterFile(name);
    if (!file) *error = U_FILE_ACCESS_ERROR;
    return file;
  } catch (...) {
    *error = U_MEMORY_ALLOCATION_ERROR;
    return nullptr;
  }
}

const void* udata_getMemory(UDataMemory* file) { return file->units.data() + file->units[0] / 2; }

void udata_getInfo(UDataMemory* file, UDataInfo* info) { std::memcpy(info, &file->units[2], sizeof *info); }

void udata_close(UDataMemory* file) {
  if (file != aliasFile()) delete file;
}

#endif
