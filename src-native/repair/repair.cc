#include "repair/repair.h"

#include <algorithm>
#include <map>

#include "repair/passages.h"

namespace ucodec::repair {
namespace {

// A bound on how often a long line is cut and judged afresh. The first time finds nothing, as a rule.
constexpr int kMostRechecks = 8;

struct Judged {
  Passage passage;
  Explanation explanation;

  const Misreading* lastMisreading() const { return explanation.steps.empty() ? nullptr : explanation.steps[0]; }
};

struct MendedLine {
  std::u16string_view line;
  Explanation explanation;
  bool wasCut;
};

size_t offsetIn(std::u16string_view whole, std::u16string_view part) { return part.data() - whole.data(); }

// Where the passages of one line end.
template <typename Iterator>
Iterator endOfLine(Iterator first, Iterator last) {
  const char16_t* line = first->passage.line.data();
  return std::find_if(first, last, [line](const Judged& judged) { return judged.passage.line.data() != line; });
}

// A passage that is too short to tell has most likely been through what the others have. That is the misreading of
// `least` or more of them, and of half or more.
void followMajority(std::vector<Judged>::iterator first, std::vector<Judged>::iterator last, ptrdiff_t least,
                    Explainer& explainer) {
  if (last - first < 2) return;
  std::map<const Misreading*, ptrdiff_t> counts;
  for (auto judged = first; judged != last; ++judged) ++counts[judged->lastMisreading()];
  const auto isRarer = [](const auto& one, const auto& other) {
    return std::pair(one.second, one.first != nullptr) < std::pair(other.second, other.first != nullptr);
  };
  const auto [prevailing, count] = *std::max_element(counts.begin(), counts.end(), isRarer);
  if (prevailing == nullptr || count < least || count * 2 < last - first) return;
  for (auto judged = first; judged != last; ++judged) {
    if (judged->lastMisreading() == prevailing) continue;
    Explanation second = explainer.explain(judged->passage.text, prevailing);
    if (!second.steps.empty()) judged->explanation = std::move(second);
  }
}

std::vector<Judged> judge(std::u16string_view text, Explainer& explainer) {
  std::vector<Judged> all;
  for (const Passage& passage : passagesOf(text)) all.push_back({passage, explainer.explain(passage.text, nullptr)});
  for (auto first = all.begin(), last = first; first != all.end(); first = last) {
    last = endOfLine(first, all.end());
    followMajority(first, last, 1, explainer);
    if (first == all.begin() && last == all.end()) return all;
  }
  followMajority(all.begin(), all.end(), 2, explainer);
  return all;
}

void mergeSteps(Steps& merged, const Steps& more) {
  for (auto step = more.begin(); step != more.end(); ++step) {
    const auto needed = std::count(more.begin(), step + 1, *step);
    if (std::count(merged.begin(), merged.end(), *step) < needed) merged.push_back(*step);
  }
}

// The lines that change, each put together from its passages.
std::vector<MendedLine> mendLines(const std::vector<Judged>& all) {
  std::vector<MendedLine> lines;
  for (auto next = all.begin(); next != all.end();) {
    const std::u16string_view line = next->passage.line;
    MendedLine mended{line, {}, next->passage.text.size() < line.size()};
    Explanation& whole = mended.explanation;
    size_t done = 0;
    for (const auto last = endOfLine(next, all.end()); next != last; ++next) {
      if (!next->lastMisreading()) continue;
      const size_t start = offsetIn(line, next->passage.text);
      whole.text.append(line.substr(done, start - done)).append(next->explanation.text);
      done = start + next->passage.text.size();
      mergeSteps(whole.steps, next->explanation.steps);
      whole.confidence = std::min(whole.confidence, next->explanation.confidence);
    }
    if (whole.steps.empty()) continue;
    whole.text.append(line.substr(done));
    lines.push_back(std::move(mended));
  }
  return lines;
}

// A mended line is cut in other places than before, and has to be its own explanation there too.
void recheck(Explanation& whole, Explainer& explainer) {
  for (int count = 0; count < kMostRechecks; ++count) {
    std::vector<MendedLine> again = mendLines(judge(whole.text, explainer));
    if (again.empty()) return;
    Explanation& further = again[0].explanation;
    whole.text = std::move(further.text);
    mergeSteps(whole.steps, further.steps);
    whole.confidence = std::min(whole.confidence, further.confidence);
  }
}

// Leaves out what is the same at each end, short of half a surrogate pair.
Patch patchOf(size_t start, std::u16string_view line, Explanation explanation) {
  std::u16string& mended = explanation.text;
  const auto isTrail = [](char16_t unit) { return (unit & 0xFC00) == 0xDC00; };
  size_t head = std::mismatch(mended.begin(), mended.end(), line.begin(), line.end()).first - mended.begin();
  if (head > 0 && isTrail(mended[head])) --head;
  const size_t room = std::min(mended.size(), line.size()) - head;
  size_t tail = std::mismatch(mended.rbegin(), mended.rbegin() + room, line.rbegin()).first - mended.rbegin();
  if (tail > 0 && isTrail(mended[mended.size() - tail])) --tail;
  mended = mended.substr(head, mended.size() - head - tail);
  return {start + head, start + line.size() - tail, std::move(explanation)};
}

}  // namespace

Findings findMojibake(std::u16string_view text, const Suspects& suspects) {
  Explainer explainer(suspects);
  const std::vector<Judged> all = judge(text, explainer);
  Findings findings;
  for (auto& [line, explanation, wasCut] : mendLines(all)) {
    if (wasCut) recheck(explanation, explainer);
    mergeSteps(findings.steps, explanation.steps);
    findings.confidence = std::min(findings.confidence, explanation.confidence);
    findings.patches.push_back(patchOf(offsetIn(text, line), line, std::move(explanation)));
  }
  if (findings.patches.empty()) {
    for (const Judged& judged : all) findings.confidence = std::min(findings.confidence, judged.explanation.confidence);
  }
  return findings;
}

}  // namespace ucodec::repair
