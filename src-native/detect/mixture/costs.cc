#include "detect/mixture/costs.h"

#include "detect/evidence/decoding.h"
#include "detect/scoring/any_language.h"

namespace ucodec::detect {

bool isNarrowLegacy(const Charset& charset) { return charset.engine() == Engine::Table && !charset.has(Flag::Ebcdic); }

bool hasLeads(const Charset& charset) {
  return charset.engine() != Engine::Table || charset.decodeTable().shape().hasLeads;
}

Cost costIn(const Charset& charset, const Spots& spots, Cost limit) {
  return costInAnyLanguage(decodeSample(charset, spots.bytes, spots.bytes.size()).text, spots.noise, limit);
}

Cost costIn(const Charset& charset, const Spots& spots, std::string_view language) {
  if (language.empty()) return kImpossible / 2;
  return costInLanguage(decodeSample(charset, spots.bytes, spots.bytes.size()).text, spots.noise, language);
}

}  // namespace ucodec::detect
