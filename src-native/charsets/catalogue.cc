#include "charsets/catalogue.h"

#include <iterator>
#include <stdexcept>

namespace ucodec {
namespace {

constexpr const char* kRecords[] = {
#include "charsets/generated/records.inc"
};

// In the order of Dialect.
constexpr const char* kNameTables[] = {
#include "charsets/generated/names.inc"
};

Lazy<Charset> charsets[std::size(kRecords)];

char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 'a' - 'A') : c; }

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool counts(char c, Dialect dialect) { return dialect != Dialect::Default || isDigit(c) || (c >= 'a' && c <= 'z'); }

std::string keyOf(std::string_view name, Dialect dialect) {
  std::string key;
  for (const char c : name) {
    if (counts(lowerCase(c), dialect)) key.push_back(lowerCase(c));
  }
  return key;
}

bool hasKey(std::string_view name, std::string_view key, Dialect dialect) {
  size_t matched = 0;
  for (const char c : name) {
    if (!counts(lowerCase(c), dialect)) continue;
    if (matched == key.size() || key[matched++] != lowerCase(c)) return false;
  }
  return matched == key.size();
}

std::optional<NamedCharset> search(Dialect dialect, std::string_view name) {
  const std::string key = keyOf(name, dialect);
  for (std::string_view rest = nameTable(dialect); !rest.empty();) {
    std::string_view names = takeUntil(rest, '\n');
    const std::string_view index = takeUntil(names, ' ');
    const std::string_view first = names.substr(0, names.find(' '));
    while (!names.empty()) {
      if (hasKey(takeUntil(names, ' '), key, dialect)) return NamedCharset{&charsetAt(parseNumber(index, 10)), first};
    }
  }
  return std::nullopt;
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

std::string_view nameTable(Dialect dialect) {
  if (static_cast<size_t>(dialect) >= std::size(kNameTables)) throw std::out_of_range("No such dialect");
  return kNameTables[static_cast<size_t>(dialect)];
}

}  // namespace ucodec
