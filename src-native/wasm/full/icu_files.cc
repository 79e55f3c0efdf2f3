// Stands in for ICU's udata.cpp and for charsets/icu_data.cc, and gives ICU each of its files when it first asks.
#include <unicode/udata.h>

#include <memory>
#include <string>

#include "charsets/icu_data.h"
#include "wasm/packed_table.h"

// A file starts with the size of its header, two magic bytes and its UDataInfo.
struct UDataMemory {
  std::vector<uint16_t> units;
};

// ICU loads its aliases once, and would wait for ever after a load that an exception cut short. So they are unpacked
// before it asks.
static std::unique_ptr<UDataMemory> aliases;

static std::unique_ptr<UDataMemory> unpack(const std::string& name) {
  return std::make_unique<UDataMemory>(UDataMemory{ucodec::readPackedTable(name)});
}

void ucodec::provideIcuData() {
  static bool isProvided = false;
  if (!isProvided) aliases = unpack("cnvalias.icu");
  isProvided = true;
}

UDataMemory* udata_openChoice(const char*, const char* type, const char* name, UDataMemoryIsAcceptable*, void*,
                              UErrorCode* error) {
  if (U_FAILURE(*error)) return nullptr;
  std::unique_ptr<UDataMemory> file =
      std::string_view(type) == "icu" ? std::move(aliases) : unpack(std::string(name) + "." + type);
  if (file && !file->units.empty()) return file.release();
  *error = U_FILE_ACCESS_ERROR;
  return nullptr;
}

const void* udata_getMemory(UDataMemory* file) { return file->units.data() + file->units[0] / 2; }

void udata_getInfo(UDataMemory* file, UDataInfo* info) { *info = *reinterpret_cast<UDataInfo*>(&file->units[2]); }

void udata_close(UDataMemory* file) { delete file; }
