// Reads and writes the integer that layout::Mode lays out.
#pragma once

#include "calls/generated/layout.h"
#include "charsets/catalogue.h"
#include "codec/reader.h"
#include "codec/writer.h"

namespace ucodec {

// The number that stands under `mask`.
constexpr uint32_t fieldOf(layout::Mode bits, layout::Mode mask) {
  const auto ones = static_cast<uint32_t>(mask);
  return (static_cast<uint32_t>(bits) & ones) / (ones & (~ones + 1));
}

class Mode {
 public:
  using Bits = layout::Mode;

  explicit Mode(uint32_t bits) : bits_(bits) {}

  size_t charset() const { return field(Bits::AnyCharset); }
  Policy policy() const { return static_cast<Policy>(field(Bits::AnyPolicy)); }
  bool asks() const { return policy() == Policy::Ask; }
  bool isLast() const { return field(Bits::Last); }
  bool resumes() const { return field(Bits::Resumes); }
  bool discards() const { return field(Bits::Discards); }

  void configure(ReadOptions& options) const {
    options = {};
    options.policy = policy();
    options.stripsBom = field(Bits::AnyBom);
  }

  void configure(WriteOptions& options) const {
    options = {policy(),
               nullptr,
               kRules[field(Bits::AnyRules)],
               static_cast<BomWriting>(field(Bits::AnyBom)),
               static_cast<uint8_t>(field(Bits::AnyLanguage)),
               field(Bits::Exact) != 0};
  }

  // The mode for the next chunk.
  uint32_t after(const ReadOptions& options, bool kept) const {
    return withState(kept) | times(Bits::StripsBom, options.stripsBom) | times(Bits::SawBom, options.sawBom);
  }

  uint32_t after(const WriteOptions& options, bool kept) const {
    return withState(kept) | times(Bits::BomBeforeText, static_cast<uint32_t>(options.bom));
  }

 private:
  // By the number under AnyRules.
  static constexpr Transliteration kRules[] = {Transliteration::None, Transliteration::Glibc,
                                               Transliteration::GlibcAndLibiconv, Transliteration::FormsGlibcAndLatin};

  static constexpr uint32_t times(Bits bits, uint32_t count = 1) { return static_cast<uint32_t>(bits) * count; }

  uint32_t field(Bits mask) const { return fieldOf(static_cast<Bits>(bits_), mask); }

  uint32_t withState(bool kept) const {
    const uint32_t state = times(Bits::AnyBom) | times(Bits::Last) | times(Bits::Resumes) | times(Bits::SawBom);
    return (bits_ & ~state) | times(Bits::Resumes, kept);
  }

  uint32_t bits_;
};

// The fields are cast to the core's enumerations, which have to count as the layout does.
template <typename Enumeration>
constexpr bool means(layout::Mode bits, layout::Mode mask, Enumeration value) {
  return fieldOf(bits, mask) == static_cast<uint32_t>(value);
}

static_assert(means(Mode::Bits::Replace, Mode::Bits::AnyPolicy, Policy::Replace));
static_assert(means(Mode::Bits::Fail, Mode::Bits::AnyPolicy, Policy::Fail));
static_assert(means(Mode::Bits::Skip, Mode::Bits::AnyPolicy, Policy::Skip));
static_assert(means(Mode::Bits::Ask, Mode::Bits::AnyPolicy, Policy::Ask));
static_assert(means(Mode::Bits::SkipWhole, Mode::Bits::AnyPolicy, Policy::SkipWhole));
static_assert(means(Mode::Bits::Html, Mode::Bits::AnyPolicy, Policy::Html));
static_assert(means(Mode::Bits::Escape, Mode::Bits::AnyPolicy, Policy::Escape));
static_assert(means(Mode::Bits::BomBeforeText, Mode::Bits::AnyBom, BomWriting::BeforeText));
static_assert(means(Mode::Bits::BomAlways, Mode::Bits::AnyBom, BomWriting::Always));
static_assert(means(Mode::Bits::GlibcRules, Mode::Bits::AnyRules, Transliteration::Glibc));
static_assert(means(Mode::Bits::GlibcAndLibiconvRules, Mode::Bits::AnyRules, Transliteration::GlibcAndLibiconv));
static_assert(means(Mode::Bits::AnyLanguage, Mode::Bits::AnyLanguage, kLastTransliterationLanguage));

}  // namespace ucodec
