import { latin1Text } from '../base/bytes';
import type { Format } from '../declarations/format';
import { isCharset } from '../declarations/naming';
import { Scanner } from '../declarations/scanner';
import { FORMATS } from '../declarations/table';

/** How much of the start of an input `declaredCharset` may look at, in bytes. */
export const HEAD_LENGTH = 64 << 10;

/** How far a declaration is looked for, past the comments that an input starts with. */
const REACH = 4096;
const COMMENTS = /(?:\s+|(?:[#%;"]|--|\/\/).*|(?:\/\*(?!!)[^]*?(?:\*\/|$))|<!--[^]*?(?:-->|$))*/y;
/** Every declaration has one of these, and most texts have none. */
const CLUE =
  /char(?:set|acter.set)|coding|code_?page|chcp|\\(?:usep|requirep|documentc|passo)|scripte|set[ \t]+(?:names|iso|koi|micro|tis|utf)|1 char|sel(?:ect)?=/i;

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

/** The default dialect's name for the charset that the start of an input declares, if it declares one that exists. */
export function declaredCharset(bytes: Uint8Array, fileName?: string): string | undefined {
  if (bytes.length === 0) return undefined;
  const head = headOf(bytes);
  if (!CLUE.test(head)) return undefined;
  const names = new Map<Format, string>();
  const scanner = new Scanner(fileName, (finding, format) => {
    const name = 'name' in finding && !names.has(format) ? finding.naming.meaning(finding.name) : '';
    if (name !== '' && isCharset(name)) names.set(format, name.toLowerCase());
  });
  scanner.write(head.length < REACH - 3 ? head : withoutLastWord(head), true);
  return FORMATS.map((format) => names.get(format)).find((name) => name !== undefined);
}
