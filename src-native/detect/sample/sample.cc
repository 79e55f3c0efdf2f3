#include "detect/sample/sample.h"

#include <algorithm>
#include <array>
#include <bitset>

#include "detect/evidence/bytes.h"

namespace ucodec::detect {
namespace {

constexpr size_t kWordsSize = 448;
constexpr size_t kMaxAsciiRun = 14;
// More of the same byte adds no evidence, only false certainty.
constexpr uint16_t kEnoughOfOneByte = 8;

constexpr size_t kRareMargin = 8;
// Each byte value gets one word, and up to this many while the rare words are below this size.
constexpr uint16_t kEnoughOfRareByte = 3;
constexpr size_t kRareWordsSize = 256;

constexpr char kEbcdicSpace = 0x40;

constexpr bool isWordByte(char byte) { return byteOf(byte) > 0x40; }

// The end of the word that has a high byte at `at`, past the byte that ends it. After a high byte, one from
// 0x30 up may be the rest of a character.
size_t wordEnd(std::string_view bytes, size_t at) {
  const size_t limit = std::min(bytes.size(), at + kWordsSize);
  for (size_t asciiRun = 0; at < limit;) {
    const char byte = bytes[at++];
    asciiRun = isHigh(byte) ? 0 : asciiRun + 1;
    if (byteOf(byte) < 0x30 || (asciiRun > 1 && !isWordByte(byte)) || asciiRun > kMaxAsciiRun) break;
  }
  return at;
}

// The start of the word that has a byte at `at`, with the byte before it, but not before `floor`.
size_t wordStart(std::string_view bytes, size_t at, size_t floor) {
  while (at > floor) {
    if (!isWordByte(bytes[--at])) break;
  }
  return at;
}

std::string_view wordAround(std::string_view bytes, size_t at) {
  const size_t start = wordStart(bytes, at, at - std::min(at, kRareMargin));
  const size_t limit = std::min(bytes.size(), at + kRareMargin);
  size_t end = at + 1;
  while (end < limit) {
    if (!isWordByte(bytes[end++])) break;
  }
  return bytes.substr(start, end - start);
}

// The part of a word that its high bytes are judged by. Inflections that share it are the same evidence.
std::string_view stemOf(std::string_view word) {
  const size_t first = findHigh(word, 0);
  const auto after = static_cast<size_t>(std::find_if(word.rbegin(), word.rend(), isHigh).base() - word.begin());
  return word.substr(0, after + 1).substr(first - std::min<size_t>(first, 2));
}

class Sampler {
 public:
  Sample sample;

  // Returns what it did not look at.
  std::string_view takeWords(std::string_view excerpts) {
    const auto isWanted = [this](char byte) { return isHigh(byte) && counts_[byteOf(byte)] < kEnoughOfOneByte; };
    size_t end = 0;
    for (size_t takenEnd = 0; sample.words.size() < kWordsSize;) {
      const size_t high = findHigh(excerpts, end);
      if (high == excerpts.size()) return {};
      // The byte that ended the last word is this one's context, unless the sample has it already.
      const size_t floor = std::max(end == takenEnd ? end : end - 1, high - std::min(high, kMaxAsciiRun));
      const size_t start = wordStart(excerpts, high, floor);
      end = std::min(wordEnd(excerpts, high), start + kWordsSize - sample.words.size());
      const std::string_view word = excerpts.substr(start, end - start);
      // A word that was cut to fit is the last one.
      const bool fills = sample.words.size() + word.size() == kWordsSize;
      if (!fills && !(std::any_of(word.begin(), word.end(), isWanted) && isNew(stemOf(word)))) continue;
      append(word, sample.words);
      takenEnd = end;
    }
    return excerpts.substr(end);
  }

  // EBCDIC has letters below 0x80 too, so all of it counts, less the padding.
  std::string_view takeAll(std::string_view head) {
    size_t at = 0;
    for (; at < head.size() && sample.words.size() < kWordsSize; ++at) {
      if (at == 0 || head[at] != kEbcdicSpace || head[at - 1] != kEbcdicSpace) append(head.substr(at, 1), sample.words);
    }
    return head.substr(at);
  }

  void takeRareWords(const Evidence& evidence, uint8_t firstByte, std::string_view unseen) {
    for (size_t value = firstByte; value < counts_.size(); ++value) {
      if (evidence.count(static_cast<uint8_t>(value)) == 0) continue;
      for (const std::string_view bytes : {unseen, evidence.excerpts(), evidence.firstUses()}) {
        const size_t at = counts_[value] == 0 ? bytes.find(static_cast<char>(value)) : bytes.npos;
        if (at == bytes.npos) continue;
        isNew(wordAround(bytes, at));
        addRareWord(wordAround(bytes, at));
      }
    }
    for (size_t at = 0; at < unseen.size() && sample.rareWords.size() < kRareWordsSize; ++at) {
      if (byteOf(unseen[at]) < firstByte || counts_[byteOf(unseen[at])] >= kEnoughOfRareByte) continue;
      if (isNew(wordAround(unseen, at))) addRareWord(wordAround(unseen, at));
    }
  }

 private:
  // Remembers the word. Now and then it takes a new one for an old one.
  bool isNew(std::string_view word) {
    uint32_t hash = 0;
    for (const char byte : word) hash = isWordByte(byte) ? hash * 61 + byteOf(byte) : hash;
    const bool wasTaken = taken_[hash % taken_.size()];
    taken_[hash % taken_.size()] = true;
    return !wasTaken;
  }

  void append(std::string_view word, std::string& to) {
    to.append(word);
    for (const char byte : word) ++counts_[byteOf(byte)];
  }

  void addRareWord(std::string_view word) {
    append(word, sample.rareWords);
    sample.rareWords.push_back(kJoint);
  }

  std::array<uint16_t, 256> counts_{};
  std::bitset<4093> taken_;
};

}  // namespace

Sample takeSample(const Evidence& evidence) {
  Sampler sampler;
  const std::string_view unseen =
      evidence.looksLikeEbcdic() ? sampler.takeAll(evidence.head()) : sampler.takeWords(evidence.excerpts());
  sampler.takeRareWords(evidence, evidence.mayBeEbcdic() ? 0x40 : 0x80, unseen);
  return std::move(sampler.sample);
}

}  // namespace ucodec::detect
