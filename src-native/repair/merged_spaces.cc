#include "repair/merged_spaces.h"

#include <algorithm>
#include <string>

namespace ucodec::repair {
namespace {

constexpr Cost kMergedSpaces = bits(4);
// Of the text on each side that tells the language, and of the longest word that is tried.
constexpr size_t kContextLength = 32;

// Whether the text starts with an elided word, such as "l'" or "qu'", which the models take for a part of the next.
bool startsWithElision(std::u16string_view text) {
  const size_t length = std::find_if_not(text.begin(), text.end(), isAsciiLetter) - text.begin();
  return length >= 1 && length <= 2 && length + 1 < text.size() && (text[length] == u'\'' || text[length] == u'\u2019');
}

void part(std::u16string& word, std::u16string_view before, std::u16string_view after, TextCost& costs) {
  const auto costOf = [&](const std::u16string& text) {
    return costs.of(std::u16string(before).append(text).append(after));
  };
  for (size_t at = 1; at < word.size(); ++at) {
    if (word[at - 1] != u'\u00E0') continue;
    std::u16string parted = std::u16string(word).insert(at, 1, u' ');
    if (startsWithElision(word.substr(at).append(after)) || costOf(parted) + kMergedSpaces < costOf(word))
      word = std::move(parted);
  }
}

}  // namespace

void partMergedWords(std::u16string_view line, std::vector<RereadWord>& words, TextCost& costs) {
  const auto mayBeMerged = [](const RereadWord& word) {
    return word.lostSpaces > 0 && word.text == word.judged && word.text.size() <= kContextLength &&
           word.text.find(u'\u00E0') < word.text.size() - 1;
  };
  if (std::none_of(words.begin(), words.end(), mayBeMerged)) return;
  std::u16string whole;
  std::vector<size_t> starts;
  size_t done = 0;
  for (const RereadWord& word : words) {
    starts.push_back(whole.append(line.substr(done, word.start - done)).size());
    whole += word.judged;
    done = word.end;
  }
  const std::u16string_view reread = whole.append(line.substr(done));
  for (size_t index = 0; index < words.size(); ++index) {
    RereadWord& word = words[index];
    // Two spaces together nearby show that none were merged.
    const size_t from = word.start - std::min(word.start, kContextLength);
    if (!mayBeMerged(word) || line.substr(from, word.end - from + kContextLength).find(u"  ") != line.npos) continue;
    const size_t start = starts[index], length = std::min(start, kContextLength);
    part(word.text, reread.substr(start - length, length), reread.substr(start + word.text.size(), kContextLength),
         costs);
    word.judged = word.text;
  }
}

}  // namespace ucodec::repair
