#include "repair/judging.h"

#include <algorithm>
#include <map>

namespace ucodec::repair {
namespace {

constexpr size_t kSampledPassages = 32;
// The sample of each starts this far before its first character outside ASCII.
constexpr size_t kSampledBefore = 16;
constexpr size_t kSampledLength = 64;

}  // namespace

Judging::Judging(std::u16string_view text) {
  for (const Passage& passage : passagesOf(text)) all_.push_back({passage, {}});
  if (all_.empty()) stage_ = Stage::Done;
}

size_t Judging::step(Explainer& explainer) {
  if (!retries_.empty()) {
    Judged& judged = all_[retries_.back()];
    retries_.pop_back();
    Explanation second = explainer.explain(judged.passage.text, prevailing_);
    if (!second.steps.empty()) judged.explanation = std::move(second);
    return judged.passage.text.size();
  }
  if (stage_ == Stage::Passages) return explainNext(explainer);
  if (stage_ == Stage::Latin) {
    stage_ = Stage::Done;
    return followSample(explainer);
  }
  stage_ = Stage::Latin;
  if (!all_.front().passage.isInLineOf(all_.back().passage)) followMajority(0, all_.size(), 2);
  return 0;
}

size_t Judging::explainNext(Explainer& explainer) {
  Judged& judged = all_[next_++];
  judged.explanation = explainer.explain(judged.passage.text, nullptr);
  if (next_ == all_.size() || !all_[next_].passage.isInLineOf(judged.passage)) {
    followMajority(lineStart_, next_, 1);
    lineStart_ = next_;
  }
  if (next_ == all_.size()) stage_ = next_ > 1 ? Stage::Majority : Stage::Done;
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
  if (prevailing->isLatin() || count < least || count * 2 < last - first) return;
  prevailing_ = prevailing;
  for (size_t index = first; index < last; ++index) {
    if (all_[index].lastMisreading() != prevailing) retries_.push_back(index);
  }
}

size_t Judging::followSample(Explainer& explainer) {
  const size_t count = std::min(all_.size(), kSampledPassages);
  std::u16string sample;
  for (size_t turn = 0; turn < count; ++turn) {
    const auto& [passage, explanation] = all_[uint64_t{turn} * all_.size() / count];
    std::u16string_view text = explanation.steps.empty() ? passage.text : explanation.text;
    if (!explanation.beforeLatin.empty()) text = explanation.beforeLatin;
    const size_t first =
        std::find_if(text.begin(), text.end(), [](char16_t unit) { return unit >= 0x80; }) - text.begin();
    // A word that comes again says nothing new.
    const std::u16string_view core = text.substr(first - std::min<size_t>(first, 1), 3);
    if (sample.find(core) == sample.npos)
      sample.append(text.substr(first - std::min(first, kSampledBefore), kSampledLength)) += u' ';
  }
  prevailing_ = explainer.latinMisreadingOf(sample);
  for (size_t index = 0; index < all_.size() && prevailing_ != nullptr; ++index) {
    const Explanation& explanation = all_[index].explanation;
    const bool isSettled =
        !explanation.steps.empty() && explanation.steps.back() == prevailing_ && explanation.confidence >= kSurest;
    if (!isSettled) retries_.push_back(index);
  }
  return sample.size();
}

}  // namespace ucodec::repair
