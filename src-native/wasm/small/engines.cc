// Stands in for codec/engine.cc, so that only the engines of the web's and iconv-lite's charsets are linked.
#include "codec/engines/engines.h"

#include <stdexcept>

namespace ucodec {
namespace {

struct Openers {
  Engine engine;
  std::unique_ptr<Decoder> (*decoder)(const Charset&);
  std::unique_ptr<Encoder> (*encoder)(const Charset&);
};

constexpr Openers kOpeners[] = {
    {Engine::Table, openTableDecoder, openTableEncoder},
    {Engine::Utf8, openUtf8Decoder, openUtf8Encoder},
    {Engine::Utf16, openUtf16Decoder, openUtf16Encoder},
    {Engine::Utf32, openUtf32Decoder, openUtf32Encoder},
    {Engine::Utf7, openUtf7Decoder, openUtf7Encoder},
    {Engine::Iso2022Jp, openIso2022JpDecoder, openIso2022JpEncoder},
    {Engine::Base64, openBase64Decoder, openBase64Encoder},
    {Engine::Hex, openHexDecoder, openHexEncoder},
};

const Openers& openersOf(const Charset& charset) {
  for (const Openers& openers : kOpeners) {
    if (openers.engine == charset.engine()) return openers;
  }
  throw std::logic_error("ucodec/small lacks this charset's engine");
}

}  // namespace

std::unique_ptr<Decoder> openDecoder(const Charset& charset) { return openersOf(charset).decoder(charset); }

std::unique_ptr<Encoder> openEncoder(const Charset& charset) { return openersOf(charset).encoder(charset); }

}  // namespace ucodec
