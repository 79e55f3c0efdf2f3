#pragma once

#include <optional>
#include <string>

#include "repair/wire.h"

namespace ucodec::repair {

// A search that owns its text, so that it can go on between calls and on another thread.
class Job {
 public:
  // `options` are as `readOptions` takes them.
  Job(std::u16string_view text, std::string options) : text_(text), options_(std::move(options)) {}

  // As `Search::advance`. All the work is done here, from the building of tables to the writing of the answer.
  bool advance(size_t length) {
    if (!search_) search_.emplace(text_, readOptions(options_));
    if (!search_->advance(length)) return false;
    answer_ = writeFindings(search_->findings());
    return true;
  }

  // Empty until the search is over.
  const std::u16string& answer() const { return answer_; }

 private:
  std::u16string text_;
  std::string options_;
  std::optional<Search> search_;
  std::u16string answer_;
};

}  // namespace ucodec::repair
