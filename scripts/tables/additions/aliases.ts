// Further names for charsets that the peers have. Each line is a name of the default dialect, and then the new ones.
import type { Additions } from './additions';

const linesOf = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));

/** DICOM's terms without code extensions, and HL7's table 0211. Most of them differ from a known name in punctuation. */
const MEDICAL = `
  utf-8 ISO_IR_192 UNICODE_UTF-8
  utf-16 UNICODE_UTF-16
  utf-32 UNICODE_UTF-32
  euc-tw CNS_11643-1992
  iso-2022-jp JAS2020 JIS_X_0202`;

/** NONE and OCTETS name no charset, and ANSI means something else to everyone but Firebird. */
const FIREBIRD = `
  utf-8 UNICODE_FSS UTF_FSS SQL_TEXT
  ascii ASCII7
  shift_jis SJIS_0208
  euc-jp EUCJ_0208 EUCJ
  windows-1251 CYRL
  nextstep NEXT
  cp936 WIN_936
  cp949 WIN_949
  cp950 WIN_950`;
const FIREBIRD_DOS_PAGES = [437, 737, 775, 850, 852, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869, 936, 949, 950];

const OTHERS = `
  gsm0338 gsm7 gsm-7bit`;

export function addAliases(additions: Additions): void {
  for (const [known, ...aliases] of [MEDICAL, FIREBIRD, OTHERS].flatMap(linesOf)) additions.addAliases(known, aliases);
  for (const page of FIREBIRD_DOS_PAGES) additions.addAliases(`cp${page}`, [`DOS${page}`]);
}

/** git's names for `working-tree-encoding`. As in git, a BOM that is read sets the byte order. */
export function addUtf16WithBom(additions: Additions): void {
  for (const [name, order] of Object.entries({ 'utf-16le-bom': 'utf-16', 'utf-16be-bom': 'utf-16 big-endian' })) {
    const charset = additions.catalogue.addEngine(name, `${order} bom-aware reads-bom writes-bom`);
    additions.addCharset([name], charset, 'Unicode');
  }
}

/** A bare number that is also one of Windows' pages keeps that meaning. After `CCSID` it is always IBM's. */
export function addCcsids(additions: Additions): void {
  for (const name of additions.allNames()) {
    const digits = /^ibm-?0*(\d+)$/i.exec(name)?.[1];
    if (!digits) continue;
    const padded = [...new Set([3, 4, 5].map((width) => digits.padStart(width, '0')))];
    const plainest = additions.allNames().find((other) => other.toLowerCase().replace('-', '') === `ibm${digits}`);
    if (plainest && plainest !== name) continue;
    additions.addAliases(name, [digits]);
    additions.addAliases(
      name,
      [digits, ...padded].map((number) => `CCSID${number}`),
      'unlisted',
    );
    // Zeros in front do not change what a number means.
    additions.addAliases(digits, padded, 'unlisted');
  }
}
