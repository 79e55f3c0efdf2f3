#include "charsets/data_file.h"

#include <stdexcept>
#include <string>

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

// `SIGNATURE` in scripts/data-file/write.ts.
constexpr std::string_view kSignature = "ucodec data 1";

// Each `dataPath` starts two folders above the binary's own, which is build/Release/ or a platform's in prebuilds/.
// Each `mapFile` returns nothing if it fails. The mapping lasts as long as the process.
#ifdef _WIN32
// Windows does not resolve ".." in the long form of a path, which is how Node loads an addon.
std::wstring dataPath() {
  constexpr DWORD kLongestPath = 32768;
  constexpr DWORD kByAddress = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE self = nullptr;
  if (!GetModuleHandleExW(kByAddress, reinterpret_cast<LPCWSTR>(&dataSection), &self)) return {};
  std::wstring path(kLongestPath, L'\0');
  path.resize(GetModuleFileNameW(self, path.data(), kLongestPath));
  for (int level = 0; level < 3; ++level) path = path.substr(0, path.rfind(L'\\'));
  return path + L"\\prebuilds\\ucodec.dat";
}

std::string_view mapFile() {
  const HANDLE file = CreateFileW(dataPath().c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                                  OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) return {};
  LARGE_INTEGER size{};
  const bool hasSize = GetFileSizeEx(file, &size);
  const HANDLE mapping = hasSize ? CreateFileMappingW(file, nullptr, PAGE_READONLY, 0, 0, nullptr) : nullptr;
  CloseHandle(file);
  if (!mapping) return {};
  const void* data = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
  CloseHandle(mapping);
  if (!data) return {};
  return {static_cast<const char*>(data), static_cast<size_t>(size.QuadPart)};
}
#else
std::string dataPath() {
  Dl_info self{};
  if (!dladdr(reinterpret_cast<void*>(&dataSection), &self) || !self.dli_fname) return {};
  const std::string binary = self.dli_fname;
  return binary.substr(0, binary.rfind('/') + 1) + "../../prebuilds/ucodec.dat";
}

std::string_view mapFile() {
  const int file = open(dataPath().c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return {};
  // Not fstat, which for an old glibc links in a copy with an errno of its own.
  const auto size = static_cast<size_t>(lseek(file, 0, SEEK_END));
  const void* data = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (data == MAP_FAILED) return {};
  return {static_cast<const char*>(data), size};
}
#endif

// The offsets inside the sections are trusted, so a file that is cut short or has another layout is refused.
bool isWhole(std::string_view file) {
  constexpr size_t kWord = sizeof(uint32_t);
  if (file.size() < kWord) return false;
  const auto* head = reinterpret_cast<const uint32_t*>(file.data());
  const size_t count = head[0];
  if (count == 0 || count >= file.size() / (2 * kWord)) return false;
  const auto endOf = [head](size_t item) { return uint64_t{head[1 + 2 * item]} + head[2 + 2 * item]; };
  return endOf(0) <= file.size() && endOf(count - 1) == file.size() && DataList(head).text(0) == kSignature;
}

[[noreturn]] void refuseFile() {
  throw std::runtime_error("prebuilds/ucodec.dat is missing, unreadable or from another build");
}

// Its items are the signature, the name of each section, and then the sections.
Lazy<DataList> theFile;

std::unique_ptr<DataList> openFile() {
  const std::string_view file = mapFile();
  if (!isWhole(file)) refuseFile();
  return std::make_unique<DataList>(file.data());
}

}  // namespace

DataList dataSection(std::string_view name) {
  const DataList& file = theFile.get(openFile);
  const size_t sectionCount = file.size() / 2;
  for (size_t item = 1; item <= sectionCount; ++item) {
    if (file.text(item) == name) return DataList(file.array<char>(item + sectionCount));
  }
  refuseFile();
}

}  // namespace ucodec
