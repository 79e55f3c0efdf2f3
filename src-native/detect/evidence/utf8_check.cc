#include "detect/evidence/utf8_check.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/evidence/decoding.h"

namespace ucodec::detect {
namespace {

constexpr size_t kSliceSize = 512;
constexpr size_t kLongSliceSize = 8192;
constexpr uint64_t kPlainlyUtf8 = 16;
constexpr uint64_t kPlainlyNotUtf8 = 48;
// A split pair is six bytes, each of them a fault.
constexpr size_t kPairSize = 6;

// The text is that of one slice. A narrow count lets the compiler keep one in each lane of a vector.
uint16_t countOutsideAscii(Text text) {
  uint16_t count = 0;
  for (const char16_t unit : text) count += unit >= 0x80;
  return count;
}

}  // namespace

void Utf8Check::write(std::string_view block) {
  static const Charset& utf8 = *charsetNamed("utf-8");
  const std::unique_ptr<Decoder> decoder = openDecoder(utf8);
  TextOutput output;
  for (size_t at = 0, size = 0; at < block.size(); at += size) {
    size = faults_ == 0 && characters_ >= kPlainlyUtf8 ? kLongSliceSize : kSliceSize;
    if (faults_ >= kPlainlyNotUtf8 + characters_ + javaFaults() && block.size() - at > kSliceSize) {
      at = block.size() - kSliceSize;
      pending_.clear();
    }
    if (pending_.empty()) at = findHigh(block, at);
    if (at == block.size()) break;
    const uint64_t faultsBefore = faults_;
    check(block.substr(at, size), *decoder, output);
    if (faults_ == faultsBefore || faultsBefore >= javaFaults() + kPairSize) continue;
    const size_t reach = std::min(at, kPairSize);
    countJavaForms(tail_ + std::string(block.substr(at - reach, reach)), block.substr(at, size));
  }
  tail_ = block.substr(block.size() - std::min(block.size(), kPairSize));
}

void Utf8Check::countJavaForms(std::string_view before, std::string_view slice) {
  uint64_t window = 0;
  for (const char byte : before) window = window << 8 | byteOf(byte);
  for (const char byte : slice) {
    window = window << 8 | byteOf(byte);
    splitPairs_ += (window & 0xFFF0C0FFF0C0) == 0xEDA080EDB080;
    longNuls_ += (window & 0xFFFF) == 0xC080;
  }
}

void Utf8Check::check(std::string_view slice, Decoder& decoder, TextOutput& output) {
  if (!pending_.empty()) slice = pending_.append(slice);
  for (;;) {
    output.endAt(output.data());
    const DecodeStep step = decoder.decode(spanOf(slice), output, OnFault::Stop, false);
    characters_ += countOutsideAscii(output.span());
    slice.remove_prefix(step.read);
    if (step.stop == Stop::InputEmpty) break;
    ++faults_;
  }
  pending_ = std::string(slice);
}

}  // namespace ucodec::detect
