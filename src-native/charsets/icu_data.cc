// A source build's ICU brings its own tables. The prebuilds share one file of them, in the folder above the binary,
// and are compiled with its name and size as UCODEC_ICU_DATA_FILE and UCODEC_ICU_DATA_SIZE.
#include "charsets/icu_data.h"

#ifndef UCODEC_ICU_DATA_FILE

void ucodec::provideIcuData() {}

#else

#include <unicode/udata.h>

#include <stdexcept>
#include <string>

#include "charsets/icu_converter.h"
#include "charsets/lazy.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace ucodec {
namespace {

// ICU trusts the offsets in its data, so a file of any other size is refused.
constexpr long long kDataSize = UCODEC_ICU_DATA_SIZE;

#ifdef _WIN32
// Windows does not resolve ".." in the long form of a path, which is how Node loads an addon.
std::wstring dataPath() {
  constexpr DWORD kLongestPath = 32768;
  constexpr DWORD kByAddress = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE self = nullptr;
  if (!GetModuleHandleExW(kByAddress, reinterpret_cast<LPCWSTR>(&provideIcuData), &self)) return {};
  std::wstring path(kLongestPath, L'\0');
  path.resize(GetModuleFileNameW(self, path.data(), kLongestPath));
  for (int level = 0; level < 2; ++level) path = path.substr(0, path.rfind(L'\\'));
  return path + L"\\" UCODEC_ICU_DATA_FILE;
}

const void* mapData() {
  const HANDLE file = CreateFileW(dataPath().c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                                  OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) return nullptr;
  LARGE_INTEGER size{};
  const bool isWhole = GetFileSizeEx(file, &size) && size.QuadPart == kDataSize;
  const HANDLE mapping = isWhole ? CreateFileMappingW(file, nullptr, PAGE_READONLY, 0, 0, nullptr) : nullptr;
  CloseHandle(file);
  if (!mapping) return nullptr;
  const void* data = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
  CloseHandle(mapping);
  return data;
}
#else
std::string dataPath() {
  Dl_info self{};
  if (!dladdr(reinterpret_cast<void*>(&provideIcuData), &self) || !self.dli_fname) return {};
  const std::string binary = self.dli_fname;
  return binary.substr(0, binary.rfind('/') + 1) + "../" UCODEC_ICU_DATA_FILE;
}

const void* mapData() {
  const int file = open(dataPath().c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return nullptr;
  // Not fstat, which for an old glibc links in a copy with an errno of its own.
  const bool isWhole = lseek(file, 0, SEEK_END) == kDataSize;
  const void* data = isWhole ? mmap(nullptr, kDataSize, PROT_READ, MAP_PRIVATE, file, 0) : MAP_FAILED;
  close(file);
  return data == MAP_FAILED ? nullptr : data;
}
#endif

// ICU reads the mapping for as long as the process lives. It is mapped, since reading it whole takes 37 ms.
struct IcuData {
  IcuData() {
    const void* data = mapData();
    if (!data) {
      throw std::runtime_error("ucodec's prebuilds/" UCODEC_ICU_DATA_FILE
                               " is missing, damaged or unreadable. Install ucodec again, or copy all of prebuilds/");
    }
    UErrorCode error = U_ZERO_ERROR;
    udata_setFileAccess(UDATA_NO_FILES, &error);
    udata_setCommonData(data, &error);
    if (U_FAILURE(error)) throwIcuError(error, "read " UCODEC_ICU_DATA_FILE);
  }
};

Lazy<IcuData> icuData;

}  // namespace

void provideIcuData() {
  icuData.get([] { return std::make_unique<IcuData>(); });
}

}  // namespace ucodec

#endif
