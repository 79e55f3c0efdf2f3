// Every engine's decoder, on every kernel set.
#include "case.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace ucodec::test;
  if (size < Case::kHeader) return 0;
  const Case given(data, size);
  checkDecoding(given.charset, given.bytes, given.seed);
  return 0;
}
