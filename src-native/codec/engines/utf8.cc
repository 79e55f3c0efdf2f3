#include "codec/engines/utf8.h"

#include "codec/engines/engines.h"

namespace ucodec {

std::unique_ptr<Decoder> openUtf8Decoder(const Charset& charset) { return std::make_unique<Utf8Decoder>(charset); }

std::unique_ptr<Encoder> openUtf8Encoder(const Charset& charset) { return std::make_unique<Utf8Encoder>(charset); }

}  // namespace ucodec
