#pragma once

#include <string_view>
#include <vector>

#include "repair/explanation.h"
#include "repair/passages.h"

namespace ucodec::repair {

struct Judged {
  Passage passage;
  Explanation explanation;

  const Misreading* lastMisreading() const { return explanation.steps.empty() ? nullptr : explanation.steps[0]; }
};

// Explains the passages of a text one at a time. A passage that is too short to tell has most likely been through
// what the others have, so it is tried again with the misreading that prevails in its line, and then in the text.
class Judging {
 public:
  explicit Judging(std::u16string_view text);

  bool isDone() const { return stage_ == Stage::Done && retries_.empty(); }
  // Does one piece of the work, and returns the length of the text that it looked at.
  size_t step(Explainer& explainer);

  std::vector<Judged>& all() { return all_; }

 private:
  enum class Stage : uint8_t { Passages, Majority, Latin, Done };

  size_t explainNext(Explainer& explainer);
  // Queues the passages that differ from the misreading of `least` or more of these, and of half or more.
  void followMajority(size_t first, size_t last, size_t least);
  // One Latin charset read as another changes so little that no passage may show it alone. So a sample of them all is
  // judged as one line.
  size_t followSample(Explainer& explainer);

  std::vector<Judged> all_;
  size_t next_ = 0;
  size_t lineStart_ = 0;
  Stage stage_ = Stage::Passages;
  std::vector<size_t> retries_;
  const Misreading* prevailing_ = nullptr;
};

}  // namespace ucodec::repair
