#include "detect/evidence/evidence.h"

#include <algorithm>
#include <numeric>

#include "detect/evidence/bytes.h"
#include "detect/evidence/packing.h"

namespace ucodec::detect {
namespace {

constexpr size_t kHeadSize = 2048;
constexpr size_t kExcerptsSize = 8192;
constexpr size_t kExcerptMargin = 128;
constexpr size_t kFirstUseMargin = 8;
constexpr size_t kShiftedLinesSize = 2048;
constexpr uint64_t kShortestRecord = 16;

constexpr char kEscape = '\x1B';
constexpr char kShiftOut = '\x0E';

void appendUpTo(size_t capacity, std::string_view bytes, std::string& to) {
  to.append(bytes.substr(0, capacity - to.size()));
}

std::array<uint32_t, 256> countBytes(std::string_view block) {
  // A run of one value would wait on its own counter; four tables let the increments overlap.
  std::array<uint32_t, 256> tables[4] = {};
  size_t at = 0;
  for (; at + 4 <= block.size(); at += 4) {
    for (size_t lane = 0; lane < 4; ++lane) ++tables[lane][byteOf(block[at + lane])];
  }
  for (; at < block.size(); ++at) ++tables[0][byteOf(block[at])];
  for (size_t byte = 0; byte < 256; ++byte) tables[0][byte] += tables[1][byte] + tables[2][byte] + tables[3][byte];
  return tables[0];
}

constexpr auto startsShift = [](const uint8_t* place) -> bool {
  const bool designates = (place[1] == '$') | ((place[1] == '(') & (place[2] == 'I'));
  return (place[0] == kShiftOut) | ((place[0] == kEscape) & designates) | ((place[0] == '~') & (place[1] == '{'));
};

}  // namespace

Evidence Evidence::of(std::string_view input) {
  Evidence evidence;
  for (size_t at = 0; at <= input.size(); at += kBlockSize) evidence.addBlock(input.substr(at, kBlockSize));
  return evidence;
}

std::string Evidence::pack() {
  Packer packer;
  visit(packer);
  return std::move(packer.bytes);
}

Evidence Evidence::unpack(std::string_view bytes) {
  Evidence evidence;
  Unpacker unpacker(bytes);
  evidence.visit(unpacker);
  return evidence;
}

uint64_t Evidence::countBetween(uint8_t first, uint8_t last) const {
  return std::accumulate(counts_.begin() + first, counts_.begin() + last + 1, uint64_t{0});
}

bool Evidence::mayBeEbcdic() const {
  uint64_t strays = countBetween(0x00, 0x3F);
  for (const int byte : {0x00, 0x05, 0x0C, 0x0D, 0x15, 0x1A, 0x25, 0x3F}) strays -= counts_[byte];
  // Tools that convert line by line leave ASCII line feeds.
  if (counts_[0x40] > counts_[0x0A]) strays -= counts_[0x0A];
  return strays * 100 <= size_;
}

bool Evidence::looksLikeEbcdic() const {
  const bool hasSpaces = counts_[0x40] >= 3 && counts_[0x40] * 20 >= size_;
  const bool isMostlyDigits = size_ >= kShortestRecord && countBetween(0xF0, 0xF9) * 3 >= size_ * 2;
  return (hasSpaces || isMostlyDigits) && mayBeEbcdic();
}

void Evidence::addBlock(std::string_view block) {
  const Counts counts = countBytes(block);
  appendUpTo(kHeadSize, block, head_);
  utf8_.write(block);
  const bool isLast = block.size() < kBlockSize;
  lines_.addBlock(block, counts, isLast ? utf8_.isValid() : utf8_.faults() == 0, isLast);
  takeExcerpts(block);
  if (size_ + block.size() > kHeadSize) takeFirstUses(block, counts);
  if (excerpts_.empty() && counts[kEscape] + counts[kShiftOut] + counts['~'] > 0) takeShiftedLines(block);

  const size_t lastOther = block.find_last_not_of('\0');
  trailingNuls_ = lastOther == block.npos ? trailingNuls_ + block.size() : block.size() - lastOther - 1;
  for (size_t byte = 0; byte < counts.size(); ++byte) counts_[byte] += counts[byte];
  size_ += block.size();
}

void Evidence::takeExcerpts(std::string_view block) {
  size_t start = 0;
  size_t end = excerptCarry_;
  for (size_t from = 0; excerpts_.size() + (std::min(end, block.size()) - start) < kExcerptsSize;) {
    const size_t high = findHigh(block, from);
    if (high == block.size()) break;
    if (high > end + kExcerptMargin) {
      appendUpTo(kExcerptsSize, block.substr(start, end - start), excerpts_);
      start = high - kExcerptMargin;
    }
    // Half of the margin is not searched, which spares dense text a step for each byte.
    from = std::min(high + kExcerptMargin / 2, block.size());
    end = high + kExcerptMargin;
  }
  appendUpTo(kExcerptsSize, block.substr(start, end - start), excerpts_);
  excerptCarry_ = end > block.size() ? end - block.size() : 0;
}

void Evidence::takeFirstUses(std::string_view block, const Counts& counts) {
  for (size_t byte = 0x40; byte < counts.size(); ++byte) {
    if (counts[byte] == 0 || counts_[byte] > 0) continue;
    const size_t at = block.find(static_cast<char>(byte));
    firstUses_.append(block.substr(at - std::min(at, kFirstUseMargin), 2 * kFirstUseMargin)).push_back(kJoint);
  }
}

void Evidence::takeShiftedLines(std::string_view block) {
  for (size_t at = 0;
       shiftedLines_.size() < kShiftedLinesSize && (at = findPlace(block, at, startsShift)) < block.size(); ++at) {
    const size_t end = std::min(block.find('\n', at), block.size() - 1);
    appendUpTo(kShiftedLinesSize, block.substr(at, end + 1 - at), shiftedLines_);
    at = end;
  }
}

}  // namespace ucodec::detect
