#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "codec/engine.h"
#include "detect/model/languages.h"
#include "detect/model/letters.h"

namespace ucodec::detect {

// A quick look at how ill a text suits a language in a charset, to choose the lines that are worth scoring.
class Oddness {
 public:
  // `tag` is that of one of `languages()`.
  Oddness(const Charset& charset, std::string_view tag);

  // Below zero for ordinary text, and the further from zero the longer it is.
  Cost of(std::string_view bytes);

 private:
  Cost ofLetters(Text text, const AlphabeticModel& model) const;
  Cost ofIdeographs(Text text) const;

  const Letters& letters_ = Letters::get();
  const std::unique_ptr<Decoder> decoder_;
  TextOutput text_;
  // A model for each spelling of the language. They are all of one kind.
  std::vector<const AlphabeticModel*> alphabetic_;
  std::vector<const IdeographicModel*> ideographic_;
};

}  // namespace ucodec::detect
