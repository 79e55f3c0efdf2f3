import { latin1Text } from '../base/bytes';
import type { Charset, Dialect } from '../charsets/names';
import { isAmong, type Declaration, type Format } from '../declarations/format';
import { isCharset, means } from '../declarations/naming';
import { extensionOf, Scanner } from '../declarations/scanner';
import { FORMATS } from '../declarations/table';

/** How much of the start of an input `declaredCharset` may look at, in bytes. */
export const HEAD_LENGTH = 64 << 10;

/** How far a declaration is looked for, past the comments that an input starts with. */
const REACH = 4096;
const COMMENTS = /(?:\s+|(?:[#%;"]|--|\/\/).*|(?:\/\*(?!!)[^]*?(?:\*\/|$))|<!--[^]*?(?:-->|$))*/y;
/** Most texts have no format's clue. Many formats share a word, which is tried once. */
const CLUE = new RegExp(
  [...new Set(FORMATS.flatMap(({ clue }) => clue?.source.split(/\|(?![^(]*\))/) ?? []))].join('|'),
  'i',
);
const EXTENSIONS_WITHOUT_CLUE = FORMATS.flatMap(({ clue, extensions = [] }) => (clue ? [] : extensions)).join(' ');

function commentsIn(text: string): number {
  COMMENTS.lastIndex = 0;
  COMMENTS.test(text);
  return COMMENTS.lastIndex;
}

/** The start of the input, a character for each byte, and without a BOM that was left on other text than UTF-8. */
function headOf(bytes: Uint8Array): string {
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  const text = latin1Text(bytes.subarray(start, REACH));
  if (bytes.length <= REACH || commentsIn(text) < REACH / 2) return text;
  const longer = latin1Text(bytes.subarray(start, HEAD_LENGTH));
  return longer.slice(0, commentsIn(longer) + REACH);
}

/** A name that the end of the head has cut could be another: iso-8859-1 for iso-8859-15. */
function withoutLastWord(head: string): string {
  return head.slice(0, -40) + head.slice(-40).replace(/[\w.-]+$/, '');
}

/** What the start of a file says about its charset. */
export interface FileDeclaration {
  /** With `dialect`, the table that the format's own reader decodes the file with. */
  name: string;
  dialect: Dialect;
  /** The default dialect's name for the same charset. */
  charset: string;
  /** The name as the file spells it. */
  spelling: string;
  /** Other names of the default dialect that detection may give to text in that table. */
  lookalikes: string[];
  /** Counted from 1. */
  line: number;
  /** The format, as a message calls it: "a gettext catalogue". */
  title: string;
}

/** Whether the file's reader takes it for UTF-8 only if it starts with a BOM. Without `head`, the name decides. */
export function needsBom(fileName: string | undefined, head?: Uint8Array): boolean {
  const extension = extensionOf(fileName ?? '');
  const rule = FORMATS.find((format) => format.needsBom && isAmong(extension, format.needsBom.extensions))?.needsBom;
  // The NULs are those of UTF-16.
  return rule !== undefined && (!head || rule.opening.test(headOf(head).replaceAll('\0', '')));
}

/** What the start of an input declares, if it declares a charset that exists. */
export function declarationIn(bytes: Uint8Array, fileName?: string): FileDeclaration | undefined {
  if (bytes.length === 0) return undefined;
  const head = headOf(bytes);
  if (!CLUE.test(head) && !(fileName && isAmong(extensionOf(fileName), EXTENSIONS_WITHOUT_CLUE))) return undefined;
  const firsts = new Map<Format, Declaration>();
  const scanner = new Scanner(fileName, (finding, format) => {
    if ('name' in finding && !firsts.has(format) && isCharset(finding.naming.meaning(finding.name))) {
      firsts.set(format, finding);
    }
  });
  scanner.write(head.length < REACH - 3 ? head : withoutLastWord(head), true);
  const format = FORMATS.find((candidate) => firsts.has(candidate));
  const first = format && firsts.get(format);
  if (!first) return undefined;
  const charset = first.naming.meaning(first.name).toLowerCase();
  const { name = charset, dialect = 'default', lookalikes = [] } = first.naming.sourceTable?.(first.name) ?? {};
  const line = head.slice(0, first.start).split(/\r\n?|\n/).length;
  const { title = format.title } = first;
  return { name, dialect, charset, spelling: first.name, lookalikes, line, title };
}

/** The default dialect's name for the charset that the start of an input declares. */
export function declaredCharset(bytes: Uint8Array, fileName?: string): string | undefined {
  return declarationIn(bytes, fileName)?.charset;
}

/**
 * Whether `charset` is the declared one, so that the file should be read with the declaration's table. A guess also
 * agrees if it is a near relative: detection says windows-1252 of PostgreSQL's LATIN1 as soon as that holds 0x92.
 */
export function agreesWith(declaration: FileDeclaration, charset: Charset, isGuess: boolean): boolean {
  const names = [declaration.charset, declaration.spelling, ...(isGuess ? declaration.lookalikes : [])];
  return names.some((name) => means(name, { charset }));
}
