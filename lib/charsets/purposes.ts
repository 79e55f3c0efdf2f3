// What each charset is for, and whose it is. A rule lists code page numbers, and patterns for the start of a name that
// is in lower case and has no punctuation. The first rule that fits wins.

/** A purpose, its rule, and further words that a search finds it by. */
export const PURPOSES: [purpose: string, rule: string, keywords?: string][] = [
  ['Medical images', 'iso2022ir', 'dicom'],
  ['Digital television', 'dvb', 'tv broadcast'],
  ['Bytes as text', 'binary base64 hex xuserdefined'],
  [
    'Unicode',
    '1200 1201 12000 12001 21010 65000 65001 x?utf ucs cesu modifiedutf imap scsu bocu unicode wchar (iso)?10646 osf0001 c99 java lmbcs',
    'any all',
  ],
  [
    'Japanese',
    '281 290 300 930 932 939 942 943 954 1390 1399 5123 8482 10001 16684 20290 20932 33722 50220 50221 50222 51932 shiftjis sjis x?eucjp eucjis ujis jis iso2022jp iso2022localeja iso646jp xmacjap cswindows31j extendedunix deckanji',
    'kanji kana',
  ],
  [
    'Korean',
    '833 834 20833 891 933 949 970 971 1361 1363 1364 10003 20949 50225 51949 euckr uhc johab ksc iso2022kr iso2022localeko xmackor',
    'hangul',
  ],
  [
    'Traditional Chinese',
    '904 937 948 950 964 1371 1373 1375 5471 10002 (x|cs)?big(5|five) (cs)?euctw osf0004000a xmacchineset',
    'taiwan hong kong cantonese',
  ],
  [
    'Simplified Chinese',
    '903 935 936 1381 1383 1386 1388 5478 10008 20936 51936 52936 54936 gb cngb euccn hz isoir165 iso646cn iso2022cn iso2022localezh xmacchineses',
    'china mandarin',
  ],
  ['Czech and Slovak', 'kamenicky keybcs csn'],
  ['Polish', 'mazovia'],
  ['Hungarian', 'cwi msz'],
  ['South-East European', 'iso885916 x?macromania x?maccroat jusi 10010 10082', 'romanian croatian slovene albanian'],
  [
    'Central European',
    '852 870 912 1153 1250 5346 10029 28592 iso88592 latin2 macce macos29',
    'polish czech slovak hungarian slovene croatian bosnian serbian romanian albanian',
  ],
  [
    'Baltic',
    '770 773 774 775 901 902 914 921 922 1112 1122 1156 1157 1257 5353 9449 28594 28603 iso88594 iso885913 latin7',
    'estonian latvian lithuanian',
  ],
  ['Ukrainian and Belarusian', '1123 1124 1125 1131 1158 1167 1168 10017 21866 koi8u koi8ru macuk', 'cyrillic russian'],
  ['Central Asian', '1166 koi8t rk1048 pt154 tds565 iso88599e', 'kazakh tajik turkmen azerbaijani'],
  [
    'Cyrillic',
    '771 772 808 855 866 878 880 915 1025 1154 1251 5347 10007 20866 20880 21025 28595 iso88595 koi8 x?maccyr macos7 mik iniscyr ecmacyr gost iso5427',
    'russian ukrainian belarusian bulgarian serbian macedonian',
  ],
  [
    'Greek',
    '423 737 813 851 869 875 1253 4909 4971 5349 9005 9067 10006 20423 28597 iso88597 (mac|hp|latin)?greek macos6 iso5428',
  ],
  ['Turkish', '853 857 905 920 1026 1155 1254 5350 10081 20905 28599 iso88599 latin5 (mac|hp)turkish macos35'],
  ['South European', '913 28593 iso88593', 'maltese esperanto'],
  [
    'Hebrew',
    '424 803 856 862 867 916 1255 4899 5012 5351 9447 10005 12712 20424 28598 38598 iso88598 (x?mac)?hebrew',
    'yiddish',
  ],
  ['Persian and Urdu', '868 918 1006 1097 1098 isiri macfarsi', 'farsi'],
  [
    'Arabic',
    '420 708 720 864 1008 1046 1089 1256 4517 5352 9448 10004 16804 20420 28596 iso88596 asmo macarabic',
    'persian farsi urdu',
  ],
  ['Thai', '838 874 20838 1160 1161 1162 9030 9066 10021 iso885911 tis620 (mac|hp)thai dos874'],
  ['Lao', '1132 1133 mulelao ibmcp1133'],
  ['Vietnamese', '1129 1130 1163 1164 1258 5354 tcvn viscii'],
  ['Tamil', 'tscii'],
  ['Indic', '1137 iscii', 'hindi devanagari bengali punjabi gujarati oriya tamil telugu kannada malayalam'],
  ['Armenian', 'armscii'],
  ['Georgian', 'georgian geostd'],
  ['Celtic', 'iso885914', 'welsh irish gaelic'],
  ['Icelandic', '861 871 1149 10079 20871 macice macis ebcdicis'],
  [
    'Nordic',
    '277 278 865 1142 1143 20107 20108 20277 20278 iso885910 isoir(197|209) (mac|win)sami ebcdic(dk|fi) sen8 ns4551 ds2089 nats swe7',
    'danish norwegian swedish finnish sami',
  ],
  ['English', '20105 20127 (us)?ascii ansix34 bs4730'],
  ['Libraries and genealogy', 'marc ansel inis', 'library gedcom'],
  ['Braille', 'brf iso11548'],
  ['Symbols', 'xmac(dingbat|symbol) iso2033 iso10367 iecp27'],
  ['Text messages', 'gsm', 'sms'],
  ['Several scripts', 'x11'],
  [
    'Western European',
    '37 38 256 273 274 275 280 284 285 297 437 500 850 858 860 863 923 1004 1047 1051 1140 1141 1144 1145 1146 1147 1148 1252 1276 5348 10000 20106 20261 20269 20924 29001 20273 20280 20284 20285 20297 28591 28605 iso88591 latin1 x?macroman macintosh macos0 hp ebcdic dec next atari riscos palmos csaz it pt es din nfz ncnc iso6937 t61 ansix3110 osf0003',
    'english french german spanish italian portuguese dutch catalan danish norwegian swedish finnish',
  ],
];

export const SYSTEMS: [system: string, rule: string, keywords?: string][] = [
  [
    'EBCDIC',
    '37 38 256 273 274 275 277 278 280 281 284 285 290 297 300 420 423 424 500 803 833 834 838 870 871 875 880 905 918 930 933 935 937 939 1025 1026 1047 1097 1112 1122 1123 1130 1132 1137 1140-1160 1164 1166 1364 1371 1388 1390 1399 4517 4899 4971 5123 8482 9030 9067 12712 16684 16804 20273-20424 20833 20838 20871 20880 20905 20924 21025 ebcdic',
    'ibm mainframe as400 z/os',
  ],
  ['Mac', '10000-10082 x?mac utf8mac', 'apple macos'],
  [
    'Windows',
    '874 932 936 949 950 1200 1201 1250-1258 1361 12000 12001 20932-20949 21010 50220-50222 51932 shiftjis$ gbk uhc cswindows dos874 utf8sig',
    'microsoft ansi',
  ],
  ['DOS', '437 708-775 808 850-869 1125 1131 kamenicky keybcs mazovia mik cwi', 'oem foxpro dbase'],
  ['Unix', '878 20866 21866 51936 51949 koi8 (x|cs)?euc ujis extendedunix x11 hp dec', 'linux'],
  ['mail', '50225 52936 65000 iso2022(?!ir) hz utf7 imap'],
  ['ISO', '28591-28605 38598 iso(?!2022ir|ir13) latin\\d'],
  ['MySQL', 'utf8mb swe7 geostd', 'mariadb'],
  ['IBM', '800-9999 33722'],
];

/** What most people are looking for, by any of its names. */
export const COMMON = `utf-8 utf-16le utf-16be windows-1252 iso-8859-1 iso-8859-15 ascii windows-1250 iso-8859-2 windows-1251
  koi8-r cp866 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 windows-874 shift_jis euc-jp
  iso-2022-jp gbk gb18030 big5 euc-kr cp437 cp850 cp852 macintosh ibm037 ibm1047`;
