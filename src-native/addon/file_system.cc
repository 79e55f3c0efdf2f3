// What replacing and renaming files safely needs of the system, and Node does not offer.
#include "addon/file_system.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <string>
#include <vector>

#include "addon/file_conversion.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#ifdef __linux__
#include <sys/syscall.h>
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>

#include <cstdio>

// From <sys/xattr.h>, which the compiler of the prebuilds lacks for macOS.
extern "C" int fremovexattr(int fd, const char* name, int options);
#endif

#if defined(__linux__) || defined(__APPLE__) || defined(_WIN32)
#define UCODEC_KNOWS_ATTRIBUTES
#endif

namespace ucodec {
namespace {

#ifdef _WIN32
using Path = std::wstring;
#else
using Path = std::string;
#endif

// The names of what could not be copied.
using Lost = std::vector<std::string>;
[[maybe_unused]] constexpr char kAcl[] = "acl";

// The charset of the new content, if it is another than that of the old.
using NewCharset = std::optional<std::string>;
// TextEdit's attribute, which holds a number of Apple's beside the name. Without it a reader takes UTF-8, or guesses.
[[maybe_unused]] constexpr char kAppleEncoding[] = "com.apple.TextEncoding";

#ifdef __linux__

// The value that an attribute has for content in `charset`, by freedesktop.org's "Common Extended Attributes".
std::string withCharset(const std::string& name, const std::string& value, const std::string& charset) {
  if (name == "user.charset") return charset;
  if (name != "user.mime_type") return value;
  constexpr char kParameter[] = "charset=";
  const char* found = strcasestr(value.c_str(), kParameter);
  if (!found) return value;
  const size_t start = static_cast<size_t>(found - value.c_str()) + std::strlen(kParameter);
  return std::string(value).replace(start, value.find(';', start) - start, charset);
}

// Makes a call that tells the size of its answer when it is given no room. The answer may grow in between.
template <typename Call>
std::optional<std::string> answerOf(Call call) {
  for (;;) {
    const ssize_t room = call(nullptr, 0);
    if (room < 0) return std::nullopt;
    std::string answer(static_cast<size_t>(room), '\0');
    const ssize_t size = room == 0 ? 0 : call(answer.data(), answer.size());
    if (size >= 0) return answer.substr(0, static_cast<size_t>(size));
    if (errno != ERANGE) return std::nullopt;
  }
}

bool copyAttribute(const Path& from, int fd, const char* name, const NewCharset& charset) {
  auto value = answerOf([&](char* to, size_t room) { return getxattr(from.c_str(), name, to, room); });
  if (!value) return false;
  if (charset) value = withCharset(name, *value, *charset);
  if (fsetxattr(fd, name, value->data(), value->size(), 0) == 0) return true;
  // A security label that may not be set is often the right one already.
  return value == answerOf([&](char* to, size_t room) { return fgetxattr(fd, name, to, room); });
}

Lost copyAttributes(const Path& from, const Path&, int fd, const NewCharset& charset) {
  Lost lost;
  // The new file may have taken an ACL from its folder.
  for (const char* name : {"system.posix_acl_access", "system.posix_acl_default"}) {
    if (fgetxattr(fd, name, nullptr, 0) > 0 && fremovexattr(fd, name) != 0) lost.push_back(kAcl);
  }
  const auto names = answerOf([&](char* to, size_t room) { return listxattr(from.c_str(), to, room); });
  if (!names) return errno == ENOTSUP || errno == ENOSYS ? lost : Lost{kAcl};
  // ACLs come last, since they may take away the right to write the others.
  for (const bool isAclPass : {false, true}) {
    for (size_t at = 0; at < names->size(); at += std::strlen(names->c_str() + at) + 1) {
      const std::string name = names->c_str() + at;
      // These vouch for the old content.
      if (name == "security.capability" || name == "security.ima" || name == "security.evm") continue;
      // File servers keep a Mac's attributes behind a prefix of their own.
      if (charset && name.find(kAppleEncoding) != std::string::npos) continue;
      const bool isAcl = name.rfind("system.", 0) == 0 && name.find("acl") != std::string::npos;
      if (isAcl == isAclPass && !copyAttribute(from, fd, name.c_str(), charset)) lost.push_back(isAcl ? kAcl : name);
    }
  }
  return lost;
}

bool renameExclusively([[maybe_unused]] const Path& from, [[maybe_unused]] const Path& to) {
#ifdef SYS_renameat2
  // Older C libraries have neither the function nor RENAME_NOREPLACE.
  constexpr unsigned kNoReplace = 1;
  return syscall(SYS_renameat2, AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), kNoReplace) == 0;
#else
  return false;
#endif
}

#elif defined(__APPLE__)

Lost copyAttributes(const Path& from, const Path&, int fd, const NewCharset& charset) {
  const int source = open(from.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (source < 0) return {kAcl};
  Lost lost;
  if (fcopyfile(source, fd, nullptr, COPYFILE_XATTR) != 0 && errno != ENOTSUP) lost.push_back("extended attributes");
  if (charset) fremovexattr(fd, kAppleEncoding, 0);
  if (fcopyfile(source, fd, nullptr, COPYFILE_ACL) != 0 && errno != ENOTSUP) lost.push_back(kAcl);
  close(source);
  return lost;
}

bool renameExclusively(const Path& from, const Path& to) {
  return renamex_np(from.c_str(), to.c_str(), RENAME_EXCL) == 0;
}

#elif defined(_WIN32)

bool copyAcl(const Path& from, const Path& to) {
  DWORD size = 0;
  if (!GetFileSecurityW(from.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size) && size == 0) {
    // FAT has none.
    return GetLastError() == ERROR_NOT_SUPPORTED || GetLastError() == ERROR_INVALID_FUNCTION;
  }
  std::vector<char> descriptor(size);
  return GetFileSecurityW(from.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), size, &size) &&
         SetFileSecurityW(to.c_str(), DACL_SECURITY_INFORMATION, descriptor.data());
}

// Its streams beside the main one, such as Zone.Identifier, are what a file has there for extended attributes.
bool hasOtherStreams(const Path& path) {
  WIN32_FIND_STREAM_DATA stream;
  const HANDLE search = FindFirstStreamW(path.c_str(), FindStreamInfoStandard, &stream, 0);
  if (search == INVALID_HANDLE_VALUE) return false;
  const bool found = Path(stream.cStreamName) != L"::$DATA" || FindNextStreamW(search, &stream);
  FindClose(search);
  return found;
}

Lost copyAttributes(const Path& from, const Path& to, int, const NewCharset&) {
  Lost lost;
  if (!copyAcl(from, to)) lost.push_back(kAcl);
  if (hasOtherStreams(from)) lost.push_back("alternate data streams");
  return lost;
}

bool renameExclusively(const Path& from, const Path& to) { return MoveFileExW(from.c_str(), to.c_str(), 0); }

#else

bool renameExclusively(const Path&, const Path&) { return false; }

#endif

Path pathOf(Napi::Value value) {
  const auto bytes = value.As<Napi::Uint8Array>();
  Path path(bytes.ByteLength() / sizeof(Path::value_type), 0);
  if (!path.empty()) std::memcpy(path.data(), bytes.Data(), path.size() * sizeof(Path::value_type));
  return path;
}

int integerOf(Napi::Value value) { return value.As<Napi::Number>().Int32Value(); }

#ifdef UCODEC_KNOWS_ATTRIBUTES
// copyAttributes(from, to, fd, charset?): string[]
Napi::Value callCopyAttributes(const Napi::CallbackInfo& info) {
  Napi::Array names = Napi::Array::New(info.Env());
  const NewCharset charset = info[3].IsString() ? NewCharset(info[3].As<Napi::String>().Utf8Value()) : std::nullopt;
  for (const std::string& name : copyAttributes(pathOf(info[0]), pathOf(info[1]), integerOf(info[2]), charset)) {
    names.Set(names.Length(), name);
  }
  return names;
}
#endif

#ifndef _WIN32
// setTimes(fd, accessed, changed): boolean
Napi::Value callSetTimes(const Napi::CallbackInfo& info) {
  constexpr int64_t kSecond = 1'000'000'000;
  timespec times[2] = {};
  for (size_t at = 0; at < 2; at++) {
    bool fits = false;
    const int64_t time = info[at + 1].As<Napi::BigInt>().Int64Value(&fits);
    if (!fits || time < 0) return Napi::Boolean::New(info.Env(), false);
    times[at].tv_sec = static_cast<time_t>(time / kSecond);
    times[at].tv_nsec = static_cast<long>(time % kSecond);
  }
  return Napi::Boolean::New(info.Env(), futimens(integerOf(info[0]), times) == 0);
}
#endif

// renameExclusively(from, to): boolean
Napi::Value callRenameExclusively(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), renameExclusively(pathOf(info[0]), pathOf(info[1])));
}

// exitAtOnce(status)
void callExitAtOnce(const Napi::CallbackInfo& info) { std::_Exit(integerOf(info[0])); }

}  // namespace

void exportFileSystem(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  Napi::Object calls = Napi::Object::New(env);
#ifdef UCODEC_KNOWS_ATTRIBUTES
  calls.Set("copyAttributes", Napi::Function::New<callCopyAttributes>(env));
#endif
#ifndef _WIN32
  calls.Set("setTimes", Napi::Function::New<callSetTimes>(env));
#endif
  calls.Set("renameExclusively", Napi::Function::New<callRenameExclusively>(env));
  calls.Set("exitAtOnce", Napi::Function::New<callExitAtOnce>(env));
  exportFileConversion(calls);
  exports.Set("fileSystem", calls);
}

}  // namespace ucodec
