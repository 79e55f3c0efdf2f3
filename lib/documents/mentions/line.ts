// Which legacy charsets one line names, as a setting rather than in passing.
import { legacyCharsetOf } from './charset-names';

/** Words that show a line to be about charsets. */
const CUE =
  /charset|character[ _-]?set|coding|code_?page|encod|decod|iconv|recode|collat|inputenc|fenc|locale|\bLANG\b|LC_[AC]|set names|chcp|\{CJK/i;

/** What stands right before a charset's name in a setting, with the punctuation between them. */
const SETTING =
  /(?:charset|character[ _-]?set|coding|code_?page|set names|chcp|\{CJK\*?\})(?:name)?[\s"'`=:>({[,]{1,8}$/i;
const PAGE_SETTING = /(?:code_?page|chcp|getencoding|charset)\W{1,8}$/i;
const OPTION_OF_INPUTENC = /^[^\]]{0,40}\]\{inputenc\}/;

/** Names that mean nothing else, unlike `greek`, `mac` and `1251`. */
const DISTINCT =
  /^(?:x-)?(?:(?:cp|ibm|ms|win|windows|dos)[-_]?\d{3}|windows-31j|iso[-_]?(?:8859|2022|latin)|8859[-_]\d|latin[-_]?\d|koi8|euc[-_]?[a-z]{2}|s(?:hift)?[-_]?jis|ujis|gb[k_\d-]|big-?5|tis-?620|ks_?c|mac[-_]?(?:roman|cyr|greek|ice|cent|turk)|viscii|tcvn|armscii|johab)/i;

const WORD = /[a-z\d]+(?:[-_][a-z\d]+)*/gi;
/** What MySQL and Emacs put after a charset's name. */
const SUFFIX = /(?:_[a-z\d]+)*_(?:ci|cs|bin)$|-(?:unix|dos|mac)$/i;
const LONGEST_NAME = 45;

/** The name is a value by itself: it is quoted or bracketed, or follows `=`, an option, or a class or locale. */
function standsAsValue(before: string, after: string): boolean {
  if (/^\.\w|^\(/.test(after)) return false;
  if (/["'`]$/.test(before)) return /^(?:\\?["'`]|\/\/)/.test(after);
  if (/[>{[]$/.test(before)) return /^[<}\]]/.test(after);
  return /(?:=[ \t]*|\s--?[a-z-]+[ \t]+|\b[a-z]{2}_[A-Z]{2}\.|Charsets\.)$/.test(before);
}

function charsetAt(line: string, word: string, at: number, hasCue: boolean): string | undefined {
  const before = line.slice(Math.max(0, at - 40), at);
  const after = line.slice(at + word.length, at + word.length + 60);
  if (DISTINCT.test(word)) {
    const isSetting = hasCue ? !/^\(/.test(after) : standsAsValue(before, after);
    return isSetting ? (legacyCharsetOf(word) ?? legacyCharsetOf(word.replace(SUFFIX, ''))) : undefined;
  }
  if (!hasCue) return undefined;
  if (/^\d+$/.test(word)) return PAGE_SETTING.test(before) ? legacyCharsetOf(word) : undefined;
  return SETTING.test(before) || OPTION_OF_INPUTENC.test(after) ? legacyCharsetOf(word) : undefined;
}

/** Each charset that the line names, with the place of its first name. The line has a character for each byte. */
export function charsetsIn(line: string): Map<string, number> {
  const found = new Map<string, number>();
  const hasCue = CUE.test(line);
  for (const { 0: word, index } of line.matchAll(WORD)) {
    const charset = word.length <= LONGEST_NAME ? charsetAt(line, word, index, hasCue) : undefined;
    if (charset && !found.has(charset)) found.set(charset, index);
  }
  return found;
}
