#include "detect/evidence/decoding.h"

#include <functional>
#include <map>
#include <mutex>

#include "charsets/catalogue.h"
#include "charsets/normalization.h"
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

// Joins each mark to the letter before it, where Unicode has one character for the two.
std::u16string composed(const std::u16string& text) {
  std::u16string result;
  for (const char16_t unit : text) {
    if (!result.empty() && normalization().isMark(unit)) {
      const Cluster whole = normalization().composed({result.back(), unit});
      result.pop_back();
      for (const char32_t part : whole) result.push_back(static_cast<char16_t>(part));
    } else {
      result.push_back(unit);
    }
  }
  return result;
}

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
  // The models know composed letters, and these charsets have every accent apart.
  if (charset.engine() == Engine::Marc8) decoded.text = composed(decoded.text);
  return decoded;
}

bool readByteTable(const Charset& charset, ByteTable& table) {
  if (charset.engine() != Engine::Table) return false;
  const DecodeTable& source = charset.decodeTable();
  if (source.shape().hasLeads) return false;
  for (uint32_t byte = 0; byte < table.size(); ++byte) {
    const std::optional<Meaning> meaning = source.map().find(makeCode(byte, 1));
    table[byte] = meaning && meaning->first <= 0xFFFF ? static_cast<char16_t>(meaning->first) : kReplacement;
  }
  return true;
}

}  // namespace ucodec::detect
