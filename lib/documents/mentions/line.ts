// Which legacy charsets one line names, as a setting rather than in passing.
import { legacyCharsetOf } from './charset-names';

/** Words that show a line to be about charsets. */
const CUE =
  /charset|character[ _-]?set|coding|code_?page|encod|decod|iconv|recode|collat|inputenc|fenc|locale|LANG\b=|LC_[AC]|set names|chcp|\{CJK/i;

/** What stands right before a charset's name in a setting, with the punctuation between them. */
const SETTING =
  /(?:charset|character[ _-]?set|coding|code_?page|set names|chcp|\{CJK\*?\})(?:name)?[\s"'`=:>({[}]{1,8}$/i;
const OPTION_OF_INPUTENC = /^[^\]]{0,40}\]\{inputenc\}/;
/** A comment, or five words in a row. */
const PROSE = /^\s*(?:\/\/|\/?\*\s|#\s|%|;|--\s|" )|(?:^|\s)[a-z]+(?: [a-z]+){4}\b/i;

/** Names that mean nothing else, unlike `greek`, `mac` and `1251`. */
const DISTINCT =
  /^(?:x-)?(?:(?:cp|ibm|ms|win|windows|dos)[-_]?\d{3}|windows-31j|iso[-_]?(?:8859|2022|latin)|8859[-_]\d|latin[-_]?\d|koi8|euc[-_]?[a-z]{2}|s(?:hift)?[-_]?jis|ujis|gb[k_\d-]|big-?5|tis-?620|ks_?c|mac[-_]?(?:roman|cyr|greek|ice|cent|turk)|viscii|tcvn|armscii|johab)/i;

/** The words that may be a name: those with a digit or a part of a distinct name, after punctuation, or after a key. */
const WORD =
  /(?<![a-z\d]|[a-z\d][-_])(?:(?<=(?:["'`=:>({[,]|set|coding|page|names?)\s{0,8})|(?=[\w-]{0,20}?(?:\d|jis|euc|gbk|ks_?c|mac|scii|tcvn|johab)))[a-z\d]+(?:[-_][a-z\d]+)*/gi;
/** What MySQL and Emacs put after a charset's name. */
const SUFFIX = /(?:_[a-z\d]+)*_(?:ci|cs|bin)$|-(?:unix|dos|mac)$/i;
/** Oracle puts a region and a width before the name, as in `CL8MSWIN1251` and `WE8ISO8859P1`. */
const ORACLE_NAME = /^[A-Z]{2,3}(?:8|16|32)(?:MS(?=WIN))?(?=WIN|ISO|SJIS|GB|BIG5|KOI8)/;
const LONGEST_NAME = 45;
/** Shorter names, such as `it` and `l1`, are mostly something else. */
const SHORTEST_PLAIN_NAME = 4;

/** A word, and what is on each side of it. */
interface Place {
  word: string;
  before: string;
  after: string;
}

function isQuoted({ before, after }: Place): boolean {
  return /["'`]$/.test(before) && /^(?:\\?["'`]|\/\/)/.test(after);
}

/** The name is a value by itself: it is quoted or bracketed, or follows a key, an option, a locale or a class. */
function standsAsValue(place: Place): boolean {
  const { word, before, after } = place;
  if (isQuoted(place) || (/_(?:ci|cs|bin)$/.test(word) && !before.endsWith('.'))) return true;
  if (/[>{[]$/.test(before)) return /^[<}\]]/.test(after);
  if (/^\s*[\w.-]+:\s+$/.test(before)) return /^\s*$/.test(after);
  return /(?:=[ \t]*|\s--?[a-z-]+[ \t]+|\b[a-z]{2}_[A-Z]{2}\.|Charsets\.|charmap\.)$/.test(before);
}

function isCharsetName(place: Place, line: { hasCue: boolean; isProse: boolean }): boolean {
  const { word, before, after } = place;
  // A function, a file or a module that is named for a charset
  if (/^(?:\(|\.[a-z]{1,4}\b)/.test(after)) return false;
  if (DISTINCT.test(word)) return standsAsValue(place) || (line.hasCue && (!line.isProse || SETTING.test(before)));
  if (/^\d+$/.test(word)) return word.length >= 3 && (SETTING.test(before) || /locale.*[a-z]\.$/i.test(before));
  if (/\{CJK\*?\}\{$/.test(before) || OPTION_OF_INPUTENC.test(after)) return true;
  if (word.length < SHORTEST_PLAIN_NAME) return false;
  return isQuoted(place) || (SETTING.test(before) && !(line.isProse && /[a-z] $/i.test(before)));
}

/** Each charset that the line names, with the place of its first name. The line has a character for each byte. */
export function charsetsIn(text: string): Map<string, number> {
  const found = new Map<string, number>();
  let line;
  for (const { 0: written, index } of text.matchAll(WORD)) {
    if (written.length > LONGEST_NAME) continue;
    line ??= { hasCue: CUE.test(text), isProse: PROSE.test(text) };
    const word = ORACLE_NAME.test(written) ? written.replace(ORACLE_NAME, '').replace(/8859P/, '8859-') : written;
    if (!line.hasCue && !DISTINCT.test(word)) continue;
    const end = index + written.length;
    const place = { word, before: text.slice(Math.max(0, index - 40), index), after: text.slice(end, end + 60) };
    if (!isCharsetName(place, line)) continue;
    const charset = legacyCharsetOf(word) ?? legacyCharsetOf(word.replace(SUFFIX, ''));
    if (charset && !found.has(charset)) found.set(charset, index);
  }
  return found;
}
