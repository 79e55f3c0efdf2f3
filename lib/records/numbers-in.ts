// Tells from the start of a file whether converting it as text would ruin it: it has length words, or its records hold
// packed or binary numbers. Zoned numbers are text, and survive.
import { toBytes, type Bytes } from '../base/arguments';
import type { Charset } from '../charsets/names';
import { ConversionError } from '../codec/conversion-error';
import { RecordCutter, type ByteFraming } from './framing';

export interface NumberPlace {
  type: 'packed' | 'binary';
  /** A record that shows it, counting from 0. */
  record: number;
  /** Where its bytes lie in the record, as far as they can be told from their neighbours. */
  offset: number;
  length: number;
  bytes: Uint8Array;
}

/** The control codes of a family of charsets. */
interface Controls {
  isControl(byte: number): boolean;
  /** Those that text has too: tab, line ends, form feed, shifts, escape and substitute. */
  ofText: number[];
  lineEnds: number[];
  space: number;
  tab: number;
}

const EBCDIC: Controls = {
  isControl: (byte) => byte < 0x40,
  ofText: [0x05, 0x0c, 0x0d, 0x0e, 0x0f, 0x15, 0x25, 0x27, 0x3f],
  lineEnds: [0x0d, 0x15, 0x25],
  space: 0x40,
  tab: 0x05,
};

const ASCII: Controls = {
  isControl: (byte) => byte < 0x20,
  ofText: [0x09, 0x0a, 0x0c, 0x0d, 0x0e, 0x0f, 0x1a, 0x1b],
  lineEnds: [0x0a, 0x0d],
  space: 0x20,
  tab: 0x09,
};

/** Of the records that reach a column, the share that must have a sign there. The rest may be headers or trailers. */
const SIGNED_SHARE = 0.9;
/** The share that must have a control code there, so that one stray byte in a long text does not count. */
const CONTROL_SHARE = 0.05;
/** Text may have a few control codes of its own, such as the four separators. */
const MOST_SEPARATORS = 4;
const LONGEST_PACKED = 16;
const ENOUGH = 64 << 10;

const isDigitPair = (byte: number): boolean => byte >> 4 <= 9 && (byte & 15) <= 9;
const isSignByte = (byte: number): boolean => byte >> 4 <= 9 && [0xc, 0xd, 0xf].includes(byte & 15);

/** The whole records before any damage, and whether there was none. */
function cut(
  head: Uint8Array,
  isWhole: boolean,
  framing: ByteFraming,
  length?: number,
): { records: Uint8Array[]; isSound: boolean } {
  const records: Uint8Array[] = [];
  const cutter = new RecordCutter(framing, '', length);
  try {
    cutter.push(head, (bytes, start, end) => records.push(bytes.subarray(start, end)));
    if (isWhole) cutter.end();
    return { records, isSound: true };
  } catch (error) {
    if (error instanceof ConversionError) return { records, isSound: false };
    throw error;
  }
}

/** The framing that a file evidently has. `isWhole` says that `head` is all of the file. */
export function lengthWordsIn(head: Uint8Array, isWhole: boolean): 'rdw' | 'bdw' | undefined {
  // A chain of blocks is also a chain of records, so blocks are tried first.
  return (['bdw', 'rdw'] as const).find((framing) => {
    const { records, isSound } = cut(head, isWhole, framing);
    const filled = records.filter((record) => record.length > 0).length;
    // A file that was cut short still shows its framing by the words before the cut.
    return isSound ? filled >= (isWhole ? 1 : 2) : filled >= 3 && cut(head, false, framing).isSound;
  });
}

/** `'rdw'` or `'bdw'` if the start of a file evidently has length words. 64 KiB of it are enough. */
export function detectFraming(head: Bytes): 'rdw' | 'bdw' | undefined {
  const bytes = toBytes(head, 'head').subarray(0, ENOUGH);
  return lengthWordsIn(bytes, bytes.length < ENOUGH);
}

/** A line end that every record has is part of the framing, though CR looks like the sign of a packed number. */
function withoutLineEnds(records: Uint8Array[], { lineEnds }: Controls): Uint8Array[] {
  const endsAll = (back: number): boolean =>
    lineEnds.some((byte) => records.every((record) => record[record.length - back] === byte));
  const size = !endsAll(1) ? 0 : endsAll(2) ? 2 : 1;
  return records.map((record) => record.subarray(0, record.length - size));
}

/** A code that no text has, or any control code after a NUL, which is how a small number looks. */
function isTelling(record: Uint8Array, at: number, controls: Controls): boolean {
  const byte = record[at];
  return byte !== 0 && controls.isControl(byte) && (record[at - 1] === 0 || !controls.ofText.includes(byte));
}

/** Where the digits start that end in a sign at `column`, if they have a control code before it. */
function packedStart(record: Uint8Array, column: number, controls: Controls): number | undefined {
  if (!isSignByte(record[column])) return undefined;
  let start: number | undefined;
  for (let at = column - 1; at >= 0 && at > column - LONGEST_PACKED && isDigitPair(record[at]); at--) {
    // In ASCII, a tab and a date such as 2024-01 would pass for digits and a sign.
    if (controls.isControl(record[at]) && (record[at] !== controls.tab || start !== undefined)) start = at;
    else if (start !== undefined) break;
  }
  return start;
}

/** Nearly every record has a sign in this column, or is blank there, and some have control codes among the digits. */
function packedAt(records: Uint8Array[], column: number, controls: Controls): [Uint8Array, number] | undefined {
  const filled = records.filter((record) => record[column] !== 0 && record[column] !== controls.space);
  const signed = filled.filter((record) => isSignByte(record[column]));
  if (signed.length < SIGNED_SHARE * filled.length) return undefined;
  const evident = signed.filter((record) => packedStart(record, column, controls) !== undefined);
  if (evident.length > 0 && evident.length >= CONTROL_SHARE * records.length) {
    return [evident[0], packedStart(evident[0], column, controls) as number];
  }
  // Short or large numbers may show only by their signs, which vary as a separator would not.
  const telling = signed.find((record) => isTelling(record, column, controls));
  const varies = new Set(signed.map((record) => record[column] >> 4)).size > 2;
  return telling && varies ? [telling, column] : undefined;
}

/** This column has telling codes that follow a NUL, or more kinds of them than a text would use as separators. */
function binaryAt(records: Uint8Array[], column: number, controls: Controls): [Uint8Array, number] | undefined {
  const telling = records.filter((record) => isTelling(record, column, controls));
  if (telling.length < CONTROL_SHARE * records.length || telling.length === 0) return undefined;
  const small = telling.find((record) => record[column - 1] === 0);
  if (small) return [small, column - 1];
  return new Set(telling.map((record) => record[column])).size > MOST_SEPARATORS ? [telling[0], column] : undefined;
}

/** The first packed number that the records evidently hold, or else the first binary one. */
export function numbersIn(
  head: Uint8Array,
  { framing, length }: { framing: ByteFraming; length?: number | undefined },
  charset: Pick<Charset, 'isEbcdic' | 'unitSize'>,
): NumberPlace | undefined {
  // In UTF-16 and UTF-32, any byte may be part of a character.
  if (charset.unitSize > 1) return undefined;
  const controls = charset.isEbcdic ? EBCDIC : ASCII;
  const records = withoutLineEnds(cut(head, false, framing, length).records, controls);
  for (const type of ['packed', 'binary'] as const) {
    let reaching = records;
    for (let column = 0; (reaching = reaching.filter((record) => record.length > column)).length > 0; column++) {
      // The tail of one long record among many short ones is too little to go by.
      if (reaching.length < CONTROL_SHARE * records.length) break;
      const found = (type === 'packed' ? packedAt : binaryAt)(reaching, column, controls);
      if (!found) continue;
      const [record, offset] = found;
      const bytes = record.subarray(offset, column + 1);
      return { type, record: records.indexOf(record), offset, length: bytes.length, bytes };
    }
  }
  return undefined;
}
