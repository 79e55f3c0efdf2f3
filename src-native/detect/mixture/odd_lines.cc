#include "detect/mixture/odd_lines.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "detect/evidence/decoding.h"
#include "detect/mixture/alike.h"
#include "detect/mixture/costs.h"
#include "detect/mixture/oddness.h"
#include "detect/ranking/statistics.h"

namespace ucodec::detect {
namespace {

// How many of the oddest pieces are scored, and how many of the plainest.
constexpr size_t kMostScored = 8;
constexpr size_t kShortPiece = 32;
constexpr ptrdiff_t kLongestCharacter = 3;
// A piece is explained if the language of the input makes it cheaper than this share of its cost as noise.
constexpr double kExplained = 0.72;
// Ordinary text costs this share. A piece that is dearer by this much has some wrong words among right ones.
constexpr double kUsualShare = 0.55;
constexpr Cost kSomeWrongWords = bits(40);
// The lead that makes a piece count for a charset, and the lead that all such pieces need together.
constexpr Cost kLeadOfPiece = bits(4);
constexpr Cost kLeadOfPart = bits(22);
// The best guess has won already, so its own lines need less.
constexpr Cost kLeadOfIncumbent = bits(8);
// What speaks against the second charset where it reads the other lines as the first does.
constexpr Cost kPriorOfLateCharset = bits(5);
constexpr double kLeastToDoubt = 0.25;

// A line, or what quotes or tabs set apart in it: a string may be in another charset than the comment beside it.
struct Piece {
  const Line* line;
  std::string_view bytes;
  double oddness;
};

using Pieces = std::vector<Piece>;

Pieces piecesOf(const std::vector<Line>& lines, Oddness& oddness) {
  Pieces pieces;
  pieces.reserve(lines.size());
  for (const Line& line : lines) {
    const std::string_view bytes = line.bytes;
    const auto isBorder = [](char byte) { return byte == '"' || byte == '\t'; };
    for (size_t at = 0; (at = findHigh(bytes, at)) < bytes.size();) {
      size_t start = at;
      while (start > 0 && !isBorder(bytes[start - 1])) --start;
      while (at < bytes.size() && !isBorder(bytes[at])) ++at;
      const std::string_view piece = Range{start, at}.in(bytes);
      // By the byte, so that a long line which is a little odd does not hide a short one which is all wrong.
      pieces.push_back({&line, piece, oddness.of(piece) / static_cast<double>(kShortPiece + piece.size())});
    }
  }
  return pieces;
}

std::string joined(const Pieces& pieces) {
  std::string text;
  for (const Piece& piece : pieces) text.append(piece.bytes).push_back('\n');
  return text;
}

// Those of a range that pass a test, from among the first few that differ.
template <typename Iterator, typename Test>
Pieces takeFew(Iterator first, Iterator last, Test test) {
  Pieces taken;
  std::vector<std::string_view> tried;
  for (; first != last && tried.size() < kMostScored; ++first) {
    if (std::find(tried.begin(), tried.end(), first->bytes) != tried.end()) continue;
    tried.push_back(first->bytes);
    if (test(*first)) taken.push_back(*first);
  }
  return taken;
}

// A character that stands alone, as in a dictionary or a keyboard map, is something in every charset.
Spots wordsOf(std::string_view text) {
  const Spots spots = takeSpots(text);
  Spots words;
  size_t start = 0;
  for (const Cost noise : spots.noise) {
    const size_t end = std::min(spots.bytes.find(kSpotEnd, start), spots.bytes.size()) + 1;
    const std::string_view spot = Range{start, end}.in(spots.bytes);
    start = end;
    const auto high = std::count_if(spot.begin(), spot.end(), isHigh);
    if (high <= kLongestCharacter && std::none_of(spot.begin(), spot.end(), isAsciiLetter)) continue;
    words.bytes.append(spot);
    words.noise.push_back(noise);
  }
  return words;
}

Cost noiseOf(const Spots& spots) { return std::accumulate(spots.noise.begin(), spots.noise.end(), 0); }

bool isExplained(const Spots& spots, Cost cost) { return spots.noise.empty() || cost < kExplained * noiseOf(spots); }

// How much cheaper the text is in `first`, if that is more than `least`.
Cost leadOf(const Charset& first, const Charset& second, const Spots& spots, Cost least) {
  const Cost inSecond = costIn(second, spots);
  return inSecond - costIn(first, spots, inSecond - least);
}

bool readAlike(const Charset& first, const Charset& second, std::string_view bytes) {
  return decodeSample(first, bytes, bytes.size()).text == decodeSample(second, bytes, bytes.size()).text;
}

// The pieces that count for `first` against `second`, and their lead together.
template <typename Iterator>
std::pair<Pieces, Cost> supportOf(const Charset& first, const Charset& second, Iterator from, Iterator to,
                                  Spots (*spotsOf)(std::string_view)) {
  const Pieces pieces = takeFew(from, to, [&](const Piece& piece) {
    return leadOf(first, second, spotsOf(piece.bytes), kLeadOfPiece) > kLeadOfPiece;
  });
  return {pieces, pieces.empty() ? 0 : leadOf(first, second, spotsOf(joined(pieces)), 0)};
}

std::vector<Line> linesOf(Pieces pieces) {
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) { return a.line < b.line; });
  std::vector<Line> lines;
  for (const Piece& piece : pieces) {
    if (lines.empty() || lines.back().offset != piece.line->offset) lines.push_back(*piece.line);
  }
  return lines;
}

}  // namespace

std::optional<OddLines> findOddLines(const Evidence& evidence, const Hints& hints, const Guess& best) {
  const Charset* first = charsetNamed(best.encoding);
  if (first == nullptr || !isNarrowLegacy(*first) || best.language.empty()) return std::nullopt;
  Oddness oddness(*first, best.language);
  Pieces pieces = piecesOf(evidence.lines().others, oddness);
  const auto oddEnd =
      std::stable_partition(pieces.begin(), pieces.end(), [](const Piece& it) { return it.oddness > 0; });
  if (pieces.size() < 2 || oddEnd == pieces.begin()) return std::nullopt;
  const auto isOdder = [](const Piece& a, const Piece& b) { return a.oddness > b.oddness; };
  std::stable_sort(pieces.begin(), oddEnd, isOdder);
  const Pieces unexplained = takeFew(pieces.begin(), oddEnd, [&](const Piece& it) {
    const Spots spots = wordsOf(it.bytes);
    const Cost cost = costIn(*first, spots, best.language);
    return !isExplained(spots, cost) || cost > kUsualShare * noiseOf(spots) + kSomeWrongWords;
  });
  if (unexplained.empty()) return std::nullopt;

  // What is known of the whole input says nothing about a part that differs from it.
  Hints own;
  own.candidates = hints.candidates;
  Guess guess = byStatistics(Evidence::of(joined(unexplained)), own).guesses.front();
  const Charset* second = charsetNamed(guess.encoding);
  if (second == nullptr || second == first || !isNarrowLegacy(*second)) return std::nullopt;

  const Spots spots = wordsOf(joined(unexplained));
  if (costIn(*second, spots, guess.language) + kLeadOfPiece + kPriorOfLateCharset >
      costIn(*first, spots, best.language))
    return std::nullopt;

  std::stable_sort(oddEnd, pieces.end(), isOdder);
  const auto isAlike = [&](const Piece& piece) { return readAlike(*first, *second, piece.bytes); };
  const auto commonStart = std::stable_partition(pieces.begin(), pieces.end(), std::not_fn(isAlike));
  const Pieces common(commonStart, pieces.end());
  pieces.erase(commonStart, pieces.end());
  const auto [odd, leadOfOdd] = supportOf(*second, *first, pieces.begin(), pieces.end(), wordsOf);
  // Where no line is common to the two, the statistics have compared them already, and only a clear lead counts.
  if (leadOfOdd <= (common.empty() ? kLeadOfPart : kPriorOfLateCharset)) return std::nullopt;

  const auto [opposed, leadOfOpposed] = supportOf(*first, *second, pieces.rbegin(), pieces.rend(), takeSpots);
  if (leadOfOdd >= kLeadOfPart && leadOfOpposed >= kLeadOfIncumbent) {
    // Rare ideographs may read less badly in another charset, and still not as text.
    const Spots words = wordsOf(joined(odd));
    const bool isText = (guess.confidence >= kSure && !hasLeads(*first)) || isExplained(words, costIn(*second, words));
    if (isText) return OddLines{guess, linesOf(odd), linesOf(opposed)};
  }
  if (!opposed.empty()) return std::nullopt;
  if (!common.empty() && own.candidates.empty()) {
    // The other lines have ruled out most charsets.
    own.candidates = charsetsReadingAlike(joined(common), *first);
    const Guess narrowed = byStatistics(Evidence::of(joined(pieces)), own).guesses.front();
    if (readAlike(*charsetNamed(narrowed.encoding), *second, joined(pieces)))
      guess.confidence = std::max(guess.confidence, narrowed.confidence);
  }
  guess.confidence = std::min(guess.confidence, probabilityOf(leadOfOdd - kPriorOfLateCharset));
  if (guess.confidence < kLeastToDoubt) return std::nullopt;
  return OddLines{guess, linesOf(odd), {}};
}

}  // namespace ucodec::detect
