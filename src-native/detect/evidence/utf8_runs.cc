#include "detect/evidence/utf8_runs.h"

#include <algorithm>
#include <utility>

#include "codec/engine.h"
#include "detect/evidence/decoding.h"
#include "detect/evidence/lines.h"

namespace ucodec::detect {
namespace {

// Below this many bytes, opening a decoder costs more than its vector kernel saves.
constexpr size_t kShortestForDecoder = 1024;
constexpr size_t kSliceSize = 4096;

// Scripts of few writers, braille, rare ideographs and private use, which three letters of a DOS page can give.
constexpr std::pair<char32_t, char32_t> kRareRanges[] = {{0x800, 0x8FF},   {0x1400, 0x177F}, {0x1800, 0x1DFF},
                                                         {0x2800, 0x2AFF}, {0x2C00, 0x2FFF}, {0x3400, 0x4DFF},
                                                         {0xA000, 0xABFF}, {0xE000, 0xF8FF}, {0x30000, 0x10FFFF}};

struct Character {
  // 0 for a sequence that is not valid.
  size_t length;
  char32_t code;
};

// `text[at]` is above 0x7F.
Character characterAt(std::string_view text, size_t at) {
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  const uint8_t lead = byteOf(text[at]);
  const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || length > text.size() - at) return {};
  char32_t code = lead & (0x7F >> length);
  for (size_t next = at + 1; next < at + length; ++next) {
    if (!isContinuation(byteOf(text[next]))) return {};
    code = code << 6 | (byteOf(text[next]) & 0x3F);
  }
  if (code < kLeast[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return {};
  return {length, code};
}

bool touchesAsciiLetter(std::string_view text, size_t at, size_t length) {
  return (at > 0 && isAsciiLetter(text[at - 1])) || (at + length < text.size() && isAsciiLetter(text[at + length]));
}

// The characters of two bytes are the ones that pairs of a double-byte charset give. Usual among them are Latin-1,
// other accents inside a word, and the modern letters of Greek, Cyrillic, Hebrew and Arabic.
bool isUsual(std::string_view text, size_t at, Character character) {
  const char32_t code = character.code;
  if (code < 0x100) return true;
  if (code >= 0x800) {
    const auto holds = [code](const auto& range) { return code >= range.first && code <= range.second; };
    return std::none_of(std::begin(kRareRanges), std::end(kRareRanges), holds);
  }
  if (code < 0x370) return (code < 0x220 || code >= 0x300) && touchesAsciiLetter(text, at, character.length);
  return (code >= 0x386 && code <= 0x3CE) || (code >= 0x400 && code <= 0x45F) || (code >= 0x5D0 && code <= 0x5EA) ||
         (code >= 0x621 && code <= 0x64A);
}

Utf8Run tallyRun(std::string_view text, size_t at) {
  Utf8Run run{at, at};
  bool isInFault = false;
  for (char32_t previous = 0; run.end < text.size() && isHigh(text[run.end]);) {
    const Character character = characterAt(text, run.end);
    if (character.length == 0) {
      // What is left of one character is one fault.
      run.faults += !(isInFault && isContinuation(byteOf(text[run.end])));
      isInFault = true;
      ++run.end;
      if (run.faults <= run.characters + 1) continue;
      while (run.end < text.size() && isHigh(text[run.end])) ++run.end;
      break;
    }
    const bool isInWord = previous >> 7 == character.code >> 7 || touchesAsciiLetter(text, run.end, character.length);
    run.promise += isUsual(text, run.end, character) ? static_cast<uint32_t>(character.length) + 3 * isInWord : 1;
    run.hash = run.hash * 1021 + character.code * 2 + isInWord;
    ++run.characters;
    run.end += character.length;
    previous = character.code;
    isInFault = false;
  }
  return run;
}

// A sequence of two bytes is the easiest to come by, so it must end its run or be followed by another.
bool mayStartRun(const uint8_t* place) {
  const bool starts = (place[-1] < 0x80) & (place[0] >= 0xC2) & isContinuation(place[1]);
  const bool isLong = place[0] >= 0xE0;
  const bool goesOn = (place[2] < 0x80) | ((place[2] >= 0xC2) & isContinuation(place[3]));
  return starts & ((isLong & isContinuation(place[2])) | (!isLong & goesOn));
}

}  // namespace

bool isValidUtf8(std::string_view bytes) {
  if (bytes.size() < kShortestForDecoder) {
    for (size_t at = 0; (at = findHigh(bytes, at)) < bytes.size();) {
      const size_t length = characterAt(bytes, at).length;
      if (length == 0) return false;
      at += length;
    }
    return true;
  }
  static const Charset& utf8 = *charsetNamed("utf-8");
  const std::unique_ptr<Decoder> decoder = openDecoder(utf8);
  TextOutput output;
  while (!bytes.empty()) {
    output.endAt(output.data());
    const bool isLast = bytes.size() <= kSliceSize;
    const DecodeStep step = decoder->decode(spanOf(bytes.substr(0, kSliceSize)), output, OnFault::Stop, isLast);
    if (step.stop != Stop::InputEmpty) return false;
    bytes.remove_prefix(step.read);
  }
  return true;
}

Utf8Run findUtf8Run(std::string_view text, size_t at) {
  while ((at = findPlace(text, at, [](const uint8_t* place) { return mayStartRun(place); })) < text.size()) {
    const Utf8Run run = tallyRun(text, at);
    if (run.isUtf8()) return run;
    at = run.end;
  }
  return {text.size(), text.size()};
}

Utf8Runs::Utf8Runs(std::string_view line) {
  for (size_t at = 0; (at = findHigh(line, at)) < line.size();) {
    const Utf8Run run = tallyRun(line, at);
    if (run.isUtf8()) {
      promise += run.promise;
      hash = hash * 8191 + run.hash;
    }
    at = run.end;
  }
}

std::string utf8WordsOf(std::string_view line, bool takesLoneCharacters) {
  const auto endsWord = [](char byte) { return byteOf(byte) < 0x40; };
  std::string words;
  for (size_t at = 0; (at = findHigh(line, at)) < line.size();) {
    size_t start = at;
    while (start > 0 && !endsWord(line[start - 1])) --start;
    bool isUtf8 = true;
    bool isLone = true;
    while (at < line.size() && !endsWord(line[at])) {
      if (!isHigh(line[at++])) continue;
      const Utf8Run run = tallyRun(line, at - 1);
      isUtf8 &= run.isUtf8();
      isLone &= run.promise < kPromiseOfWord;
      at = run.end;
    }
    if (isUtf8 && (takesLoneCharacters || !isLone))
      words.append(Range{start - (start > 0), at + 1}.in(line)).push_back('\n');
  }
  return words;
}

Utf8Characters::Utf8Characters(std::string_view bytes) {
  for (size_t at = 0; (at = findHigh(bytes, at)) < bytes.size();) {
    const Character character = characterAt(bytes, at);
    if (character.length > 0) ++(isUsual(bytes, at, character) ? usual : unusual);
    at += std::max<size_t>(character.length, 1);
  }
}

}  // namespace ucodec::detect
