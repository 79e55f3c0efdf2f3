#include "detect/sample/sample.h"

#include <algorithm>
#include <array>
#include <bitset>

#include "detect/evidence/bytes.h"
#include "detect/sample/noise.h"
#include "detect/sample/separator.h"

namespace ucodec::detect {
namespace {

constexpr size_t kWordsSize = 512;
constexpr size_t kMaxAsciiRun = 14;
constexpr size_t kPairReach = 8;
// More of the same byte adds no evidence, only false certainty.
constexpr uint16_t kEnoughOfOneByte = 8;

// A rule is cut down to about this many bytes, and a longer pattern to one turn of it.
constexpr size_t kLongestRule = 6;
constexpr size_t kLongestPeriod = 8;

constexpr size_t kRareMargin = 8;
// Each byte value gets one word, and up to this many while the rare words are below this size.
constexpr uint16_t kEnoughOfRareByte = 3;
constexpr size_t kRareWordsSize = 256;

constexpr char kEbcdicSpace = 0x40;

constexpr bool isWordByte(char byte) { return byteOf(byte) > 0x40; }

// Less the tab and line end of EBCDIC.
constexpr bool isControl(char byte) { return byteOf(byte) < ' ' && byte != '\x05' && byte != '\x15' && byte != '\r'; }

// The end of the word that has a high byte at `at`, past the byte that ends it. After a high byte, one from
// 0x30 up may be the rest of a character.
size_t wordEnd(std::string_view bytes, size_t at) {
  for (size_t asciiRun = 0; at < bytes.size();) {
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

// A byte that stands alone takes in a lone ASCII letter shortly before it: a table may pair a letter with its accents.
size_t spotStart(std::string_view bytes, size_t high, size_t floor) {
  const size_t start = wordStart(bytes, high, floor);
  if (start + 1 != high || (high + 1 < bytes.size() && isWordByte(bytes[high + 1]))) return start;
  for (size_t at = start; at > floor + 1 && high - at < kPairReach && bytes[at] != '\n'; --at) {
    if (isAsciiLetter(bytes[at - 1]) && !isWordByte(bytes[at]) && !isAsciiLetter(bytes[at - 2])) return at - 2;
  }
  return start;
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

// The part of a word that its high bytes are judged by. Inflections that share it are the same evidence, and so
// is a byte that stands alone, wherever it does.
std::string_view stemOf(std::string_view word) {
  const size_t first = findHigh(word, 0);
  const auto after = static_cast<size_t>(std::find_if(word.rbegin(), word.rend(), isHigh).base() - word.begin());
  const bool isAlone = after == first + 1 && !(first > 0 && isAsciiLetter(word[first - 1])) &&
                       !(after < word.size() && isAsciiLetter(word[after]));
  if (isAlone) return word.substr(first, 1);
  return word.substr(0, after + 1).substr(first - std::min<size_t>(first, 2));
}

// How many bytes from `at` on only repeat those before them. The count is even, which keeps characters whole.
size_t repeatAt(std::string_view word, size_t at) {
  const auto repeats = [word, at](size_t period, size_t seen) {
    return at >= seen && word[at] == word[at - period] &&
           word.substr(at - seen + period, seen) == word.substr(at - seen, seen);
  };
  if (!isHigh(word[at])) return 0;
  if (repeats(2, 2)) return repeats(2, kLongestRule) ? 2 : 0;
  for (size_t period = 4; period <= kLongestPeriod; period += 2) {
    if (repeats(period, period)) return period;
  }
  return 0;
}

// Copies at most `room` bytes of a word, less its repeats.
void squeeze(std::string_view word, size_t room, std::string& spot) {
  spot.clear();
  for (size_t at = 0; at < word.size() && spot.size() < room;) {
    const size_t repeat = repeatAt(word, at);
    if (repeat == 0) spot.push_back(isControl(word[at]) ? ' ' : word[at]);
    at += std::max<size_t>(repeat, 1);
  }
}

class Sampler {
 public:
  Sample sample;

  // Returns what it did not look at.
  std::string_view takeWords(std::string_view excerpts) {
    const auto isWanted = [this](char byte) { return isHigh(byte) && counts_[byteOf(byte)] < kEnoughOfOneByte; };
    size_t end = 0;
    while (sample.words.bytes.size() < kWordsSize) {
      const size_t high = findHigh(excerpts, end);
      if (high == excerpts.size()) return {};
      // The byte that ended the last word is this one's context.
      const size_t start = spotStart(excerpts, high, std::max(end - (end > 0), high - std::min(high, kMaxAsciiRun)));
      end = wordEnd(excerpts, high);
      const size_t room = kWordsSize - sample.words.bytes.size();
      squeeze(excerpts.substr(start, end - start), room, spot_);
      if (!std::any_of(spot_.begin(), spot_.end(), isWanted) || !isNew(stemOf(spot_))) continue;
      const bool isCut = spot_.size() == room || (end == excerpts.size() && byteOf(spot_.back()) >= 0x30);
      // The start of a word that the sample has whole is nothing new.
      if (isCut && sample.words.bytes.find(spot_.substr(findHigh(spot_, 0), kLongestRule)) != spot_.npos) break;
      add(noiseCost(spot_), isCut, sample.words);
      if (spot_.size() == room) return excerpts.substr(start + room);
    }
    return excerpts.substr(end);
  }

  // EBCDIC has letters below 0x80 too, so all of it counts, less the padding.
  std::string_view takeAll(std::string_view head) {
    size_t at = 0;
    for (; at < head.size() && spot_.size() < kWordsSize; ++at) {
      const char byte = head[at] == kSpotEnd ? kEbcdicSpace : head[at];
      const size_t most = byte == kEbcdicSpace ? 1 : 2;
      const bool isPadding = spot_.size() >= most && spot_.find_first_not_of(byte, spot_.size() - most) == spot_.npos;
      if (!isPadding) spot_.push_back(byte);
    }
    add(ebcdicNoiseCost(spot_), true, sample.words);
    return head.substr(at);
  }

  void takeRareWords(const Evidence& evidence, std::string_view unseen) {
    const bool mayBeEbcdic = evidence.mayBeEbcdic();
    const uint8_t firstByte = mayBeEbcdic ? 0x40 : 0x80;
    const auto keyOf = [mayBeEbcdic](std::string_view word) { return mayBeEbcdic ? word : stemOf(word); };
    for (size_t value = firstByte; value < counts_.size(); ++value) {
      if (evidence.count(static_cast<uint8_t>(value)) == 0) continue;
      for (const std::string_view bytes : {unseen, evidence.excerpts(), evidence.firstUses()}) {
        const size_t at = counts_[value] == 0 ? bytes.find(static_cast<char>(value)) : bytes.npos;
        if (at == bytes.npos) continue;
        isNew(keyOf(wordAround(bytes, at)));
        addRareWord(wordAround(bytes, at), mayBeEbcdic);
      }
    }
    for (size_t at = 0; at < unseen.size() && sample.rareWords.bytes.size() < kRareWordsSize; ++at) {
      if (byteOf(unseen[at]) < firstByte || counts_[byteOf(unseen[at])] >= kEnoughOfRareByte) continue;
      if (isNew(keyOf(wordAround(unseen, at)))) addRareWord(wordAround(unseen, at), mayBeEbcdic);
    }
  }

 private:
  // Remembers the word. Now and then it takes a new one for an old one.
  bool isNew(std::string_view word) {
    const bool hasOneAccent = word.size() > 1 && std::count_if(word.begin(), word.end(), isHigh) == 1;
    uint32_t hash = 0;
    for (const char byte : word) {
      // Most charsets keep the two cases of a letter 32 apart.
      const bool folds = isAsciiLetter(byte) || (hasOneAccent && byteOf(byte) >= 0xC0);
      if (folds || isHigh(byte) || (isWordByte(byte) && !hasOneAccent))
        hash = hash * 61 + (byteOf(byte) | (folds ? 0x20 : 0));
    }
    const bool wasTaken = taken_[hash % taken_.size()];
    taken_[hash % taken_.size()] = true;
    return !wasTaken;
  }

  void add(Cost noise, bool isCut, Spots& spots) {
    spots.bytes.append(spot_);
    if (!isCut) spots.bytes.push_back(kSpotEnd);
    spots.noise.push_back(noise);
    for (const char byte : spot_) ++counts_[byteOf(byte)];
  }

  void addRareWord(std::string_view word, bool mayBeEbcdic) {
    squeeze(word, word.size(), spot_);
    add(mayBeEbcdic ? ebcdicNoiseCost(spot_) : noiseCost(spot_), false, sample.rareWords);
  }

  std::string spot_;
  std::array<uint16_t, 256> counts_{};
  std::bitset<4093> taken_;
};

}  // namespace

Spots takeSpots(std::string_view text) {
  Sampler sampler;
  sampler.takeWords(std::string(text) + '\n');
  return std::move(sampler.sample.words);
}

Sample takeSample(const Evidence& evidence) {
  Sampler sampler;
  const std::string_view unseen =
      evidence.looksLikeEbcdic() ? sampler.takeAll(evidence.head()) : sampler.takeWords(evidence.excerpts());
  sampler.takeRareWords(evidence, unseen);
  sampler.sample.separator = findSeparator(evidence.head());
  return std::move(sampler.sample);
}

}  // namespace ucodec::detect
