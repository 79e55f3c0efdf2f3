#include "charsets/catalogue.h"

#include <iterator>
#include <stdexcept>

namespace ucodec {
namespace {

constexpr const char* kRecords[] = {
#include "charsets/generated/records.inc"
#ifndef UCODEC_SMALL
// Their indexes go on from the peers'.
#include "charsets/generated/added-records.inc"
#endif
};

// In the order of Dialect.
constexpr const char* kNameTables[] = {
#include "charsets/generated/names.inc"
};

// More lines of the default dialect, and then those that are not listed. Both are empty in ucodec/small.
constexpr const char* kAddedNames[] = {
#include "charsets/generated/added-names.inc"
};

Lazy<Charset> charsets[std::size(kRecords)];

char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 'a' - 'A') : c; }

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isLetter(char c) { return lowerCase(c) >= 'a' && lowerCase(c) <= 'z'; }

// Gives the characters of a name that count, in lower case.
class Spelling {
 public:
  Spelling(std::string_view name, Dialect dialect)
      : rest_(name),
        skipsPunctuation_(dialect == Dialect::Default || dialect == Dialect::Windows || dialect == Dialect::Icu),
        skipsLeadingZeros_(dialect == Dialect::Icu) {}

  std::optional<char> next() {
    while (!rest_.empty()) {
      const char c = lowerCase(rest_.front());
      rest_.remove_prefix(1);
      if (skipsLeadingZeros_ && c == '0' && !isInNumber_ && !rest_.empty() && isDigit(rest_.front())) continue;
      isInNumber_ = isDigit(c) && (isInNumber_ || c != '0');
      if (!skipsPunctuation_ || isDigit(c) || (c >= 'a' && c <= 'z')) return c;
    }
    return std::nullopt;
  }

 private:
  std::string_view rest_;
  bool skipsPunctuation_;
  bool skipsLeadingZeros_;
  bool isInNumber_ = false;
};

std::string keyOf(std::string_view name, Dialect dialect) {
  std::string key;
  Spelling spelling(name, dialect);
  while (const std::optional<char> c = spelling.next()) key.push_back(*c);
  return key;
}

bool hasKey(std::string_view name, std::string_view key, Dialect dialect) {
  // Nearly every name fails on its first character.
  if (!key.empty() && !name.empty() && isLetter(name.front()) && lowerCase(name.front()) != key.front()) return false;
  Spelling spelling(name, dialect);
  for (const char c : key) {
    if (spelling.next() != c) return false;
  }
  return !spelling.next();
}

std::string_view peerNames(Dialect dialect) {
  if (static_cast<size_t>(dialect) >= std::size(kNameTables)) throw std::out_of_range("No such dialect");
  return kNameTables[static_cast<size_t>(dialect)];
}

std::optional<NamedCharset> searchLines(std::string_view lines, std::string_view key, Dialect dialect) {
  for (std::string_view rest = lines; !rest.empty();) {
    std::string_view names = takeUntil(rest, '\n');
    const std::string_view index = takeUntil(names, ' ');
    const std::string_view first = names.substr(0, names.find(' '));
    while (!names.empty()) {
      if (hasKey(takeUntil(names, ' '), key, dialect)) return NamedCharset{&charsetAt(parseNumber(index, 10)), first};
    }
  }
  return std::nullopt;
}

std::optional<NamedCharset> search(Dialect dialect, std::string_view name) {
  const std::string key = keyOf(name, dialect);
  auto found = searchLines(peerNames(dialect), key, dialect);
  for (const char* lines : kAddedNames) {
    if (!found && dialect == Dialect::Default) found = searchLines(lines, key, dialect);
  }
  return found;
}

// As in `iso_8859-1:1987`.
bool endsInYear(std::string_view name) {
  const size_t colon = name.find_last_not_of("0123456789");
  return colon != std::string_view::npos && name[colon] == ':' && colon + 5 == name.size();
}

}  // namespace

size_t charsetCount() { return std::size(kRecords); }

const Charset& charsetAt(size_t index) {
  if (index >= charsetCount()) throw std::out_of_range("No such charset");
  return charsets[index].get([index] { return std::make_unique<Charset>(index, Record(kRecords[index])); });
}

std::optional<NamedCharset> findName(Dialect dialect, std::string_view name) {
  if (dialect == Dialect::Default && endsInYear(name)) {
    if (auto found = search(dialect, name.substr(0, name.size() - 5))) return found;
  }
  auto found = search(dialect, name);
  return found || dialect != Dialect::Libiconv ? found : search(Dialect::Gnu, name);
}

const Charset* findCharset(Dialect dialect, std::string_view name) {
  const auto found = findName(dialect, name);
  return found ? found->charset : nullptr;
}

std::string nameTable(Dialect dialect) {
  return std::string(peerNames(dialect)).append(dialect == Dialect::Default ? kAddedNames[0] : "");
}

}  // namespace ucodec
