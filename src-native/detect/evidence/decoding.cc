#include "detect/evidence/decoding.h"

#include <functional>
#include <map>
#include <mutex>

#include "charsets/catalogue.h"
#include "codec/engine.h"
#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr char16_t kReplacement = u'\uFFFD';

// A search of the catalogue takes longer than a detection, so its answers are kept.
class NameCache {
 public:
  const Charset* find(std::string_view name) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (const auto known = answers_.find(name); known != answers_.end()) return known->second;
    if (answers_.size() == kCapacity) answers_.clear();
    return answers_.emplace(name, findCharset(Dialect::Default, name)).first->second;
  }

 private:
  // Inputs choose the names that they declare.
  static constexpr size_t kCapacity = 1024;

  std::mutex mutex_;
  std::map<std::string, const Charset*, std::less<>> answers_;
};

}  // namespace

const Charset* charsetNamed(std::string_view name) {
  static NameCache& cache = *new NameCache;
  return cache.find(name);
}

Decoded decodeSample(const Charset& charset, std::string_view bytes, size_t maxFaults) {
  const std::unique_ptr<Decoder> decoder = openDecoder(charset);
  TextOutput output;
  Decoded decoded;
  for (Bytes rest = spanOf(bytes); decoded.faults <= maxFaults; ++decoded.faults) {
    const DecodeStep step = decoder->decode(rest, output, OnFault::Stop, true);
    if (step.stop != Stop::Invalid) {
      decoded.endsInside = step.stop == Stop::Truncated;
      break;
    }
    char16_t* out = output.reserve(1);
    *out = kReplacement;
    output.endAt(out + 1);
    rest = rest.from(step.read);
  }
  decoded.text.assign(output.data(), output.data() + output.size());
  return decoded;
}

bool readByteTable(const Charset& charset, ByteTable& table) {
  if (charset.engine() != Engine::Table) return false;
  const std::unique_ptr<Decoder> decoder = openDecoder(charset);
  TextOutput output;
  for (size_t value = 0; value < table.size(); ++value) {
    const auto byte = static_cast<uint8_t>(value);
    const size_t start = output.size();
    decoder->reset();
    if (decoder->decode({&byte, 1}, output, OnFault::Stop, true).stop == Stop::Truncated) return false;
    table[value] = output.size() > start ? output.data()[start] : kReplacement;
  }
  return true;
}

}  // namespace ucodec::detect
