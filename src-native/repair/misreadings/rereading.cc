#include "repair/misreadings/rereading.h"

#include <algorithm>

#include "repair/cost/characters.h"

namespace ucodec::repair {
namespace {

// What a place in the line may hold instead of a byte.
constexpr int kEnd = -1;
constexpr int kForeign = -2;
constexpr int kLost = -3;

constexpr int kNoBreakSpace = 0xA0;

constexpr bool isContinuation(int byte) { return byte >= 0x80 && byte < 0xC0; }
constexpr bool isUtf8Lead(int byte) { return byte >= 0xC2 && byte <= 0xF4; }

// Walks the bytes that a line was made from.
class Cursor {
 public:
  Cursor(std::u16string_view line, size_t at, const CodePage& page) : line_(line), page_(&page), at_(at) {}

  size_t at() const { return at_; }
  bool isBetweenCharacters() const { return !isAtTrail_; }

  int peek() const {
    if (at_ == line_.size()) return kEnd;
    const char16_t unit = line_[at_];
    if (unit < 0x80) return unit;
    const CodePage::Code code = page_->codeOf(unit);
    if (code == 0) return unit == u'\uFFFD' ? kLost : kForeign;
    return code > 0xFF && !isAtTrail_ ? code >> 8 : code & 0xFF;
  }

  // Whether the byte here may be a no-break space that has since become a plain one.
  bool isAtPlainSpace() const { return peek() == ' ' && page_->codeOf(u'\u00A0') == kNoBreakSpace; }
  bool isAtLostByte() const { return peek() == kLost || peek() == '?'; }

  void advance() {
    isAtTrail_ = !isAtTrail_ && page_->codeOf(line_[at_]) > 0xFF;
    if (!isAtTrail_) ++at_;
  }

 private:
  std::u16string_view line_;
  const CodePage* page_;
  size_t at_;
  bool isAtTrail_ = false;
};

enum class Outcome : uint8_t {
  Ascii,
  Read,
  Damaged,  // One of its bytes has been replaced.
  Cut,      // It starts as a character does, and the rest is gone.
  Stray,
};

// A whole number of characters of the line, and of the text that they were.
struct Piece {
  std::u16string text;
  int lostSpaces = 0;
};

Outcome readUtf8Sequence(Cursor& cursor, char32_t& codePoint, Piece& piece) {
  constexpr char32_t kLeast[] = {0, 0x80, 0x800, 0x10000};
  const int lead = cursor.peek();
  if (!isUtf8Lead(lead)) return Outcome::Stray;
  cursor.advance();
  const int following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  codePoint = static_cast<char32_t>(lead & (0x3F >> following));
  bool isDamaged = false;
  for (int count = 0; count < following; ++count, cursor.advance()) {
    int byte = cursor.peek();
    if (cursor.isAtPlainSpace()) {
      byte = kNoBreakSpace;
      ++piece.lostSpaces;
    } else if (cursor.isAtLostByte()) {
      isDamaged = true;
    } else if (!isContinuation(byte)) {
      return count > piece.lostSpaces || byte == kEnd ? Outcome::Cut : Outcome::Stray;
    }
    codePoint = codePoint << 6 | (byte & 0x3F);
  }
  // A closing quote that has lost its last byte is far more common than a dagger.
  if (isDamaged || (codePoint == U'\u2020' && piece.lostSpaces > 0)) return Outcome::Damaged;
  return codePoint >= kLeast[following] && codePoint <= 0x10FFFF ? Outcome::Read : Outcome::Stray;
}

// Java and some databases write each half of a surrogate pair as a sequence of its own.
Outcome readUtf8(Cursor& cursor, Piece& piece) {
  char32_t codePoint = 0;
  if (const Outcome outcome = readUtf8Sequence(cursor, codePoint, piece); outcome != Outcome::Read) return outcome;
  if (codePoint > 0xFFFF) {
    piece.text += static_cast<char16_t>(0xD7C0 + (codePoint >> 10));
    codePoint = 0xDC00 + (codePoint & 0x3FF);
  } else if (codePoint >= 0xD800 && codePoint <= 0xDFFF) {
    piece.text += static_cast<char16_t>(codePoint);
    if (codePoint >= 0xDC00 || readUtf8Sequence(cursor, codePoint, piece) != Outcome::Read) return Outcome::Stray;
    if (codePoint < 0xDC00 || codePoint > 0xDFFF) return Outcome::Stray;
  }
  piece.text += static_cast<char16_t>(codePoint);
  return Outcome::Read;
}

Outcome readLegacy(Cursor& cursor, const CodePage& was, Piece& piece) {
  int code = cursor.peek();
  if (code < 0) return Outcome::Stray;
  cursor.advance();
  if (was.isLead(static_cast<uint8_t>(code))) {
    int trail = cursor.peek();
    if (trail == kEnd) return Outcome::Cut;
    if (trail == kForeign) return Outcome::Stray;
    const bool isLost = cursor.isAtLostByte();
    if (cursor.isAtPlainSpace()) {
      trail = kNoBreakSpace;
      ++piece.lostSpaces;
    }
    cursor.advance();
    if (isLost) return Outcome::Damaged;
    code = code << 8 | trail;
  }
  const char16_t unit = was.unitOf(static_cast<CodePage::Code>(code));
  piece.text += unit;
  return unit != 0 ? Outcome::Read : Outcome::Stray;
}

// Reads in `was`, or in UTF-8 if that is null.
Outcome readPiece(Cursor& cursor, const CodePage* was, Piece& piece) {
  if (cursor.peek() == kLost) {
    cursor.advance();
    // What follows a lost lead byte would put the rest out of step.
    if (was != nullptr && was->isDoubleByte() && cursor.peek() >= 0x40) cursor.advance();
    return Outcome::Damaged;
  }
  do {
    if (const int byte = cursor.peek(); byte >= 0 && byte < 0x80) {
      piece.text += static_cast<char16_t>(byte);
      cursor.advance();
    } else if (const Outcome outcome = was == nullptr ? readUtf8(cursor, piece) : readLegacy(cursor, *was, piece);
               outcome != Outcome::Read) {
      return outcome;
    }
  } while (!cursor.isBetweenCharacters());
  return Outcome::Read;
}

// A quick look at the character at `cursor`, whose code is given, and the next.
bool mayStartSequence(Cursor cursor, CodePage::Code code) {
  if (!isUtf8Lead(code > 0xFF ? code >> 8 : code)) return false;
  cursor.advance();
  return cursor.peek() < 0xC0;
}

// Reads on from the word's start to the next ASCII character that is not a letter.
void readWord(std::u16string_view line, const Misreading& misreading, RereadWord& word) {
  const CodePage& page = misreading.readAs->page();
  const CodePage* was = misreading.was->isUtf8() ? nullptr : &misreading.was->page();
  Outcome last = Outcome::Ascii;
  size_t& at = word.end = word.start;
  while (at < line.size() && (line[at] >= 0x80 || isAsciiLetter(line[at]))) {
    if (line[at] < 0x80) {
      word.text += line[at];
      word.judged += line[at++];
      last = Outcome::Ascii;
      continue;
    }
    Cursor cursor(line, at, page);
    Piece piece;
    const Outcome outcome = readPiece(cursor, was, piece);
    const size_t length = outcome == Outcome::Stray ? 1 : cursor.at() - at + !cursor.isBetweenCharacters();
    const std::u16string_view shown = line.substr(at, length);
    const bool isRemnant = outcome == Outcome::Damaged || outcome == Outcome::Cut;
    at += length;
    if (outcome == Outcome::Read) {
      word.changes |= piece.text != shown;
      word.lostSpaces += piece.lostSpaces;
      word.judged += piece.text;
    } else {
      word.judged += isRemnant ? piece.text + u'\uFFFD' : std::u16string(shown);
      word.changes |= isRemnant && was == nullptr && length > 1;
      piece.text = shown;
    }
    word.text += piece.text;
    word.cuts += outcome == Outcome::Cut;
    word.hasStrays |= outcome == Outcome::Stray;
    word.seams +=
        (outcome == Outcome::Read && last == Outcome::Stray) || (outcome == Outcome::Stray && last == Outcome::Read);
    last = outcome;
  }
}

}  // namespace

std::vector<RereadWord> reread(std::u16string_view line, const Misreading& misreading) {
  std::vector<RereadWord> words;
  for (size_t at = 0, wordStart = 0; at < line.size();) {
    if (line[at] < 0x80) {
      if (!isAsciiLetter(line[at++])) wordStart = at;
      continue;
    }
    RereadWord word;
    word.start = wordStart;
    readWord(line, misreading, word);
    at = wordStart = word.end;
    if (word.changes || word.hasStrays) words.push_back(std::move(word));
  }
  return words;
}

Utf8Form utf8FormOf(std::u16string_view line, const CodePage& readAs, bool mustBeValid) {
  Utf8Form form;
  size_t run = 0;
  size_t afterStray = SIZE_MAX;
  Piece piece;
  for (size_t at = 0; at < line.size() && (form.isValid || !mustBeValid); ++at) {
    if (line[at] < 0x80) continue;
    const CodePage::Code code = readAs.codeOf(line[at]);
    Cursor cursor(line, at, readAs);
    Outcome outcome = Outcome::Stray;
    if (mayStartSequence(cursor, code)) {
      piece.text.clear();
      piece.lostSpaces = 0;
      outcome = readPiece(cursor, nullptr, piece);
    }
    form.isValid &= outcome == Outcome::Read && piece.lostSpaces == 0;
    if (outcome == Outcome::Stray || cursor.at() <= at + 1) {
      ++(code != 0 ? form.strays : form.foreign);
      form.crowdedStrays += code != 0 && at == afterStray && line[at] != line[at - 1];
      afterStray = code != 0 ? at + 1 : SIZE_MAX;
      run = 0;
      continue;
    }
    const size_t count = std::max<size_t>(piece.text.size(), 1);
    form.sequences += count;
    form.isInWord |= outcome == Outcome::Read && piece.lostSpaces == 0 && at >= 3 &&
                     line.substr(at - 3, 3).find_first_not_of(u"abcdefghijklmnopqrstuvwxyz") == line.npos;
    if (outcome == Outcome::Read) form.longestRun = std::max(form.longestRun, run += count);
    at = cursor.at() - 1;
  }
  return form;
}

}  // namespace ucodec::repair
