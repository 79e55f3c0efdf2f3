#include "codec/engines/engines.h"

namespace ucodec {
namespace {

struct Openers {
  std::unique_ptr<Decoder> (*decoder)(const Charset&);
  std::unique_ptr<Encoder> (*encoder)(const Charset&);
};

// In the order of Engine.
constexpr Openers kOpeners[] = {
    {openTableDecoder, openTableEncoder},
    {openShiftedDecoder, openShiftedEncoder},
    {openUtf8Decoder, openUtf8Encoder},
    {openUtf16Decoder, openUtf16Encoder},
    {openUtf32Decoder, openUtf32Encoder},
    {openUtf7Decoder, openUtf7Encoder},
    {openIso2022JpDecoder, openIso2022JpEncoder},
    {openIso2022Decoder, openIso2022Encoder},
    {openHzDecoder, openHzEncoder},
    {openEscapesDecoder, openEscapesEncoder},
    {openBase64Decoder, openBase64Encoder},
    {openHexDecoder, openHexEncoder},
    {openIcuDecoder, openIcuEncoder},
    {openUtf8MacDecoder, openUtf8MacEncoder},
    {openMarc8Decoder, openMarc8Encoder},
    {openTsciiDecoder, openTsciiEncoder},
    {openDicomDecoder, openDicomEncoder},
    {openDvbDecoder, openDvbEncoder},
};

const Openers& openersOf(const Charset& charset) { return kOpeners[static_cast<size_t>(charset.engine())]; }

}  // namespace

std::unique_ptr<Decoder> openDecoder(const Charset& charset) { return openersOf(charset).decoder(charset); }

std::unique_ptr<Encoder> openEncoder(const Charset& charset) { return openersOf(charset).encoder(charset); }

}  // namespace ucodec
