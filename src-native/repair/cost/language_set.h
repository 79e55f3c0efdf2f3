#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "detect/model/cost.h"

namespace ucodec::repair {

// Some of the detector's languages. The lists are in step.
struct LanguageSet {
  // The languages with one of `tags`, which stand between spaces. No tags mean all of them.
  explicit LanguageSet(std::string_view tags = {});

  // Into `detect::languages()`.
  std::vector<uint16_t> indexes;
  std::vector<detect::Cost> priors;
  // Whether a word with accents has to be in one of them, and cannot be a loan word or in an unknown language.
  bool isClosed = false;
  bool isAll = false;
};

const LanguageSet& allLanguages();

}  // namespace ucodec::repair
