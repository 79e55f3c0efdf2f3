// Cuts COBOL source into words, literals and periods, without its comments and margins.
import { printable } from '../../base/errors';
import { copybookError } from './error';

/**
 * `'fixed'` has a sequence area in columns 1 to 6, an indicator in column 7 and code up to column 72. `'variable'` is
 * the same without the right margin. `'free'` has no columns.
 */
export type SourceFormat = 'free' | 'variable' | 'fixed';

export interface Word {
  /** As it was written. A period that ends an entry is a word of its own. */
  text: string;
  upper: string;
  line: number;
}

const [INDICATOR, RIGHT_MARGIN, TAB_WIDTH] = [6, 72, 8];
/** They only lay out the compiler's listing, or name the source format. */
const LISTING = /^(?:(?:EJECT|SKIP[123])\.?$|TITLE\s+['"]|>>\s*SOURCE\b|\$\s*SET\s+SOURCEFORMAT\W+\w+\W*$)/i;
/** A level number and the start of a name, which show that a line was added without a sequence area. */
const ENTRY_START = /^ *\d\d? +\p{L}/u;

function withoutTabs(line: string): string {
  const [first, ...rest] = line.split('\t');
  return rest.reduce((text, part) => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) + part, first);
}

/** The code of a line, and whether it continues the line before. Undefined for a comment. */
function codeOf(text: string, line: number, format: SourceFormat): { code: string; continues: boolean } | undefined {
  const start = text.trimStart();
  if (format === 'free') return /^(?:\*|\/(?:\*|$))/.test(start) ? undefined : { code: text, continues: false };
  const columns = withoutTabs(text);
  const indicator = columns[INDICATOR] ?? ' ';
  if (start.startsWith('*') && !/^.{6} +\d\d? /.test(columns)) return undefined;
  if (ENTRY_START.test(columns.slice(0, INDICATOR + 1))) return { code: text, continues: false };
  if (!/[\s*/Dd$-]/.test(indicator))
    throw copybookError(line, 'The line starts before column 8, unlike those before it.');
  // D marks a line that is only compiled for debugging.
  if ('*/Dd'.includes(indicator)) return undefined;
  const code = columns.slice(
    indicator === '$' ? INDICATOR : INDICATOR + 1,
    format === 'fixed' ? RIGHT_MARGIN : undefined,
  );
  return code.trimStart().startsWith('*') ? undefined : { code, continues: indicator === '-' };
}

const isSpace = (character: string | undefined): boolean => character === undefined || /\s/.test(character);
const isQuote = (character: string): boolean => character === "'" || character === '"';

/** The word that starts at `start` ends at a space or a comment, unless that is inside quotes. */
function endOfWord(code: string, start: number): { end: number; isOpen: boolean } {
  let at = start;
  for (; !isSpace(code[at]) && !code.startsWith('*>', at); at++) {
    if (!isQuote(code[at])) continue;
    at = code.indexOf(code[at], at + 1);
    if (at < 0) return { end: code.length, isOpen: true };
  }
  return { end: at, isOpen: false };
}

/** It reads only as far as it is asked to, so that the first fault in the source is the one that is reported. */
export function* wordsOf(lines: readonly string[], format: SourceFormat): Generator<Word, void> {
  /** The last word so far, which the next line may continue. */
  let last: { text: string; line: number; isOpen: boolean } | undefined;
  function* finishLast(): Generator<Word, void> {
    if (!last) return;
    const { text, line, isOpen } = last;
    last = undefined;
    if (isOpen) throw copybookError(line, `The literal ${printable(text.trimEnd(), 20)} has no closing quote.`);
    // These are separators only before a space. Elsewhere they may be part of a picture or a number.
    const word = '.,;'.includes(text[text.length - 1]) ? text.slice(0, -1) : text;
    if (word !== '') yield { text: word, upper: word.toUpperCase(), line };
    if (text.endsWith('.')) yield { text: '.', upper: '.', line };
  }
  for (const [index, text] of lines.entries()) {
    const { code = '', continues = false } = codeOf(text, index + 1, format) ?? {};
    if (LISTING.test(code.trim())) continue;
    for (let at = 0, isFirst = true; at < code.length && !code.startsWith('*>', at);) {
      if (isSpace(code[at])) {
        at++;
        continue;
      }
      const { end, isOpen } = endOfWord(code, at);
      const part = code.slice(at, end);
      // A continued literal starts again with a quote. Its value is of no use here, so it is not mended.
      if (isFirst && continues && last && (!last.isOpen || isQuote(part[0]))) {
        last = { text: last.text + part, line: last.line, isOpen };
      } else {
        yield* finishLast();
        last = { text: part, line: index + 1, isOpen };
      }
      [at, isFirst] = [end, false];
    }
  }
  yield* finishLast();
}
