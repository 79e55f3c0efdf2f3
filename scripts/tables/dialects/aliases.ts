// Names that need no table of their own. Each line is a name of the default dialect, and then further names for it.
const linesOf = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));

/** Oracle's names end in the standard that they follow. Its UTF8 is CESU-8, but that name is taken. */
const ORACLE = `
  utf-8 AL32UTF8
  utf-16be AL16UTF16
  utf-16le AL16UTF16LE
  ascii US7ASCII
  iso-8859-1 WE8ISO8859P1
  iso-8859-2 EE8ISO8859P2
  iso-8859-3 SE8ISO8859P3
  iso-8859-4 NEE8ISO8859P4
  iso-8859-5 CL8ISO8859P5
  iso-8859-6 AR8ISO8859P6
  iso-8859-7 EL8ISO8859P7
  iso-8859-8 IW8ISO8859P8
  iso-8859-9 WE8ISO8859P9
  iso-8859-10 NE8ISO8859P10
  iso-8859-13 BLT8ISO8859P13
  iso-8859-14 CEL8ISO8859P14
  iso-8859-15 WE8ISO8859P15
  windows-1250 EE8MSWIN1250
  windows-1251 CL8MSWIN1251
  windows-1252 WE8MSWIN1252
  windows-1253 EL8MSWIN1253
  windows-1254 TR8MSWIN1254
  windows-1255 IW8MSWIN1255
  windows-1256 AR8MSWIN1256
  windows-1257 BLT8MSWIN1257
  windows-1258 VN8MSWIN1258
  koi8-r CL8KOI8R
  koi8-u CL8KOI8U
  tis-620 TH8TISASCII
  cp932 JA16SJIS JA16SJISTILDE
  euc-jp JA16EUC JA16EUCTILDE
  gbk ZHS16GBK
  gb2312 ZHS16CGB231280
  gb18030 ZHS32GB18030
  big5 ZHT16BIG5
  cp950 ZHT16MSWIN950
  big5-hkscs ZHT16HKSCS
  euc-tw ZHT32EUC
  cp949 KO16MSWIN949
  euc-kr KO16KSC5601
  cp437 US8PC437
  cp850 WE8PC850
  cp852 EE8PC852
  cp858 WE8PC858
  cp866 RU8PC866
  ibm037 WE8EBCDIC37
  ibm273 D8EBCDIC273
  ibm500 WE8EBCDIC500
  ibm1047 WE8EBCDIC1047
  ibm1140 WE8EBCDIC1140
  ibm1148 WE8EBCDIC1148`;

const OTHERS = `
  cp866 WIN866
  utf-8 utf8mb4
  kamenicky keybcs2
  x-mac-japanese MacJapanese
  x-mac-korean MacKorean
  x-mac-chinesesimp MacChineseSimp x-mac-simp-chinese
  x-mac-chinesetrad MacChineseTrad x-mac-trad-chinese
  windows-50220 ms50220
  windows-50221 ms50221`;

export const ALIASES = [ORACLE, OTHERS].flatMap(linesOf);
