// Binds Node-API to whichever program loads the addon. An import library would name node.exe, and so shut out
// Electron, Bun, Deno and a renamed Node. A call to a dllimport function goes through its `__imp_` pointer.
#include <windows.h>

namespace {

FARPROC findInHost(const char* name) {
  const HMODULE sharedNode = GetModuleHandleW(L"libnode.dll");
  return GetProcAddress(sharedNode ? sharedNode : GetModuleHandleW(nullptr), name);
}

}  // namespace

extern "C" {
#define FUNCTION(name) FARPROC __imp_##name = findInHost(#name);
#include "node_api_functions.inc"
}
