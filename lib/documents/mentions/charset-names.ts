// Which charset a word in a file names.
import { DIALECTS, namesOf, webNames } from '../../charsets/names';

/** Names that only one tool has: LaTeX's, Emacs's, Django's and the C library's. */
const TOOL_NAMES = new Map([
  ['ansinew', 'windows-1252'],
  ['applemac', 'macintosh'],
  ['bg5', 'big5'],
  ['gb', 'gb2312'],
  ['ks', 'euc-kr'],
]);
const MOST_CACHED = 4096;

const cache = new Map<string, string | undefined>();

function lookUp(word: string): string | undefined {
  const name = TOOL_NAMES.get(word) ?? word.replace(/^iso-(?=latin-\d)/, '');
  for (const dialect of DIALECTS) {
    const charset = namesOf(dialect).find(name);
    if (!charset) continue;
    const isLegacy = !charset.isUnicode && !/^(?:us-ascii|replacement|x-user-defined|binary)$/i.test(charset.name);
    return isLegacy ? charset.name : undefined;
  }
  return undefined;
}

/** The usual name of the legacy charset that a word names, in any dialect. */
export function legacyCharsetOf(word: string): string | undefined {
  const key = word.toLowerCase();
  if (cache.has(key)) return cache.get(key);
  if (cache.size === MOST_CACHED) cache.clear();
  const name = lookUp(key);
  cache.set(key, name);
  return name;
}

/** Charsets that people name for one another, since the second extends the first. */
const KIN: [RegExp, string][] = [
  [/^(?:cp932|windows-31j|ibm-?943|shift_?jis)/, 'shift_jis'],
  [/^(?:gb|cp936|euc-cn)/, 'gbk'],
  [/^(?:cp949|euc-kr)/, 'euc-kr'],
  [/^(?:cp950|big5)/, 'big5'],
  [/^(?:euc-?jp|cp51932)/, 'euc-jp'],
  [/^koi8-r?u$/, 'koi8-r'],
];

function familyOf(charset: string): string {
  const name = (webNames.find(charset)?.name ?? charset).toLowerCase();
  return KIN.find(([pattern]) => pattern.test(name))?.[1] ?? (name === 'replacement' ? charset.toLowerCase() : name);
}

/** Whether a mention names this charset, or one that is commonly taken for it, as ISO-8859-1 is for windows-1252. */
export function isMentionOf(mention: { charset: string }, charset: string): boolean {
  const name = legacyCharsetOf(charset);
  return name !== undefined && familyOf(mention.charset) === familyOf(name);
}
