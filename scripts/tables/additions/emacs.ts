// The coding systems of Emacs 28. Left out are those that stand for no charset, such as `undecided`, and those that no
// peer has, such as `emacs-mule`, `lao` and `alternativnyj`.
import type { Additions } from './additions';

/** Each line is a name of the default dialect, and then Emacs's own names for it. */
const OWN_NAMES = `
  utf-8 mule-utf-8 utf-8-auto utf-8-emacs prefer-utf-8
  utf-8-sig utf-8-with-signature
  utf-16le-bom utf-16le-with-signature
  utf-16be-bom utf-16be-with-signature
  ascii iso-safe
  iso-8859-1 iso-latin-1
  iso-8859-2 iso-latin-2
  iso-8859-3 iso-latin-3
  iso-8859-4 iso-latin-4
  iso-8859-9 iso-latin-5
  iso-8859-10 iso-latin-6
  iso-8859-13 iso-latin-7
  iso-8859-14 iso-latin-8
  iso-8859-15 iso-latin-9
  iso-8859-16 iso-latin-10
  iso-8859-5 cyrillic-iso-8bit
  iso-8859-7 greek-iso-8bit
  iso-8859-8 hebrew-iso-8bit
  koi8-r cyrillic-koi8
  ibm256 cp256
  nextstep next
  tis-620 thai-tis620 th-tis620
  viscii vietnamese-viscii
  tcvn vietnamese-tcvn vietnamese-vscii vscii
  x11-compound-text ctext x-ctext ctext-no-compositions ctext-with-extensions x-ctext-with-extensions compound-text-with-extensions
  iso-2022-cn chinese-iso-7bit
  gb2312 chinese-iso-8bit cn-gb-2312 euc-china
  gbk chinese-gbk
  gb18030 chinese-gb18030
  hz chinese-hz
  big5 chinese-big5 chinese-big5-hkscs cn-big5-hkscs
  euc-tw euc-taiwan
  iso-2022-jp junet iso-2022-jp-1978-irv japanese-iso-7bit-1978-irv old-jis
  shift_jis japanese-shift-jis japanese-cp932
  shift_jis-2004 japanese-shift-jis-2004
  euc-jp japanese-iso-8bit euc-japan euc-japan-1990
  euc-kr korean-iso-8bit euc-korea korean-cp949
  iso-2022-kr korean-iso-7bit-lock`;

/** Those that it shares with the peers. */
const SHARED_NAMES = `
  iso-8859-1 latin-1 utf-8 cp65001 utf-16le utf-16be utf-16-le utf-16-be utf-16 compound-text us-ascii ascii utf-7
  utf-7-imap iso-2022-cn iso-2022-cn-ext euc-cn cn-gb gb2312 hz-gb-2312 hz big5 cn-big5 cp950 big5-hkscs euc-tw gbk
  cp936 windows-936 gb18030 iso-8859-5 koi8-r koi8 cp878 koi8-u cp866 koi8-t windows-1251 cp1251 cp1125 ruscii
  cp866u cp855 ibm855 mik pt154 ebcdic-us ebcdic-uk ibm1047 cp1047 ibm038 ebcdic-int cp038 iso-8859-2 latin-2
  iso-8859-3 latin-3 iso-8859-4 latin-4 iso-8859-9 latin-5 iso-8859-10 latin-6 iso-8859-13 latin-7 iso-8859-14
  latin-8 iso-8859-15 latin-9 latin-0 windows-1250 cp1250 windows-1252 cp1252 windows-1254 cp1254 windows-1257
  cp1257 ibm256 ebcdic-int1 ibm273 cp273 ibm274 ebcdic-be cp274 ibm275 ebcdic-br cp275 ibm277 ebcdic-cp-dk
  ebcdic-cp-no cp277 ibm278 ebcdic-cp-fi ebcdic-cp-se cp278 ibm280 ebcdic-cp-it cp280 ibm284 ebcdic-cp-es cp284
  ibm285 ebcdic-cp-gb cp285 ibm297 ebcdic-cp-fr cp297 cp775 ibm775 cp850 ibm850 cp852 ibm852 cp857 ibm857 cp858
  cp860 ibm860 cp861 ibm861 cp863 ibm863 cp865 ibm865 cp437 ibm437 mac-roman macintosh hp-roman8 roman8
  adobe-standard-encoding iso-8859-16 latin-10 iso-8859-7 windows-1253 cp1253 cp737 cp851 ibm851 cp869 ibm869
  iso-8859-8 iso-8859-8-e iso-8859-8-i windows-1255 cp1255 cp862 ibm862 iso-2022-jp iso-2022-jp-2 shift_jis sjis
  cp932 euc-jp eucjp-ms iso-2022-jp-2004 iso-2022-jp-3 euc-jis-2004 euc-jisx0213 shift_jis-2004 ibm281 ebcdic-jp-e
  cp281 ibm290 ebcdic-jp-kana cp290 euc-kr ks_c_5601-1987 iso-2022-kr cp949 tis620 tis-620 cp874 ibm874 iso-8859-11
  viscii windows-1258 cp1258 tcvn tcvn-5712 iso-8859-6 windows-1256 cp1256 georgian-ps georgian-academy`;

const LINE_ENDS = ['unix', 'dos', 'mac'];

export function addEmacsNames(additions: Additions): void {
  const lines = OWN_NAMES.trim()
    .split(/\n */)
    .map((line) => line.split(' '));
  for (const [known, ...names] of lines) additions.addAliases(known, names);
  for (const name of [...lines.flatMap((line) => line.slice(1)), ...SHARED_NAMES.trim().split(/\s+/)]) {
    additions.addAliases(
      name,
      LINE_ENDS.map((end) => `${name}-${end}`),
      'unlisted',
    );
  }
}
