#include "charsets/shared_data.h"

#ifndef UCODEC_PREBUILD

const void* ucodec::provideSharedData() { return nullptr; }

#else

#include <cstring>
#include <stdexcept>
#include <string>

#include "charsets/lazy.h"
// Written by scripts/prebuild/shared-text.ts.
#include "shared_data_facts.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

// On Linux the file's pages take the place of these, so that text which is never read costs nothing.
#ifdef __linux__
alignas(65536)
#endif
    char ucodecText[kTextSize];

namespace ucodec {
namespace {

// Each mapData gives all of the file, with its text also in ucodecText. Offsets in it are trusted, so a file of any
// other size is refused.
#ifdef _WIN32
// Windows does not resolve ".." in the long form of a path, which is how Node loads an addon.
std::wstring dataPath() {
  constexpr DWORD kLongestPath = 32768;
  constexpr DWORD kByAddress = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE self = nullptr;
  if (!GetModuleHandleExW(kByAddress, reinterpret_cast<LPCWSTR>(&provideSharedData), &self)) return {};
  std::wstring path(kLongestPath, L'\0');
  path.resize(GetModuleFileNameW(self, path.data(), kLongestPath));
  for (int level = 0; level < 2; ++level) path = path.substr(0, path.rfind(L'\\'));
  return path + L"\\" UCODEC_DATA_FILE;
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
  if (data) std::memcpy(ucodecText, data, kTextSize);
  return data;
}
#else
std::string dataPath() {
  Dl_info self{};
  if (!dladdr(reinterpret_cast<void*>(&provideSharedData), &self) || !self.dli_fname) return {};
  const std::string binary = self.dli_fname;
  return binary.substr(0, binary.rfind('/') + 1) + "../" UCODEC_DATA_FILE;
}

bool placeText([[maybe_unused]] int file, [[maybe_unused]] const void* data) {
#ifdef __linux__
  return mmap(ucodecText, kTextSize, PROT_READ, MAP_PRIVATE | MAP_FIXED, file, 0) != MAP_FAILED;
#else
  return std::memcpy(ucodecText, data, kTextSize);
#endif
}

const void* mapData() {
  const int file = open(dataPath().c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return nullptr;
  // Not fstat, which for an old glibc links in a copy with an errno of its own.
  const bool isWhole = lseek(file, 0, SEEK_END) == kDataSize;
  const void* data = isWhole ? mmap(nullptr, kDataSize, PROT_READ, MAP_PRIVATE, file, 0) : MAP_FAILED;
  const bool isMapped = data != MAP_FAILED && placeText(file, data);
  close(file);
  return isMapped ? data : nullptr;
}
#endif

// The mapping lasts as long as the process. Reading the file whole takes 37 ms.
struct SharedData {
  SharedData() : bytes(static_cast<const char*>(mapData())) {
    if (bytes && std::memcmp(ucodecText, kTextHash, sizeof kTextHash) == 0) return;
    throw std::runtime_error("prebuilds/" UCODEC_DATA_FILE " is missing, unreadable or from another build");
  }

  const char* bytes;
};

Lazy<SharedData> sharedData;

}  // namespace

const void* provideSharedData() {
  return sharedData.get([] { return std::make_unique<SharedData>(); }).bytes + kTextSize;
}

}  // namespace ucodec

#endif
