#include "repair/judging.h"

#include <algorithm>
#include <map>

namespace ucodec::repair {

Judging::Judging(std::u16string_view text) {
  for (const Passage& passage : passagesOf(text)) all_.push_back({passage, {}});
  hasComparedLines_ = all_.empty() || all_.front().passage.isInLineOf(all_.back().passage);
}

size_t Judging::step(Explainer& explainer) {
  if (!retries_.empty()) {
    Judged& judged = all_[retries_.back()];
    retries_.pop_back();
    Explanation second = explainer.explain(judged.passage.text, prevailing_);
    if (!second.steps.empty()) judged.explanation = std::move(second);
    return judged.passage.text.size();
  }
  if (next_ == all_.size()) {
    followMajority(0, all_.size(), 2);
    hasComparedLines_ = true;
    return 0;
  }
  Judged& judged = all_[next_++];
  judged.explanation = explainer.explain(judged.passage.text, nullptr);
  if (next_ == all_.size() || !all_[next_].passage.isInLineOf(judged.passage)) {
    followMajority(lineStart_, next_, 1);
    lineStart_ = next_;
  }
  return judged.passage.text.size();
}

void Judging::followMajority(size_t first, size_t last, size_t least) {
  if (last - first < 2) return;
  std::map<const Misreading*, size_t> counts;
  for (size_t index = first; index < last; ++index) {
    if (const Misreading* misreading = all_[index].lastMisreading()) ++counts[misreading];
  }
  if (counts.empty()) return;
  const auto isRarer = [](const auto& one, const auto& other) { return one.second < other.second; };
  const auto [prevailing, count] = *std::max_element(counts.begin(), counts.end(), isRarer);
  if (count < least || count * 2 < last - first) return;
  prevailing_ = prevailing;
  for (size_t index = first; index < last; ++index) {
    if (all_[index].lastMisreading() != prevailing) retries_.push_back(index);
  }
}

}  // namespace ucodec::repair
