// Stands in for Node on musl: opens the addon as Node would, offering it Node-API's names, and finds its entry.
#include <dlfcn.h>

#include <cstdio>

#define FUNCTION(name) \
  extern "C" __attribute__((visibility("default"))) void name() {}
#include "node_api_functions.inc"

int main(int, char** arguments) {
  void* addon = dlopen(arguments[1], RTLD_NOW);
  if (addon && dlsym(addon, "napi_register_module_v1")) return 0;
  std::puts(dlerror());
  return 1;
}
