#include "repair/misreadings/misreadings.h"

#include <algorithm>
#include <deque>

namespace ucodec::repair {
namespace {

struct PartyRow {
  std::string_view name;
  // What is written in it, if it is ever the true charset. UTF-8 has every language. Latin charsets, and only they,
  // have English.
  std::string_view languages = {};
  std::u16string_view variants = {};
  bool isDoubleByte = false;
};

constexpr std::string_view kWestern = "af br ca cy da de en es et eu fi fo fr ga gd gl id is it nl no pt sq sv";
constexpr std::string_view kCentral = "cs de en hr hsb hu pl ro sk sl sq";
constexpr std::string_view kBaltic = "en et lt lv";
constexpr std::string_view kTurkish = "en ku tr";
constexpr std::string_view kCyrillic = "be bg mk ru sr uk";

// Text that has been through both Latin-1 and windows-1252 has the signs of one among the controls of the other.
constexpr std::u16string_view kWindowsSigns =
    u"\u20AC\x80\u201A\x82\u0192\x83\u201E\x84\u2026\x85\u2020\x86\u2021\x87\u02C6\x88\u2030\x89\u0160\x8A\u2039\x8B"
    u"\u0152\x8C\u017D\x8E\u2018\x91\u2019\x92\u201C\x93\u201D\x94\u2022\x95\u2013\x96\u2014\x97\u02DC\x98\u2122\x99"
    u"\u0161\x9A\u203A\x9B\u0153\x9C\u017E\x9E\u0178\x9F";

// Only those that need more than a name.
constexpr PartyRow kParties[] = {
    {"utf-8"},
    {"windows-1252", kWestern},
    {"iso-8859-1", kWestern, kWindowsSigns},
    {"iso-8859-15", kWestern},
    {"macintosh", kWestern, u"\u00A4\xDB\u20AC\xDB\u2126\xBD\u03A9\xBD\uF8FF\xF0"},
    {"cp437", kWestern, u"\u03B2\xE1\u03BC\xE6\u00B5\xE6\u2126\xEA"},
    {"cp850", kWestern},
    {"cp858", kWestern},
    {"cp860", "en pt"},
    {"cp863", "en fr"},
    {"cp865", "da en no sv"},
    {"windows-1250", kCentral},
    {"iso-8859-2", kCentral},
    {"iso-8859-16", kCentral},
    {"cp852", kCentral},
    {"maccenteuro", "cs de en et hu lt lv pl sk"},
    {"windows-1257", kBaltic},
    {"iso-8859-13", kBaltic},
    {"iso-8859-4", kBaltic},
    {"cp775", kBaltic},
    {"windows-1254", kTurkish},
    {"iso-8859-9", kTurkish},
    {"cp857", kTurkish},
    {"iso-8859-3", "en eo mt tr"},
    {"iso-8859-10", "da en fi fo is lt lv no se sv"},
    {"iso-8859-14", "br cy en ga gd"},
    {"windows-1258", "en vi"},
    {"windows-1251", kCyrillic},
    {"koi8-r", "bg ru"},
    {"koi8-u", "uk"},
    {"cp866", "be bg ru uk"},
    {"iso-8859-5", kCyrillic},
    {"x-mac-cyrillic", kCyrillic},
    {"windows-1253", "el"},
    {"iso-8859-7", "el"},
    {"cp737", "el"},
    {"windows-1255", "he"},
    {"cp862", "he"},
    {"windows-1256", "ar fa ur"},
    {"iso-8859-6", "ar"},
    {"cp720", "ar"},
    {"windows-874", "th"},
    {"shift_jis", "ja", {}, true},
    {"euc-jp", "ja", {}, true},
    {"gbk", "zh", {}, true},
    {"big5", "zh", {}, true},
    {"euc-kr", "ko", {}, true},
};

static_assert(kParties[kWindows1252].name == "windows-1252" && kParties[kLatin1].name == "iso-8859-1");

// Each charset on the left may be read as each on the right.
struct Row {
  std::string_view was;
  std::string_view readAs;
  // In bits. It is also the margin that keeps sound text as it is.
  float prior;
};

constexpr std::string_view kUsualLegacy =
    "windows-1251 windows-1253 windows-1255 windows-1256 windows-874 gbk "
    "shift_jis euc-kr big5";
constexpr std::string_view kOtherLegacy = "koi8-r koi8-u cp866 iso-8859-7 euc-jp";
constexpr std::string_view kRareLegacy = "iso-8859-5 x-mac-cyrillic cp737 cp862 iso-8859-6 cp720";

// clang-format off
constexpr Row kRows[] = {
    {"utf-8", "windows-1252", 4},
    {"utf-8", "iso-8859-1", 4.5},
    {"utf-8", "macintosh cp437", 9},
    {"utf-8", "windows-1250 windows-1251", 9},
    {"utf-8", "iso-8859-15 cp850 windows-1254", 12},
    {"utf-8", "iso-8859-2 windows-1257", 14},
    {"utf-8", "iso-8859-9 windows-1253 windows-1255 windows-1256 windows-1258 cp852 cp866 koi8-r", 16},
    {"utf-8", "windows-874 gbk shift_jis big5 euc-kr", 20},

    {"windows-1252", "iso-8859-1", 8},
    {kUsualLegacy, "windows-1252 iso-8859-1", 20},
    {kOtherLegacy, "windows-1252 iso-8859-1", 22},
    {kRareLegacy, "windows-1252 iso-8859-1", 25},
    {kUsualLegacy, "cp437", 22},
    {kOtherLegacy, "cp437", 23},
    {kRareLegacy, "cp437", 27},
    {kUsualLegacy, "macintosh cp850 windows-1250", 28},
    {"windows-1251 koi8-r cp866", "windows-1251 koi8-r cp866", 28},
    {"shift_jis big5 euc-kr", "gbk", 40},

    {"windows-1250 windows-1254", "windows-1252 iso-8859-1", 19},
    {"iso-8859-2 windows-1257 cp850", "windows-1252 iso-8859-1", 20},
    {"cp437 cp852 cp857 macintosh iso-8859-15", "windows-1252 iso-8859-1", 22},
    {"windows-1252", "cp850 macintosh windows-1250", 22},
    {"windows-1250 iso-8859-2 cp852", "windows-1250 iso-8859-2 cp852", 22},
};
// clang-format on

std::vector<std::string_view> wordsOf(std::string_view list) {
  std::vector<std::string_view> words;
  for (size_t start = 0; start < list.size(); start += words.back().size() + 1) {
    words.push_back(list.substr(start, list.find(' ', start) - start));
  }
  return words;
}

class Catalogue {
 public:
  Catalogue() {
    for (const PartyRow& row : kParties) add(row);
    for (const Row& row : kRows) {
      for (const std::string_view readAs : wordsOf(row.readAs)) {
        for (const std::string_view was : wordsOf(row.was)) {
          if (was != readAs) misreadings.push_back({&named(was), &named(readAs), detect::bits(row.prior)});
        }
      }
    }
    addLatinPairs();
    for (const std::string_view name : wordsOf("windows-1252 windows-1250 windows-1251 cp437 macintosh"))
      usualReaders.push_back(&named(name));
    const auto isLikelier = [](const Misreading& first, const Misreading& second) {
      return first.prior < second.prior;
    };
    std::stable_sort(misreadings.begin(), misreadings.end(), isLikelier);
  }

  std::deque<Party> parties;
  std::vector<const Party*> usualReaders;
  std::vector<Misreading> misreadings;

 private:
  // Any Latin charset may be read as any other.
  void addLatinPairs() {
    std::vector<bool> isListed(parties.size() * parties.size());
    for (const Misreading& it : misreadings) isListed[it.was->index * parties.size() + it.readAs->index] = true;
    for (const Party& readAs : parties) {
      for (const Party& was : parties) {
        if (was.isLatin && readAs.isLatin && &was != &readAs && !isListed[was.index * parties.size() + readAs.index])
          misreadings.push_back({&was, &readAs, kOnlyIfNamed + (readAs.index == kWindows1252 ? 0 : detect::bits(2))});
      }
    }
  }

  const Party& add(const PartyRow& row) {
    Party& party = parties.emplace_back();
    party.name = row.name;
    party.isDoubleByte = row.isDoubleByte;
    party.variants = row.variants;
    party.languages = LanguageSet(row.languages);
    party.languages.isClosed = party.isLatin = row.languages.find("en") != row.languages.npos;
    party.index = parties.size() - 1;
    return party;
  }

  const Party& named(std::string_view name) {
    const auto found =
        std::find_if(parties.begin(), parties.end(), [name](const Party& it) { return it.name == name; });
    return found != parties.end() ? *found : add({name});
  }
};

const Catalogue& catalogue() {
  static const Catalogue& instance = *new Catalogue;
  return instance;
}

}  // namespace

const CodePage& Party::page() const {
  return page_.get([this] { return std::make_unique<CodePage>(name, variants); });
}

size_t partyCount() { return catalogue().parties.size(); }

const std::vector<const Party*>& usualReaders() { return catalogue().usualReaders; }

const std::vector<Misreading>& misreadings() { return catalogue().misreadings; }

}  // namespace ucodec::repair
