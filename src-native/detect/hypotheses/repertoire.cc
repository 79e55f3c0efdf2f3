#include "detect/hypotheses/repertoire.h"

#include <algorithm>
#include <utility>

#include "detect/evidence/bytes.h"
#include "detect/model/languages.h"

namespace ucodec::detect {
namespace {

// A charset has rows next to each other if its languages need several priors.
struct Row {
  const char* name;
  // In bits: how much less often its languages are found in it than in their usual charset.
  float prior;
  std::string_view usual;
  // Languages that it can hold, and sometimes does.
  std::string_view occasional = {};
  Layout layout = Layout::SingleByte;
};

constexpr Cost kOccasional = bits(4);

constexpr std::string_view kWestern = "af br ca da de en es eu fi fo fr ga gd gl id is it nl no pt sq sv";
constexpr std::string_view kWesternButEnglish = "af br ca da de es eu fi fo fr ga gd gl id is it nl no pt sq sv";
constexpr std::string_view kCentral = "cs hr hsb hu pl ro sk sl";
constexpr std::string_view kBaltic = "et lt lv";
constexpr std::string_view kCyrillic = "be bg mk ru sr uk";
constexpr std::string_view kHebrew = "he he/visual";

constexpr std::string_view kOtherDosPages = "cp1125 kamenicky mazovia mik";

// clang-format off
constexpr Row kRows[] = {
    {"windows-1252", 0, kWestern, "cy et hu ast fur fy lb oc wa"},
    {"iso-8859-1", 2, kWestern, "ast fur fy lb oc wa"},
    {"iso-8859-15", 3, kWestern, "cy et"},
    {"cp437", 2.5, "en"},
    {"cp437", 3.5, "de es fi fr it nl sv", "af br ca cy da ga id no pt"},
    {"cp850", 3, kWesternButEnglish, "cy en et"},
    {"macintosh", 3, kWestern, "cy"},
    {"cp858", 6, kWestern},
    {"cp860", 5, "pt"},
    {"cp861", 3.5, "is fo"},
    {"cp863", 7, "fr"},
    {"cp865", 3.5, "da no"},
    {"maciceland", 3, "is fo"},
    {"hp-roman8", 8, "da de en es fi fr it nl no pt sv"},
    {"iso-8859-14", 1, "cy", "br ga gd"},
    {"iso-8859-3", 0, "eo mt", "tr"},
    {"cp853", 3, "eo mt", "tr"},
    {"iso-8859-10", 5, "is fo", "da fi no sv"},
    {"iso-8859-10", 0, "se"},

    {"windows-1250", 0, kCentral, "de en sq"},
    {"iso-8859-2", 1, kCentral, "de"},
    {"cp852", 3, kCentral},
    {"kamenicky", 4.5, "cs sk"},
    {"mazovia", 4.5, "pl"},
    {"maccenteuro", 3.5, "cs hr hu pl sk sl", kBaltic},
    {"iso-8859-16", 1.5, "ro", "hr hu pl sk sl sq"},
    {"maccroatian", 6, "hr sl"},
    {"macromania", 6, "ro"},

    {"windows-1257", 0, kBaltic},
    {"iso-8859-13", 1.5, kBaltic, "pl"},
    {"iso-8859-4", 2.5, kBaltic},
    {"cp775", 3, kBaltic},

    {"windows-1254", 0, "ku tr"},
    {"iso-8859-9", 2, "ku tr"},
    {"cp857", 3.5, "tr"},
    {"macturkish", 4.5, "tr"},

    {"windows-1258", 0, "vi/tones"},
    {"viscii", 2, "vi"},
    {"tcvn", 2, "vi"},

    {"windows-1251", 0, kCyrillic},
    {"koi8-r", 2, "ru", "bg"},
    {"cp866", 2, "be bg ru", "mk sr uk"},
    {"koi8-u", 2, "uk", "ru"},
    {"iso-8859-5", 3.5, kCyrillic},
    {"x-mac-cyrillic", 4, kCyrillic},
    {"cp855", 4.5, kCyrillic},
    {"mik", 4, "bg"},
    {"cp1125", 4, "uk"},
    {"koi8-ru", 5, "be"},
    {"rk1048", 0, "kk"},
    {"pt154", 1, "kk mn tg tt"},
    {"koi8-t", 0, "tg"},

    {"windows-1253", 0, "el"},
    {"iso-8859-7", 1, "el"},
    {"cp737", 3, "el"},
    {"cp869", 4.5, "el"},
    {"macgreek", 4.5, "el"},

    {"windows-1255", 0, "he yi", "he/visual"},
    {"iso-8859-8", 2, kHebrew},
    {"cp862", 3.5, kHebrew},
    {"cp856", 7, kHebrew},

    {"windows-1256", 0, "ar fa ur"},
    {"iso-8859-6", 2.5, "ar", "fa"},
    {"cp720", 3.5, "ar", "fa"},
    {"cp864", 5, "ar"},
    {"cp1006", 3, "ur"},
    {"macarabic", 6, "ar fa"},

    {"windows-874", 0, "th"},
    {"cp1133", 1, "lo"},
    {"armscii-8", 0, "hy"},
    {"georgian-ps", 0.5, "ka"},
    {"georgian-academy", 1, "ka"},

    {"ibm037", 4, kWestern, "cy"},
    {"ibm500", 4.5, kWestern, "cy"},
    {"ibm1047", 6, "en", "de es fr"},
    {"ibm1140", 6, kWestern},
    {"ibm273", 5, "de", "en"},
    {"ibm277", 6, "da no", "en"},
    {"ibm278", 6, "fi sv", "en"},
    {"ibm280", 7, "it"},
    {"ibm284", 7, "es"},
    {"ibm285", 8, "en"},
    {"ibm297", 7, "fr"},
    {"ibm871", 6, "is"},
    {"ibm870", 5, kCentral, "en"},
    {"ibm1026", 4, "tr", "en"},
    {"ibm1025", 5, kCyrillic},
    {"ibm875", 4, "el"},
    {"ibm424", 4, kHebrew},

    // Text in another language has their quotes, wide spaces and rules.
    {"shift_jis", 0, "ja", "en", Layout::ShiftJis},
    {"gb18030", 0, "zh/simplified", "zh/traditional ja en", Layout::DoubleByte},
    {"big5", 1, "zh/traditional", "en", Layout::DoubleByte},
    {"euc-kr", 0, "ko", "en", Layout::DoubleByte},
    {"euc-jp", 1.5, "ja", "en", Layout::Euc},
    {"johab", 6, "ko", {}, Layout::DoubleByte},
    {"euc-tw", 7, "zh/traditional", {}, Layout::Euc},
};
// clang-format on

void addUses(std::string_view names, Cost prior, Candidate& candidate) {
  for (size_t start = 0, end; start < names.size(); start = end + 1) {
    end = std::min(names.find(' ', start), names.size());
    candidate.uses.push_back({languageIndex(names.substr(start, end - start)), prior});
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
      addUses(row.usual, bits(row.prior), list.back());
      addUses(row.occasional, bits(row.prior) + kOccasional, list.back());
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
      candidate.uses.push_back({language, bits(2)});
    }
  }
  return candidate;
}

}  // namespace ucodec::detect
