// Which charset a word in a file names.
import { DIALECTS, namesOf } from '../../charsets/names';

/** Names that only LaTeX has. */
const LATEX_NAMES = new Map([
  ['ansinew', 'windows-1252'],
  ['applemac', 'macintosh'],
  ['bg5', 'big5'],
  ['gb', 'gb2312'],
  ['ks', 'euc-kr'],
]);
/** What has a name among the charsets, but is not one that files are converted from. */
const NOT_LEGACY = /^(?:(?:us-)?ascii|ansi_x3\.4-1968|windows-20127|replacement|x-user-defined|binary|base64|hex)$/i;
const MOST_CACHED = 4096;

/** Charsets that people name for one another, since one extends the other, though no dialect joins them all. */
const KIN = [
  /^(?:cp932|windows-31j|ibm-?943|shift_?jis)/i,
  /^(?:gb|cp936|euc-cn)/i,
  /^(?:cp949|euc-kr)/i,
  /^(?:cp950|big5)/i,
  /^(?:euc-?jp|cp51932|OSF00030010)/i,
  /^koi8-(?:r|u|ru)$/i,
];

const cache = new Map<string, string | undefined>();

function lookUp(word: string): string | undefined {
  // Emacs has `iso-latin-1`.
  const name = LATEX_NAMES.get(word) ?? word.replace(/^iso-(?=latin-\d)/, '');
  for (const dialect of DIALECTS) {
    const charset = namesOf(dialect).find(name);
    if (charset) return charset.isUnicode || NOT_LEGACY.test(charset.name) ? undefined : charset.name;
  }
  return undefined;
}

/** The name of the legacy charset that a word stands for, in the first dialect that knows the word. */
export function legacyCharsetOf(word: string): string | undefined {
  const key = word.toLowerCase();
  if (cache.has(key)) return cache.get(key);
  if (cache.size === MOST_CACHED) cache.clear();
  const name = lookUp(key);
  cache.set(key, name);
  return name;
}

/** Whether a mention names this charset, or one that is commonly taken for it, as ISO-8859-1 is for windows-1252. */
export function isMentionOf(mention: { charset: string }, charset: string): boolean {
  const name = legacyCharsetOf(charset);
  if (name === undefined) return false;
  if (name === mention.charset || KIN.some((kin) => kin.test(name) && kin.test(mention.charset))) return true;
  return DIALECTS.some((dialect) => {
    const [one, other] = [name, mention.charset].map((each) => namesOf(dialect).find(each)?.name);
    return one !== undefined && one === other && !NOT_LEGACY.test(one);
  });
}
