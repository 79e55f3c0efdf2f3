#include "detect/evidence/utf8_check.h"

#include <algorithm>

#include "detect/evidence/bytes.h"
#include "detect/evidence/decoding.h"

namespace ucodec::detect {
namespace {

constexpr size_t kSliceSize = 512;
constexpr uint64_t kPlainlyNotUtf8 = 128;

}  // namespace

void Utf8Check::write(std::string_view block) {
  TextOutput output;
  for (size_t at = 0; at < block.size(); at += kSliceSize) {
    if (faults_ >= kPlainlyNotUtf8 + characters_ && block.size() - at > kSliceSize) {
      at = block.size() - kSliceSize;
      pending_.clear();
    }
    if (pending_.empty()) at = findHigh(block, at);
    if (at < block.size()) check(block.substr(at, kSliceSize), output);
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
