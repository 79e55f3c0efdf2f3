// How an elementary item is stored, from its picture and usage.
import { printable } from '../../base/errors';
import { LONGEST_BINARY, LONGEST_DECIMAL, type Field } from '../layout';
import { copybookError } from './error';

export interface StorageOptions {
  /** The bytes that COMP may take, in GnuCOBOL's notation. The default, `'2-4-8'`, is IBM's. */
  binarySize?: '2-4-8' | '1-2-4-8' | '1--8' | undefined;
  /** What PIC N is without a USAGE, as IBM's compiler option says: UTF-16, or the charset's double-byte codes. */
  nsymbol?: 'national' | 'dbcs' | undefined;
}

export type Usage =
  | { kind: 'display' | 'packed' | 'binary' | 'native binary' | 'smallest binary' | 'utf-16' | 'dbcs' }
  | { kind: 'sized binary' | 'bytes'; length: number; isUnsigned?: boolean };

const USAGE_ROWS: [words: string, usage: Usage][] = [
  ['DISPLAY', { kind: 'display' }],
  ['COMP-3 PACKED-DECIMAL', { kind: 'packed' }],
  ['COMP COMP-4 BINARY', { kind: 'binary' }],
  ['COMP-5', { kind: 'native binary' }],
  ['COMP-X', { kind: 'smallest binary' }],
  ['BINARY-CHAR', { kind: 'sized binary', length: 1 }],
  ['BINARY-SHORT', { kind: 'sized binary', length: 2 }],
  ['BINARY-LONG BINARY-INT', { kind: 'sized binary', length: 4 }],
  ['BINARY-DOUBLE BINARY-LONG-LONG', { kind: 'sized binary', length: 8 }],
  // A copybook does not say whether floating point is IBM's hexadecimal form or IEEE's.
  ['COMP-1 FLOAT-SHORT INDEX', { kind: 'bytes', length: 4 }],
  ['COMP-2 FLOAT-LONG', { kind: 'bytes', length: 8 }],
  ['NATIONAL', { kind: 'utf-16' }],
  ['DISPLAY-1', { kind: 'dbcs' }],
];

export const USAGES = new Map(
  USAGE_ROWS.flatMap(([words, usage]) =>
    `${words} ${words.replaceAll('COMP', 'COMPUTATIONAL')}`.split(' ').map((word) => [word, usage]),
  ),
);

/** An elementary item's clauses, with the usage and sign that it inherits. */
export interface Clauses {
  line: number;
  picture: string | undefined;
  usage: Usage | undefined;
  sign: Field['sign'];
  isBlankWhenZero: boolean | undefined;
}

export type Storage = Omit<Field, 'name' | 'offset'>;

interface Picture {
  /** Its symbols in order, with each run of one symbol as one. */
  outline: string;
  /** How many positions each symbol has. CR and DB are `C` and `D`, with two. */
  counts: Record<string, number | undefined>;
}

const LONGEST_PICTURE = 255;
const NUMERIC = /^S?(?:9|9?V9|9V|V?P9|9PV?)$/;
/** Text, and numbers that are edited for print, which are read as the text that they are. */
const PRINTED = /^[AX9B0/]+$|^[9PVZB0/,.+*$£¥€CDE-]+$/;

function readPicture(text: string, line: number): Picture {
  const symbols = /(CR|DB|[AXNGU19SVPZBE0/,.+*$£¥€-])(?:\((\d{1,9})\))?/y;
  const picture: Picture = { outline: '', counts: {} };
  while (symbols.lastIndex < text.length) {
    const match = text.length <= LONGEST_PICTURE && symbols.exec(text);
    const count = match ? Number(match[2] ?? 1) * match[1].length : 0;
    if (!match || count === 0) throw copybookError(line, `The picture ${printable(text, 40)} is not valid.`);
    const symbol = match[1][0];
    if (!picture.outline.endsWith(symbol)) picture.outline += symbol;
    picture.counts[symbol] = (picture.counts[symbol] ?? 0) + count;
    if (symbol === 'V') picture.counts.beforePoint = picture.counts[9] ?? 0;
  }
  return picture;
}

/** P stands for a zero that is not stored, before the digits or after them. */
function scaleOf({ outline, counts }: Picture): number {
  const { 9: digits = 0, P: zeros = 0, beforePoint = digits } = counts;
  if (zeros === 0) return digits - beforePoint;
  return outline.includes('P9') ? digits + zeros : -zeros;
}

function bytesForDigits(digits: number, isSigned: boolean): number {
  return Math.ceil((digits * Math.log2(10) + Number(isSigned)) / 8);
}

function binaryLength(digits: number, isSigned: boolean, { binarySize = '2-4-8' }: StorageOptions): number {
  if (binarySize === '1--8') return bytesForDigits(digits, isSigned);
  return digits <= 2 && binarySize === '1-2-4-8' ? 1 : digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
}

function numberStorage(picture: Picture, { line, usage, sign }: Clauses, options: StorageOptions): Storage {
  const [digits = 0, scale, signed] = [picture.counts[9], scaleOf(picture), picture.outline.startsWith('S')];
  const kind = usage?.kind ?? 'display';
  const most = kind === 'display' || kind === 'packed' ? LONGEST_DECIMAL - 1 : kind === 'smallest binary' ? 38 : 18;
  if (digits + (picture.counts.P ?? 0) > most)
    throw copybookError(line, `This kind of number has at most ${most} digits.`);
  if (kind === 'display') {
    if (!signed || !sign || sign === 'trailing') return { length: digits, type: 'zoned', scale, signed };
    return { length: digits + Number(sign.endsWith('separate')), type: 'zoned', scale, signed, sign };
  }
  if (kind === 'packed')
    return { length: (digits >> 1) + 1, type: 'packed', scale, signed, ...(digits % 2 === 0 && { digits }) };
  const length = kind === 'smallest binary' ? bytesForDigits(digits, signed) : binaryLength(digits, signed, options);
  return { length, type: 'binary', scale, signed, ...(kind === 'native binary' && { byteOrder: 'native' }) };
}

function wideStorage({ outline, counts }: Picture, { line, usage }: Clauses, { nsymbol }: StorageOptions): Storage {
  const implied = outline.includes('G') || nsymbol === 'dbcs' ? 'dbcs' : nsymbol && 'utf-16';
  const wide = usage?.kind === 'utf-16' || usage?.kind === 'dbcs' ? usage.kind : implied;
  if (wide) return { length: 2 * ((counts.N ?? 0) + (counts.G ?? 0) + (counts.B ?? 0)), type: 'text', wide };
  const advice = "Add USAGE NATIONAL or DISPLAY-1, or set nsymbol to 'national' or 'dbcs'.";
  throw copybookError(line, `PIC N is UTF-16 for some compilers and double-byte text for others. ${advice}`);
}

export function storageOf(clauses: Clauses, options: StorageOptions): Storage {
  const { line, usage = { kind: 'display' } } = clauses;
  if ('length' in usage) {
    if (clauses.picture) throw copybookError(line, 'An item of this USAGE cannot have a PICTURE.');
    if (usage.kind === 'bytes') return { length: usage.length, type: 'bytes' };
    return { length: usage.length, type: 'binary', scale: 0, signed: !usage.isUnsigned, byteOrder: 'native' };
  }
  if (!clauses.picture) throw copybookError(line, 'The item has neither a PICTURE nor items below it.');
  const picture = readPicture(clauses.picture, line);
  const { outline, counts } = picture;
  const { kind } = usage;
  const [isWide, hasOneEach] = [kind === 'utf-16' || kind === 'dbcs', (counts.S ?? 1) === 1 && (counts.V ?? 1) === 1];
  if (/^[NB]*$|^[GB]*$/.test(outline) && outline !== 'B' && (isWide || kind === 'display')) {
    return wideStorage(picture, clauses, options);
  }
  if (NUMERIC.test(outline) && hasOneEach && !isWide && !clauses.isBlankWhenZero)
    return numberStorage(picture, clauses, options);
  if (kind === 'smallest binary' && outline === 'X' && (counts.X ?? 0) <= LONGEST_BINARY) {
    return { length: counts.X ?? 0, type: 'binary', scale: 0, signed: false };
  }
  const length = [...new Set(outline)].reduce(
    (sum, symbol) => sum + ('VP'.includes(symbol) ? 0 : (counts[symbol] ?? 0)),
    0,
  );
  if (kind === 'display' && PRINTED.test(outline) && hasOneEach && length > 0) return { length, type: 'text' };
  const context = kind === 'display' ? '' : ' with this USAGE';
  throw copybookError(line, `The picture ${printable(clauses.picture, 40)} is not supported${context}.`);
}

/** The boundary that SYNCHRONIZED moves an item to. IBM puts a binary doubleword on a fullword, and others do not. */
export function boundaryOf({ type, length }: Storage, { binarySize = '2-4-8' }: StorageOptions): number {
  if (type !== 'binary' && type !== 'bytes') return 1;
  if (type === 'binary' && binarySize === '2-4-8') return Math.min(length & -length, 4);
  return [2, 4, 8].includes(length) ? length : 1;
}
