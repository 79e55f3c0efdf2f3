// UTF-8 as macOS writes file names: decomposed. It composes when read.
#include "charsets/normalization.h"
#include "codec/engines/engines.h"
#include "codec/engines/utf8.h"

namespace ucodec {
namespace {

// Apple leaves the symbols alone, and keeps to Unicode 3.2, which had no Balinese.
bool isKeptWhole(char32_t codePoint) { return codePoint - 0x2000 < 0x1000 || codePoint - 0x1B00 < 0x80; }

class Utf8MacDecoder final : public DecoderLoop<Utf8MacDecoder> {
 public:
  explicit Utf8MacDecoder(const Charset& charset) : utf8_(charset) {}

  // A mark may follow the last letter of the run.
  Run run(Bytes in, char16_t* out) {
    const size_t length = kernels_->asciiLength(in.data, in.size);
    return length > 1 ? utf8_.run(in.upTo(length - 1), out) : Run{};
  }

  Item next(Bytes in, char16_t*& out, bool last) {
    Cluster cluster;
    size_t length = 0;
    while (cluster.size() < kLongestCluster) {
      char16_t units[2] = {}, *end = units;
      const Item item = length < in.size ? utf8_.next(in.from(length), end, last) : kUnfinished;
      if (item.kind != Item::Read && (cluster.empty() || (item.kind == Item::Unfinished && !last))) return item;
      const char32_t codePoint = codePointAt(units, end);
      if (item.kind != Item::Read || (!cluster.empty() && !forms_->joins(codePoint))) break;
      cluster.push_back(codePoint);
      length += item.length;
      if (!forms_->isOpen(codePoint)) break;
    }
    for (const char32_t codePoint : forms_->composed(cluster, isKeptWhole)) writeUnits(codePoint, out);
    return took(length);
  }

 private:
  Utf8Decoder utf8_;
  const Normalization* forms_ = &normalization();
};

class Utf8MacEncoder final : public EncoderLoop<Utf8MacEncoder> {
 public:
  static constexpr size_t kBytesPerUnit = 9;

  explicit Utf8MacEncoder(const Charset& charset) : utf8_(charset) {}

  // Marks are put in order, so a cluster is written whole.
  Put put(char32_t codePoint, Lookahead& ahead, uint8_t*& out) {
    if (!forms_->isMark(codePoint) && !forms_->partsOf(codePoint)) return utf8_.put(codePoint, ahead, out);
    Cluster cluster = {codePoint};
    for (; cluster.size() < kLongestCluster; ahead.take()) {
      if (ahead.isUnknown()) return Put::NeedsMore;
      if (!forms_->isMark(ahead.peek())) break;
      cluster.push_back(ahead.peek());
    }
    for (const char32_t part : forms_->decomposed(cluster, isKeptWhole)) utf8_.put(part, ahead, out);
    return Put::Done;
  }

 private:
  Utf8Encoder utf8_;
  const Normalization* forms_ = &normalization();
};

}  // namespace

std::unique_ptr<Decoder> openUtf8MacDecoder(const Charset& charset) {
  return std::make_unique<Utf8MacDecoder>(charset);
}

std::unique_ptr<Encoder> openUtf8MacEncoder(const Charset& charset) {
  return std::make_unique<Utf8MacEncoder>(charset);
}

}  // namespace ucodec
