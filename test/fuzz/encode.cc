// Every engine's encoder, on every kernel set.
#include "case.h"
#include "codec/utf16.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace ucodec::test;
  if (size < Case::kHeader) return 0;
  const Case given(data, size);
  checkEncoding(given.charset, ucodec::spanOf(given.units()), given.seed);
  return 0;
}
