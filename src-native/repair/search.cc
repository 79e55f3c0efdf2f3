#include "repair/search.h"

#include <algorithm>

namespace ucodec::repair {
namespace {

// A bound on how often a long line is cut and judged afresh. The first time finds nothing, as a rule.
constexpr int kMostRechecks = 8;

using Passages = std::vector<Judged>::const_iterator;

size_t offsetIn(std::u16string_view whole, std::u16string_view part) { return part.data() - whole.data(); }

void mergeSteps(Steps& merged, const Steps& more) {
  for (auto step = more.begin(); step != more.end(); ++step) {
    const auto needed = std::count(more.begin(), step + 1, *step);
    if (std::count(merged.begin(), merged.end(), *step) < needed) merged.push_back(*step);
  }
}

// Puts `line` together from its passages as the text of `whole`, unless none of them changes.
bool join(std::u16string_view line, Passages first, Passages last, Explanation& whole) {
  std::u16string text;
  size_t done = 0;
  for (; first != last; ++first) {
    if (!first->lastMisreading()) continue;
    const size_t start = offsetIn(line, first->passage.text);
    text.append(line.substr(done, start - done)).append(first->explanation.text);
    done = start + first->passage.text.size();
    mergeSteps(whole.steps, first->explanation.steps);
    whole.confidence = std::min(whole.confidence, first->explanation.confidence);
  }
  if (done == 0) return false;
  whole.text = std::move(text.append(line.substr(done)));
  return true;
}

}  // namespace

Search::Search(std::u16string_view text, Options options)
    : text_(text), options_(std::move(options)), explainer_(options_), judging_(text) {}

bool Search::advance(size_t length) {
  for (size_t done = 0; done < length;) {
    if (!judging_.isDone()) {
      done += judging_.step(explainer_);
    } else if (rechecking_) {
      done += recheck();
    } else if (next_ < judging_.all().size()) {
      done += mendNextLine();
    } else {
      return true;
    }
  }
  return false;
}

size_t Search::mendNextLine() {
  const std::vector<Judged>& all = judging_.all();
  const Passages first = all.begin() + next_;
  const Passages last =
      std::find_if_not(first, all.end(), [first](const Judged& it) { return it.passage.isInLineOf(first->passage); });
  next_ = last - all.begin();
  line_ = first->passage.line;
  mended_ = {};
  rechecks_ = 0;
  if (!join(line_, first, last, mended_)) {
    for (Passages judged = first; judged != last; ++judged)
      findings_.confidenceInRest = std::min(findings_.confidenceInRest, judged->explanation.confidence);
  } else if (first->passage.text.size() < line_.size()) {
    rechecking_.emplace(mended_.text);
  } else {
    patchLine();
  }
  return last - first;
}

size_t Search::recheck() {
  if (!rechecking_->isDone()) return rechecking_->step(explainer_);
  const std::vector<Judged>& all = rechecking_->all();
  if (join(mended_.text, all.begin(), all.end(), mended_) && ++rechecks_ < kMostRechecks) {
    rechecking_.emplace(mended_.text);
  } else {
    rechecking_.reset();
    patchLine();
  }
  return 0;
}

// Leaves out what is the same at each end, short of half a surrogate pair.
void Search::patchLine() {
  std::u16string& text = mended_.text;
  const auto isTrail = [](char16_t unit) { return (unit & 0xFC00) == 0xDC00; };
  size_t head = std::mismatch(text.begin(), text.end(), line_.begin(), line_.end()).first - text.begin();
  if (head > 0 && isTrail(text[head])) --head;
  const size_t room = std::min(text.size(), line_.size()) - head;
  size_t tail = std::mismatch(text.rbegin(), text.rbegin() + room, line_.rbegin()).first - text.rbegin();
  if (tail > 0 && isTrail(text[text.size() - tail])) --tail;
  text = text.substr(head, text.size() - head - tail);
  const size_t start = offsetIn(text_, line_);
  findings_.patches.push_back({start + head, start + line_.size() - tail, std::move(mended_)});
}

Findings findMojibake(std::u16string_view text, Options options) {
  Search search(text, std::move(options));
  search.advance(SIZE_MAX);
  return std::move(search.findings());
}

}  // namespace ucodec::repair
