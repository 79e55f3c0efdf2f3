// Windows' code pages.
import type { Catalogue } from '../catalogue/catalogue';
import { dotnetTable } from '../oracles/dotnet';
import { java } from '../oracles/languages';
import { cached } from '../readers/cache';
import { readSets } from '../readers/read-iso-2022';
import { ASCII, codeOf, tableOf, type GraphicSet, type Row, type Table } from '../catalogue/table';
import { webJis0208 } from './web';

/** The pages that are one table in .NET. */
const TABLE_PAGES = `37 437 500 708 720 737 775 850 852 855 857 858 860 861 862 863 864 865 866 869 870 874 875 932 936
  949 950 1026 1047 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1250 1251 1252 1253 1254 1255 1256 1257 1258 1361
  10000 10001 10002 10003 10004 10005 10006 10007 10008 10010 10017 10021 10029 10079 10081 10082 20105 20106 20107 20108
  20127 20261 20269 20273 20277 20278 20280 20284 20285 20290 20297 20420 20423 20424 20833 20838 20866 20871 20880 20905
  20924 20932 20936 20949 21025 21866 28591 28592 28593 28594 28595 28596 28597 28598 28599 28603 28605 29001 38598 51932
  51936 51949`
  .split(/\s+/)
  .map(Number);

const namesByPage = (list: string): Map<number, string> =>
  new Map(list.split(/\s+/).map((word) => [parseInt(word), word.split('=')[1]]));

/** The pages that are algorithms, each with the name of its charset in the gnu dialect. */
export const ALGORITHMIC_PAGES = namesByPage(
  `1200=UTF-16LE 1201=UTF-16BE 12000=UTF-32LE 12001=UTF-32BE 21010=UTF-16LE 50225=ISO-2022-KR 52936=HZ 54936=GB18030
  65000=UTF-7 65001=UTF-8`,
);

/**
 * The pages that mean another charset in the default dialect. 870 is IBM's number too, 20269 leaves accents before their
 * letters, and 51949 has a wrong syllable. The others differ from their standards only in a few symbols.
 */
export const STANDARD_PAGES = namesByPage(
  '870=IBM870 20269=ISO_6937 20285=IBM285 20936=GB2312 38598=ISO-8859-8 51949=EUC-KR',
);

/** The same for a page that Java has too, and writes more characters in. */
export const JAVA_PAGES = namesByPage('20833=x-IBM833');

/** What the default dialect reads where .NET lacks two codes of JIS X 0212, and has U+B2D6 against KS X 1001. */
const CORRECTIONS: Record<number, Record<string, string>> = { 20932: { A237: '~', A271: '№' }, 20949: { B4D3: '닒' } };

export function corrected(page: number, table: Table): Table {
  const corrections = tableOf(Object.entries(CORRECTIONS[page] ?? {}));
  const kept = [...table.encode].filter(([, code]) => !corrections.decode.has(code));
  return {
    ...table,
    decode: new Map([...table.decode, ...corrections.decode]),
    encode: new Map([...corrections.encode, ...kept]),
  };
}

/** What Windows and .NET call a page in mail and on the web, where that is more than a number. */
const LABELS = new Map(
  `37=IBM037 437=IBM437 500=IBM500 708=ASMO-708 720=DOS-720 737=ibm737 775=ibm775 850=ibm850 852=ibm852 855=IBM855
  857=ibm857 858=IBM00858 860=IBM860 861=ibm861 862=DOS-862 863=IBM863 864=IBM864 865=IBM865 869=ibm869 870=IBM870
  932=shift_jis,windows-31j,sjis 936=gbk,gb2312 949=ks_c_5601-1987 950=big5 1026=IBM1026 1047=IBM01047
  1200=utf-16le,utf-16,unicode 1201=utf-16be,unicodeFFFE 1361=johab 10000=macintosh 10001=x-mac-japanese
  10002=x-mac-chinesetrad 10003=x-mac-korean 10004=x-mac-arabic 10005=x-mac-hebrew 10006=x-mac-greek
  10007=x-mac-cyrillic 10008=x-mac-chinesesimp 10010=x-mac-romanian 10017=x-mac-ukrainian 10021=x-mac-thai
  10029=x-mac-ce 10079=x-mac-icelandic 10081=x-mac-turkish 10082=x-mac-croatian 12000=utf-32le,utf-32 12001=utf-32be
  20105=x-IA5 20261=x-cp20261 20269=x-cp20269 20273=IBM273 20277=IBM277 20278=IBM278 20280=IBM280 20284=IBM284
  20285=IBM285 20290=IBM290 20297=IBM297 20420=IBM420 20423=IBM423 20424=IBM424 20833=x-EBCDIC-KoreanExtended
  20838=IBM-Thai 20871=IBM871 20880=IBM880 20905=IBM905 20924=IBM00924 21025=cp1025 29001=x-Europa 1140=IBM01140
  1141=IBM01141 1142=IBM01142 1143=IBM01143 1144=IBM01144 1145=IBM01145 1146=IBM01146 1147=IBM01147 1148=IBM01148
  1149=IBM01149 20106=x-IA5-German 20107=x-IA5-Swedish 20108=x-IA5-Norwegian 20127=us-ascii,ascii 20866=koi8-r 20936=x-cp20936
  20949=x-cp20949 21866=koi8-u 28591=iso-8859-1,latin1 28592=iso-8859-2 28593=iso-8859-3 28594=iso-8859-4
  28595=iso-8859-5 28596=iso-8859-6 28597=iso-8859-7 28598=iso-8859-8 28599=iso-8859-9 28603=iso-8859-13
  28605=iso-8859-15 38598=iso-8859-8-i 50220=iso-2022-jp 50221=csISO2022JP 50225=iso-2022-kr 51932=euc-jp 51936=EUC-CN
  51949=euc-kr 52936=hz-gb-2312 54936=GB18030 65000=utf-7 65001=utf-8`
    .split(/\s+/)
    .map((word): [number, string[]] => [parseInt(word), word.split('=')[1].split(',')]),
);

export const labelsOf = (page: number): string[] => LABELS.get(page) ?? [];

/** Shapefiles write `ANSI 1252` and `OEM 866`, which match these since punctuation does not count. */
export const numberedNames = (page: number): string[] =>
  ['windows-', 'cp', '', 'ansi-', 'oem-'].map((prefix) => prefix + page);

const tableOfPage = (page: number): Table => cached(`.NET ${page}`, () => dotnetTable(page));

/** A pair of Shift_JIS in EUC form, if it lies in the 94 rows of JIS X 0208. */
function eucFormOf(code: string): string[] {
  const [lead, trail] = Buffer.from(code, 'hex');
  const pointer = (lead - (lead < 0xa0 ? 0x81 : 0xc1)) * 188 + trail - (trail < 0x7f ? 0x40 : 0x41);
  return pointer < 94 * 94 ? [codeOf(0xa1 + Math.floor(pointer / 94)) + codeOf(0xa1 + (pointer % 94))] : [];
}

/** Page 932's pairs. IBM's kanji lie past row 94, so they are written as NEC's copies in rows 89 to 92. */
function microsoftKanji(): Table {
  const pairs = [...tableOfPage(932).decode].filter(([code]) => code.length === 4);
  return tableOf(pairs.flatMap(([code, text]) => eucFormOf(code).map((euc): [string, string] => [euc, text])));
}

const HALF_WIDTH_KANA = Array.from({ length: 63 }, (_, at): [string, string] => [
  codeOf(0xa1 + at),
  String.fromCharCode(0xff61 + at),
]);

/** How each page writes half-width kana: as full-width ones, after ESC ( I, or after shift-out. All read alike. */
export const ISO_2022_PAGES = new Map([
  [50220, '$B'],
  [50221, '(I'],
  [50222, ')I'],
]);

export function iso2022Sets(page: number): GraphicSet[] {
  const kanji = microsoftKanji();
  const kanaEscape = ISO_2022_PAGES.get(page);
  if (kanaEscape === '$B') {
    const fullWidth: Table = webJis0208()[0].table;
    for (const [, kana] of HALF_WIDTH_KANA) kanji.encode.set(kana, fullWidth.encode.get(kana) as string);
  }
  const readOnly = (set: GraphicSet): GraphicSet => ({ ...set, table: { ...set.table, encode: new Map() } });
  const kana = ['(I', ')I'].map((escape) => ({ escape, table: tableOf(HALF_WIDTH_KANA) }));
  const roman = ASCII.slice(0x21, 0x7f).map(([, text]): [string, string] => [codeOf(0x80 | text.charCodeAt(0)), text]);
  const supplement: GraphicSet[] = cached('Java 50221 $(D', () => readSets(java.oracle('x-windows-50221'), ['$(D']));
  return [
    { escape: '$B', table: kanji },
    ...kana.map((set) => (set.escape === kanaEscape ? set : readOnly(set))),
    ...[{ escape: '(J', table: tableOf(roman) }, { escape: '$@', table: kanji }, ...supplement].map(readOnly),
  ];
}

export const ISO_2022_ENGINE = 'iso-2022 implied';

/** Every page that is one table. */
export function windowsTables(): Map<number, Table> {
  return new Map(TABLE_PAGES.map((page) => [page, tableOfPage(page)]));
}

export function windowsRows(catalogue: Catalogue, gnuCharset: (name: string) => number): Row[] {
  const title = (page: number): string => `${page} (Windows)`;
  const charsets = [
    ...[...windowsTables()].map(([page, table]) => [page, catalogue.addTable(title(page), table)]),
    ...[...ISO_2022_PAGES.keys()].map((page) => [
      page,
      catalogue.addSets(title(page), ISO_2022_ENGINE, iso2022Sets(page)),
    ]),
    ...[...ALGORITHMIC_PAGES].map(([page, name]) => [page, gnuCharset(name)]),
  ];
  return charsets
    .sort(([one], [other]) => one - other)
    .map(([page, charset]) => ({ names: [...numberedNames(page), ...labelsOf(page)], charset }));
}
