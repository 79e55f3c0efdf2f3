// What has to hold for any charset and any input. The seeded test and the fuzzers both check these, and abort on a
// breach.
#pragma once

#include <random>

#include "charsets/charset.h"
#include "codec/span.h"

namespace ucodec::test {

void require(bool holds, const char* what, const Charset* charset = nullptr);

// A charset for each engine, and for each flag or table shape that changes what an engine or a kernel does.
const std::vector<const Charset*>& charsetsOfEachKind();

// `seed` chooses the policies and the cuts. Each holds one call with the scalar kernels against every kernel set, whole
// and in chunks, and checks that text is well-formed and that faults lie inside the input.
void checkDecoding(const Charset& charset, Bytes input, uint32_t seed);
void checkEncoding(const Charset& charset, Text input, uint32_t seed);
void checkConversion(const Charset& from, const Charset& to, Bytes input, uint32_t seed);

}  // namespace ucodec::test
