// Parses data description entries into a tree of items, by the grammar in IBM's "Enterprise COBOL Language Reference".
import { printable } from '../../base/errors';
import type { Field } from '../layout';
import { copybookError, type CopybookError } from './error';
import { USAGES, type Usage } from './storage';
import type { Word } from './words';

export interface Item {
  level: number;
  line: number;
  /** A filler has none. */
  name: string | undefined;
  parent: Item | undefined;
  children: Item[];
  picture?: string;
  usage?: Usage;
  sign?: Field['sign'];
  isSynchronized?: boolean;
  isBlankWhenZero?: boolean;
  redefines?: string;
  /** `dependingOn` is a name, and then the groups that qualify it. */
  occurs?: { least: number; most: number; dependingOn?: string[] };
}

class Cursor {
  readonly #words: Iterator<Word, void>;
  #next: Word | undefined;
  /** Of the last word taken. */
  line = 1;

  constructor(words: Iterator<Word, void>) {
    this.#words = words;
  }

  /** In capitals. It is the empty string at the end. */
  peek(): string {
    this.#next ??= this.#words.next().value ?? undefined;
    return this.#next?.upper ?? '';
  }

  take(): Word {
    if (this.peek() === '') throw this.error('The last entry does not end with a period.');
    const word = this.#next as Word;
    [this.#next, this.line] = [undefined, word.line];
    return word;
  }

  accept(...words: string[]): boolean {
    return words.includes(this.peek()) && Boolean(this.take());
  }

  /** Takes the words that are there, in this order. */
  skip(...words: string[]): void {
    for (const word of words) this.accept(word);
  }

  skipPast(word: string): void {
    while (this.take().upper !== word);
  }

  error(message: string): CopybookError {
    return copybookError(this.line, message);
  }

  unexpected(expected: string): CopybookError {
    const { text } = this.take();
    return this.error(`Expected ${expected}, but found '${printable(text, 40)}'.`);
  }
}

/** Copybooks that are meant for COPY REPLACING have tags such as `:PREFIX:` or `(PREFIX)` in their names. */
const NAME = /^(?!_)[\p{L}\p{N}\p{M}_:#@$()\u2212\uff0d-]{1,200}$/u;
const LEVEL = /^\d\d?$/;
const LITERAL =
  /^[A-Z]{0,2}['"]|^[+-]?[\d.,]+(?:E[+-]?\d+)?$|^(?:ZERO(?:E?S)?|(?:SPACE|QUOTE|NULL|(?:HIGH|LOW)-VALUE)S?)$/;
/** Words that must not be taken for a name, since each changes an item's size in some compiler. */
const UNSUPPORTED = [
  /^(?:COMP(?:UTATIONAL)?-(?:\d+|N)|BINARY-C-LONG|FLOAT-(?:BINARY|DECIMAL|EXTENDED).*|(?:UN)?SIGNED-(?:SHORT|INT|LONG))$/,
  /^(?:(?:(?:PROCEDURE|FUNCTION|PROGRAM)-)?POINTER(?:-32)?|UTF-8|GROUP-USAGE|COPY|REPLACE)$/,
];

function isKeyword(word: string): boolean {
  return CLAUSES.has(word) || USAGES.has(word) || word === 'DEPENDING' || UNSUPPORTED.some((words) => words.test(word));
}

const isName = (word: string): boolean => NAME.test(word) && /\p{L}/u.test(word) && !isKeyword(word);

function readName(cursor: Cursor): string {
  if (!isName(cursor.peek())) throw cursor.unexpected('a name');
  return cursor.take().upper;
}

function readCount(cursor: Cursor): number {
  if (!/^\d{1,9}$/.test(cursor.peek())) throw cursor.unexpected('a number of occurrences');
  return Number(cursor.take().text);
}

function readOccurs(cursor: Cursor, item: Item): void {
  const first = readCount(cursor);
  const second = cursor.accept('TO') ? readCount(cursor) : undefined;
  const occurs: Item['occurs'] = { least: second === undefined ? 0 : first, most: second ?? first };
  cursor.skip('TIMES');
  if (cursor.accept('DEPENDING')) {
    cursor.skip('ON');
    occurs.dependingOn = [readName(cursor)];
    while (cursor.accept('OF', 'IN')) occurs.dependingOn.push(readName(cursor));
  }
  if (occurs.most < Math.max(occurs.least, 1)) throw cursor.error('OCCURS must allow at least one element.');
  if (second !== undefined && !occurs.dependingOn) throw cursor.error('OCCURS with TO needs DEPENDING ON.');
  item.occurs = occurs;
}

/** Keys and indexes take no room in the record. */
function skipNames(cursor: Cursor): void {
  cursor.skip('KEY', 'IS', 'BY');
  do readName(cursor);
  while (isName(cursor.peek()));
}

function readSign(cursor: Cursor, item: Item, word: string): void {
  if (word === 'SIGN') cursor.skip('IS');
  if (word === 'SIGN' && !['LEADING', 'TRAILING'].includes(cursor.peek()))
    throw cursor.unexpected('LEADING or TRAILING');
  const side = (word === 'SIGN' ? cursor.take().upper : word) === 'LEADING' ? 'leading' : 'trailing';
  item.sign = cursor.accept('SEPARATE') ? `${side} separate` : side;
  cursor.skip('CHARACTER');
}

function readUsage(cursor: Cursor, item: Item, word: string): void {
  if (word === 'USAGE') cursor.skip('IS');
  const name = word === 'USAGE' ? cursor.take().upper : word;
  const usage = USAGES.get(name);
  if (!usage) throw cursor.error(`USAGE ${printable(name, 40)} is not supported.`);
  const isSized = usage.kind === 'sized binary';
  if (isSized) cursor.skip('SIGNED');
  item.usage = isSized && cursor.accept('UNSIGNED') ? { ...usage, isUnsigned: true } : usage;
}

function readPicture(cursor: Cursor, item: Item): void {
  cursor.skip('IS');
  if (cursor.peek() === '.') throw cursor.unexpected('a picture');
  item.picture = cursor.take().upper;
}

/** Exactly one literal is taken, so that the next entry is not swallowed where a period is missing. */
function skipValue(cursor: Cursor): void {
  cursor.skip('IS', 'ARE', 'ALL');
  do {
    const word = cursor.peek().replace(/^ALL(?=['"])/, '');
    if (!LITERAL.test(word) && !isName(word)) throw cursor.unexpected('a value');
    cursor.take();
  } while (cursor.accept('&'));
}

type Clause = (cursor: Cursor, item: Item, word: string) => void;

/** Each clause with the words that start it. One that sets a property of the item may stand only once. */
const CLAUSE_ROWS: [words: string, read: Clause, sets?: keyof Item][] = [
  ['PIC PICTURE', readPicture, 'picture'],
  ['USAGE', readUsage, 'usage'],
  ['SIGN LEADING TRAILING', readSign, 'sign'],
  ['OCCURS', readOccurs, 'occurs'],
  ['REDEFINES', (cursor, item) => (item.redefines = readName(cursor)), 'redefines'],
  ['ASCENDING DESCENDING INDEXED', skipNames],
  ['VALUE VALUES', skipValue],
  [
    'SYNC SYNCHRONIZED SYNCHRONISED',
    (cursor, item) => {
      cursor.accept('LEFT', 'RIGHT');
      item.isSynchronized = true;
    },
  ],
  [
    'BLANK',
    (cursor, item) => {
      cursor.skip('WHEN');
      if (!cursor.accept('ZERO', 'ZEROS', 'ZEROES')) throw cursor.unexpected('ZERO');
      item.isBlankWhenZero = true;
    },
  ],
  ['JUST JUSTIFIED', (cursor) => cursor.skip('RIGHT')],
  ['IS EXTERNAL GLOBAL VOLATILE', () => {}],
];
const CLAUSES = new Map(CLAUSE_ROWS.flatMap((row) => row[0].split(' ').map((word) => [word, row])));

function readClauses(cursor: Cursor, item: Item): void {
  while (!cursor.accept('.')) {
    const { upper, text } = cursor.take();
    const clause = CLAUSES.get(USAGES.has(upper) ? 'USAGE' : upper);
    if (LEVEL.test(upper)) throw cursor.error('The entry before this one does not end with a period.');
    if (!clause) throw cursor.error(`'${printable(text, 40)}' is not a clause that is supported.`);
    const [, read, sets] = clause;
    if (sets && item[sets] !== undefined) throw cursor.error(`The entry has a second ${sets.toUpperCase()} clause.`);
    read(cursor, item, upper);
  }
}

/** Conditions, other names and constants take no room. A clause of a real item shows that a period is missing. */
function skipEntry(cursor: Cursor): void {
  for (let previous = ''; !cursor.accept('.');) {
    const { upper } = cursor.take();
    const startsEntry =
      LEVEL.test(previous) && isName(upper) && !LITERAL.test(upper) && !/^(?:THRU|THROUGH|WHEN|FALSE|ALL)$/.test(upper);
    if (startsEntry || ['PIC', 'PICTURE', 'USAGE', 'OCCURS', 'REDEFINES'].includes(upper) || USAGES.has(upper)) {
      throw cursor.error('The entry before this one does not end with a period.');
    }
    previous = upper;
  }
}

/** Passes over what may stand between entries and describes no data. */
function skipOther(cursor: Cursor): void {
  if (cursor.accept('FD', 'SD')) return cursor.skipPast('.');
  if (cursor.accept('DATA', 'FILE', 'WORKING-STORAGE', 'LOCAL-STORAGE', 'LINKAGE')) {
    if (!cursor.accept('DIVISION', 'SECTION')) throw cursor.unexpected('DIVISION or SECTION');
  } else if (cursor.accept('EXEC')) {
    cursor.skip('SQL');
    // Db2's DCLGEN writes the table's declaration before its record.
    if (!cursor.accept('DECLARE', 'BEGIN', 'END'))
      throw cursor.error('Of EXEC statements, only declarations are supported.');
    cursor.skipPast('END-EXEC');
  } else if (cursor.accept('COPY', 'REPLACE')) {
    throw cursor.error('COPY and REPLACE are not supported. Put the text that they stand for in their place.');
  } else if (!cursor.accept('.')) throw cursor.unexpected('a level number');
}

/** The records of a copybook. Items that have no level 01 above them make up one record without a name. */
export function recordsOf(words: Iterator<Word, void>): Item[] {
  const cursor = new Cursor(words);
  const records: Item[] = [];
  let last: Item | undefined;
  while (cursor.peek() !== '') {
    if (!LEVEL.test(cursor.peek())) {
      skipOther(cursor);
      continue;
    }
    const [given, line] = [Number(cursor.take().text), cursor.line];
    if ([66, 78, 88].includes(given)) {
      skipEntry(cursor);
      continue;
    }
    if (given < 1 || (given > 49 && given !== 77)) throw cursor.error(`${given} is not a level number.`);
    const level = given === 77 ? 1 : given;
    const name = cursor.accept('FILLER') || !isName(cursor.peek()) ? undefined : cursor.take().text;
    let parent = last;
    while (parent && parent.level >= level) parent = parent.parent;
    if (!parent && level > 1) records.push((parent = { level: 1, line, name: undefined, parent, children: [] }));
    last = { level, line, name, parent, children: [] };
    (parent?.children ?? records).push(last);
    readClauses(cursor, last);
  }
  if (records.length === 0) throw cursor.error('There is no data description, such as "01 NAME PIC X(10).".');
  return records;
}
