#include "charsets/catalogue.h"

#include <stdexcept>
#include <vector>

#include "charsets/data_file.h"

namespace ucodec {
namespace {

// The tables of names are in the order of Dialect. Two more follow for the default dialect, both empty in ucodec/small.
constexpr size_t kAddedNames = static_cast<size_t>(Dialect::Icu) + 1;
constexpr size_t kUnlistedNames = kAddedNames + 1;

struct Catalogue {
  DataList records = dataSection("records");
  DataList names = dataSection("names");
  // For each table of names: where each bucket starts and the last one ends, and then the buckets. A bucket has the
  // offsets of the lines that have a name of that bucket, in order.
  DataList nameIndex = dataSection("name-index");
  std::vector<Lazy<Charset>> charsets = std::vector<Lazy<Charset>>(records.size());
};

Lazy<Catalogue> theCatalogue;

const Catalogue& catalogue() {
  return theCatalogue.get([] { return std::make_unique<Catalogue>(); });
}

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

// The same as `bucketOf` in scripts/data-file/catalogue.ts. It leaves out every character that some dialect ignores.
uint8_t bucketOf(std::string_view key) {
  uint8_t hash = 0;
  for (const char c : key) {
    if (isLetter(c) || (isDigit(c) && c != '0')) hash = static_cast<uint8_t>(hash * 37 + c);
  }
  return hash;
}

size_t tableOf(Dialect dialect) {
  if (static_cast<size_t>(dialect) >= kAddedNames) throw std::out_of_range("No such dialect");
  return static_cast<size_t>(dialect);
}

std::optional<NamedCharset> searchTable(size_t table, std::string_view key, Dialect dialect) {
  const uint16_t* buckets = catalogue().nameIndex.array<uint16_t>(table);
  const size_t bucket = bucketOf(key);
  for (size_t entry = buckets[bucket]; entry < buckets[bucket + 1]; ++entry) {
    std::string_view rest = catalogue().names.text(table).substr(buckets[entry]);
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
  auto found = searchTable(tableOf(dialect), key, dialect);
  for (const size_t table : {kAddedNames, kUnlistedNames}) {
    if (!found && dialect == Dialect::Default) found = searchTable(table, key, dialect);
  }
  return found;
}

// As in `iso_8859-1:1987`.
bool endsInYear(std::string_view name) {
  const size_t colon = name.find_last_not_of("0123456789");
  return colon != std::string_view::npos && name[colon] == ':' && colon + 5 == name.size();
}

}  // namespace

size_t charsetCount() { return catalogue().records.size(); }

const Charset& charsetAt(size_t index) {
  const Catalogue& all = catalogue();
  if (index >= all.charsets.size()) throw std::out_of_range("No such charset");
  return all.charsets[index].get([&] { return std::make_unique<Charset>(index, Record(all.records.text(index))); });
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
  const DataList& names = catalogue().names;
  return std::string(names.text(tableOf(dialect))).append(dialect == Dialect::Default ? names.text(kAddedNames) : "");
}

}  // namespace ucodec
