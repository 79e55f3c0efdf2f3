// Each pair is defined in the file of its engine's name.
#pragma once

#include "codec/engine.h"

namespace ucodec {

std::unique_ptr<Decoder> openTableDecoder(const Charset& charset);
std::unique_ptr<Encoder> openTableEncoder(const Charset& charset);

std::unique_ptr<Decoder> openShiftedDecoder(const Charset& charset);
std::unique_ptr<Encoder> openShiftedEncoder(const Charset& charset);

std::unique_ptr<Decoder> openUtf8Decoder(const Charset& charset);
std::unique_ptr<Encoder> openUtf8Encoder(const Charset& charset);

std::unique_ptr<Decoder> openUtf16Decoder(const Charset& charset);
std::unique_ptr<Encoder> openUtf16Encoder(const Charset& charset);

std::unique_ptr<Decoder> openUtf32Decoder(const Charset& charset);
std::unique_ptr<Encoder> openUtf32Encoder(const Charset& charset);

std::unique_ptr<Decoder> openUtf7Decoder(const Charset& charset);
std::unique_ptr<Encoder> openUtf7Encoder(const Charset& charset);

std::unique_ptr<Decoder> openIso2022JpDecoder(const Charset& charset);
std::unique_ptr<Encoder> openIso2022JpEncoder(const Charset& charset);

std::unique_ptr<Decoder> openIso2022Decoder(const Charset& charset);
std::unique_ptr<Encoder> openIso2022Encoder(const Charset& charset);

std::unique_ptr<Decoder> openHzDecoder(const Charset& charset);
std::unique_ptr<Encoder> openHzEncoder(const Charset& charset);

std::unique_ptr<Decoder> openEscapesDecoder(const Charset& charset);
std::unique_ptr<Encoder> openEscapesEncoder(const Charset& charset);

std::unique_ptr<Decoder> openBase64Decoder(const Charset& charset);
std::unique_ptr<Encoder> openBase64Encoder(const Charset& charset);

std::unique_ptr<Decoder> openHexDecoder(const Charset& charset);
std::unique_ptr<Encoder> openHexEncoder(const Charset& charset);

std::unique_ptr<Decoder> openIcuDecoder(const Charset& charset);
std::unique_ptr<Encoder> openIcuEncoder(const Charset& charset);

std::unique_ptr<Decoder> openUtf8MacDecoder(const Charset& charset);
std::unique_ptr<Encoder> openUtf8MacEncoder(const Charset& charset);

std::unique_ptr<Decoder> openMarc8Decoder(const Charset& charset);
std::unique_ptr<Encoder> openMarc8Encoder(const Charset& charset);

std::unique_ptr<Decoder> openTsciiDecoder(const Charset& charset);
std::unique_ptr<Encoder> openTsciiEncoder(const Charset& charset);

std::unique_ptr<Decoder> openDicomDecoder(const Charset& charset);
std::unique_ptr<Encoder> openDicomEncoder(const Charset& charset);

std::unique_ptr<Decoder> openDvbDecoder(const Charset& charset);
std::unique_ptr<Encoder> openDvbEncoder(const Charset& charset);

}  // namespace ucodec
