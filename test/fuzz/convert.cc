// Each engine into each other, with faults placed in the input.
#include "case.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace ucodec::test;
  if (size < Case::kHeader) return 0;
  const Case given(data, size);
  checkConversion(given.charset, given.other, given.bytes, given.seed);
  return 0;
}
