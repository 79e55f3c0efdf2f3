#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repair/judging.h"

namespace ucodec::repair {

// A stretch of one line, from its first changed character to its last, and what it should be.
struct Patch {
  size_t start;
  size_t end;
  Explanation explanation;
};

struct Findings {
  // In order. The patched text has nothing more to patch.
  std::vector<Patch> patches;
  // How likely the least sure of the lines without a patch is to be sound.
  double confidenceInRest = 1;
};

// Looks for mojibake in a text, which has to outlive it. The result does not depend on how the work is divided.
class Search {
 public:
  Search(std::u16string_view text, Options options);
  Search(const Search&) = delete;

  // Works until it has looked at about `length` code units, and returns whether the search is over.
  bool advance(size_t length);

  Findings& findings() { return findings_; }

 private:
  // Each returns the length of the text that it looked at.
  size_t mendNextLine();
  size_t recheck();

  void patchLine();

  std::u16string_view text_;
  Options options_;
  Explainer explainer_;
  Judging judging_;
  // The first passage that has not gone into the findings.
  size_t next_ = 0;

  std::u16string_view line_;
  Explanation mended_;
  // A long line is cut in other places once it is mended, and has to be its own explanation there too.
  std::optional<Judging> rechecking_;
  int rechecks_ = 0;

  Findings findings_;
};

Findings findMojibake(std::u16string_view text, Options options);

}  // namespace ucodec::repair
