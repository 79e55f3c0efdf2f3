#include "detect/evidence/utf8_check.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/evidence/decoding.h"

namespace ucodec::detect {
namespace {

constexpr size_t kSliceSize = 512;
constexpr uint64_t kPlainlyNotUtf8 = 48;
// A split pair is six bytes, each of them a fault.
constexpr size_t kPairSize = 6;

}  // namespace

void Utf8Check::write(std::string_view block) {
  TextOutput output;
  for (size_t at = 0; at < block.size(); at += kSliceSize) {
    if (faults_ >= kPlainlyNotUtf8 + characters_ + javaFaults() && block.size() - at > kSliceSize) {
      at = block.size() - kSliceSize;
      pending_.clear();
    }
    if (pending_.empty()) at = findHigh(block, at);
    if (at == block.size()) break;
    const uint64_t faultsBefore = faults_;
    check(block.substr(at, kSliceSize), output);
    if (faults_ == faultsBefore || faultsBefore >= javaFaults() + kPairSize) continue;
    const size_t reach = std::min(at, kPairSize);
    countJavaForms(tail_ + std::string(block.substr(at - reach, reach)), block.substr(at, kSliceSize));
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

void Utf8Check::check(std::string_view slice, TextOutput& output) {
  static const Charset& utf8 = *charsetNamed("utf-8");
  if (!decoder_) decoder_ = openDecoder(utf8);
  if (!pending_.empty()) slice = pending_.append(slice);
  for (;;) {
    output.endAt(output.data());
    const DecodeStep step = decoder_->decode(spanOf(slice), output, OnFault::Stop, false);
    extendRun(std::count_if(output.data(), output.data() + output.size(), [](char16_t unit) { return unit >= 0x80; }));
    slice.remove_prefix(step.read);
    if (step.stop == Stop::InputEmpty) break;
    ++faults_;
    run_ = 0;
  }
  pending_ = std::string(slice);
}

void Utf8Check::extendRun(uint64_t characters) {
  characters_ += characters;
  run_ += characters;
  longestRun_ = std::max(longestRun_, run_);
}

}  // namespace ucodec::detect
