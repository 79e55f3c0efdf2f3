#include "detect/hypotheses/repertoire.h"

#include <algorithm>
#include <utility>

#include "detect/evidence/bytes.h"
#include "detect/model/languages.h"
#include "detect/model/weights.h"

namespace ucodec::detect {
namespace {

// A charset has rows next to each other if its languages need several ranks.
struct Row {
  const char* name;
  Rank rank;
  std::string_view usual;
  // Languages that it can hold, and sometimes does.
  std::string_view occasional = {};
  Layout layout = Layout::SingleByte;
};

constexpr std::string_view kWestern = "af br ca da de en es eu fi fo fr ga gd gl id is it nl no pt sq sv";
constexpr std::string_view kWesternButEnglish = "af br ca da de es eu fi fo fr ga gd gl id is it nl no pt sq sv";
constexpr std::string_view kCentral = "cs hr hsb hu pl ro sk sl";
constexpr std::string_view kBaltic = "et lt lv";
constexpr std::string_view kCyrillic = "be bg mk ru sr uk";
constexpr std::string_view kHebrew = "he he/visual";

constexpr std::string_view kOtherDosPages = "cp1125 kamenicky mazovia mik";

// clang-format off
constexpr Row kRows[] = {
    {"windows-1252", Rank::Usual, kWestern, "cy et hu ast fur fy lb oc wa"},
    {"iso-8859-1", Rank::Second, kWestern, "ast fur fy lb oc wa"},
    {"iso-8859-15", Rank::Third, kWestern, "cy et"},
    {"cp437", Rank::Dos, "de en es fi fr it nl sv", "af br ca cy da ga id no pt"},
    {"cp850", Rank::Dos, kWesternButEnglish, "cy en et"},
    {"macintosh", Rank::Mac, kWestern, "cy"},
    {"cp858", Rank::Third, kWesternButEnglish, "en"},
    {"cp860", Rank::Rare, "pt"},
    {"cp861", Rank::Dos, "is fo"},
    {"cp863", Rank::Rare, "fr"},
    {"cp865", Rank::Dos, "da no"},
    {"maciceland", Rank::Mac, "is fo"},
    {"hp-roman8", Rank::Rare, "da de en es fi fr it nl no pt sv"},
    {"iso-8859-14", Rank::Second, "cy", "br ga gd"},
    {"iso-8859-3", Rank::Usual, "eo mt", "tr"},
    {"cp853", Rank::Dos, "eo mt", "tr"},
    {"iso-8859-10", Rank::Rare, "is fo", "da fi no sv"},
    {"iso-8859-10", Rank::Usual, "se"},

    {"windows-1250", Rank::Usual, kCentral, "de en sq"},
    {"iso-8859-2", Rank::Second, kCentral, "de"},
    {"cp852", Rank::Dos, kCentral},
    {"kamenicky", Rank::Rare, "cs sk"},
    {"mazovia", Rank::Rare, "pl"},
    {"maccenteuro", Rank::Mac, "cs hr hu pl sk sl", kBaltic},
    {"iso-8859-16", Rank::Second, "ro", "hr hu pl sk sl sq"},
    {"maccroatian", Rank::Rare, "hr sl"},
    {"macromania", Rank::Rare, "ro"},

    {"windows-1257", Rank::Usual, kBaltic},
    {"iso-8859-13", Rank::Second, kBaltic, "pl"},
    {"iso-8859-4", Rank::Third, kBaltic},
    {"cp775", Rank::Dos, kBaltic},

    {"windows-1254", Rank::Usual, "ku tr"},
    {"iso-8859-9", Rank::Second, "ku tr"},
    {"cp857", Rank::Dos, "tr"},
    {"macturkish", Rank::Mac, "tr"},

    {"windows-1258", Rank::Usual, "vi/tones"},
    {"viscii", Rank::Second, "vi"},
    {"tcvn", Rank::Second, "vi"},
    {"vni", Rank::Second, "vi", {}, Layout::Accents},

    {"windows-1251", Rank::Usual, kCyrillic},
    {"koi8-r", Rank::Second, "ru", "bg"},
    {"cp866", Rank::Second, "be bg ru", "mk sr uk"},
    {"koi8-u", Rank::Second, "uk", "ru"},
    {"iso-8859-5", Rank::Third, kCyrillic},
    {"x-mac-cyrillic", Rank::Mac, kCyrillic},
    {"cp855", Rank::Rare, kCyrillic},
    {"mik", Rank::Dos, "bg"},
    {"cp1125", Rank::Dos, "uk"},
    {"koi8-ru", Rank::Rare, "be"},
    {"rk1048", Rank::Usual, "kk"},
    {"pt154", Rank::Second, "kk mn tg tt"},
    {"koi8-t", Rank::Usual, "tg"},

    {"windows-1253", Rank::Usual, "el"},
    {"iso-8859-7", Rank::Second, "el"},
    {"cp737", Rank::Dos, "el"},
    {"cp869", Rank::Rare, "el"},
    {"macgreek", Rank::Mac, "el"},

    {"windows-1255", Rank::Usual, "he yi", "he/visual"},
    {"iso-8859-8", Rank::Second, kHebrew},
    {"cp862", Rank::Dos, kHebrew},
    {"cp856", Rank::Rare, kHebrew},

    {"windows-1256", Rank::Usual, "ar fa ur"},
    {"iso-8859-6", Rank::Third, "ar", "fa"},
    {"cp720", Rank::Dos, "ar", "fa"},
    {"cp864", Rank::Rare, "ar"},
    {"cp1006", Rank::Third, "ur"},
    {"macarabic", Rank::Rare, "ar fa"},

    {"windows-874", Rank::Usual, "th"},
    {"cp1133", Rank::Second, "lo"},
    {"armscii-8", Rank::Usual, "hy"},
    {"georgian-ps", Rank::Usual, "ka"},
    {"georgian-academy", Rank::Second, "ka"},

    {"ibm037", Rank::Ebcdic, kWestern, "cy"},
    {"ibm500", Rank::Ebcdic, kWestern, "cy"},
    {"ibm1047", Rank::RareEbcdic, "en", "de es fr"},
    {"ibm1140", Rank::RareEbcdic, kWestern},
    {"ibm273", Rank::Ebcdic, "de", "en"},
    {"ibm277", Rank::RareEbcdic, "da no", "en"},
    {"ibm278", Rank::RareEbcdic, "fi sv", "en"},
    {"ibm280", Rank::RareEbcdic, "it"},
    {"ibm284", Rank::RareEbcdic, "es"},
    {"ibm285", Rank::RareEbcdic, "en"},
    {"ibm297", Rank::RareEbcdic, "fr"},
    {"ibm871", Rank::RareEbcdic, "is"},
    {"ibm870", Rank::Ebcdic, kCentral, "en"},
    {"ibm1026", Rank::Ebcdic, "tr", "en"},
    {"ibm1025", Rank::Ebcdic, kCyrillic},
    {"ibm875", Rank::Ebcdic, "el"},
    {"ibm424", Rank::Ebcdic, kHebrew},

    // Text in another language has their quotes, wide spaces and rules.
    {"shift_jis", Rank::Usual, "ja", "en", Layout::ShiftJis},
    {"gb18030", Rank::Usual, "zh/simplified", "zh/traditional ja en", Layout::DoubleByte},
    {"big5", Rank::Second, "zh/traditional", "en", Layout::DoubleByte},
    {"euc-kr", Rank::Usual, "ko", "en", Layout::DoubleByte},
    {"euc-jp", Rank::Second, "ja", "en", Layout::Euc},
    {"johab", Rank::Rare, "ko", {}, Layout::DoubleByte},
    {"euc-tw", Rank::Rare, "zh/traditional", {}, Layout::Euc},
};
// clang-format on

void addUses(std::string_view names, Rank rank, bool areOccasional, Candidate& candidate) {
  for (size_t start = 0, end; start < names.size(); start = end + 1) {
    end = std::min(names.find(' ', start), names.size());
    candidate.uses.push_back({languageIndex(names.substr(start, end - start)), rank, areOccasional});
  }
}

// The names in `kRows` tell the system: IBM numbered the pages of DOS below 1000.
System systemOf(std::string_view name) {
  if (name.find("mac") != name.npos) return System::Mac;
  const bool isDos = (startsWith(name, "cp") && name.size() == 5) || kOtherDosPages.find(name) != name.npos;
  return isDos ? System::Dos : System::Other;
}

// EBCDIC's next-line control is its line feed.
void readTable(Candidate& candidate) {
  if (!readByteTable(*candidate.charset, candidate.table)) {
    candidate.layout = Layout::Other;
  } else if (candidate.table[0x40] == u' ') {
    candidate.layout = Layout::Ebcdic;
    std::replace(candidate.table.begin(), candidate.table.end(), u'\u0085', u'\n');
  }
}

}  // namespace

Cost Candidate::Use::prior() const {
  static constexpr Cost kNone = 0;
  static constexpr const Cost* kByRank[] = {&kNone,
                                            &weight::kSecondCharset,
                                            &weight::kThirdCharset,
                                            &weight::kDosCharset,
                                            &weight::kMacCharset,
                                            &weight::kRareCharset,
                                            &weight::kEbcdicCharset,
                                            &weight::kRareEbcdicCharset};
  return *kByRank[static_cast<size_t>(rank)] + (isOccasional ? weight::kOccasionalUse : 0);
}

const std::vector<Candidate>& repertoire() {
  static const auto& candidates = *new auto([] {
    std::vector<Candidate> list;
    for (const Row& row : kRows) {
      if (list.empty() || list.back().name != row.name) {
        const Charset* charset = charsetNamed(row.name);
        if (charset == nullptr) continue;
        list.push_back({row.name, charset, row.layout, systemOf(row.name), {}, {}});
        if (list.back().hasTable()) readTable(list.back());
      }
      addUses(row.usual, row.rank, false, list.back());
      addUses(row.occasional, row.rank, true, list.back());
    }
    return list;
  }());
  return candidates;
}

const Candidate* findCandidate(const Charset* charset) {
  for (const Candidate& known : repertoire()) {
    if (known.charset == charset) return &known;
  }
  return nullptr;
}

Candidate candidateFor(std::string name, const Charset& charset) {
  if (const Candidate* known = findCandidate(&charset)) {
    return {std::move(name), &charset, known->layout, known->system, known->table, known->uses};
  }
  Candidate candidate{std::move(name), &charset, Layout::SingleByte, System::Other, {}, {}};
  readTable(candidate);
  for (size_t language = 0; language < languages().size(); ++language) {
    if (!candidate.hasTable() || languages()[language].alphabetic != nullptr) {
      candidate.uses.push_back({language, Rank::Second});
    }
  }
  return candidate;
}

}  // namespace ucodec::detect
