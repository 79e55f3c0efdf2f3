// Converts short inputs in JavaScript, on hosts where a call into the core costs more than the work. It has no logic of any
// charset: it asks the core once about each code that it meets, and remembers those that stand for one UTF-16 unit
// wherever they are. Any other code, and any fault, leaves the whole input to the core.
import { lengthOf } from '../base/arguments';
import { allocate, type OutputBuffer } from '../base/bytes';
import { NativeBuffer } from '../base/host';
import type { Charset } from '../charsets/names';
import { core, Mode, reportBytes, reportWords, Word, type Holder } from '../backend';

/** The most units of input, as in src-native/addon/short_fields.h. */
export const LONGEST_SHORT = 64;

/** A program that converts only a few strings should not pay for learning their codes. */
let callsBeforeLearning = 50;

// What stands in place of a unit or a code. A table holds each value plus one, and zero for what is not yet known.
const LEAD = 0xfffd;
const OTHER = 0xfffe;

const freshHolder = (): Holder => [undefined, undefined, undefined];

/** Whether the stream would have given the same, whatever came next. */
const cameToRest = (word: Word): boolean => (reportWords[word] & Mode.Resumes) === 0;

function learnUnit(index: number, ...code: number[]): number {
  const text = core.decode(Uint8Array.from(code), index | Mode.Fail, freshHolder());
  if (text === '' && code.length === 1 && code[0] !== 0) return LEAD;
  const unit = text?.length === 1 && cameToRest(Word.ReadMode) ? text.charCodeAt(0) : OTHER;
  return unit >= LEAD || unit === 0xfeff ? OTHER : unit;
}

/** One byte, or a pair with its first byte high. */
function learnCode(index: number, unit: number): number {
  const length = core.encode(String.fromCharCode(unit), index | Mode.Fail, freshHolder());
  if (!cameToRest(Word.WriteMode)) return OTHER;
  if (length === 1) return reportBytes[0];
  return length === 2 && reportBytes[0] !== 0 ? Math.min((reportBytes[0] << 8) | reportBytes[1], OTHER) : OTHER;
}

// By a charset's index: the unit of each code, and the code of each unit. Pages that are never written cost no memory.
const unitTables: (Uint16Array | undefined)[] = [];
const codeTables: (Uint16Array | undefined)[] = [];

const MOST_TABLES = 64;
let tableCount = 0;

function newTable(tables: (Uint16Array | undefined)[], index: number): Uint16Array | undefined {
  if (callsBeforeLearning-- > 0) return undefined;
  // Names come from the network, so the memory that they can claim is bounded.
  if (++tableCount === MOST_TABLES) callsBeforeLearning = Infinity;
  while (tables.length < index) tables.push(undefined);
  return (tables[index] = new Uint16Array(0x10000));
}

const units = new Uint16Array(LONGEST_SHORT);
const unitBytes = NativeBuffer?.from(units.buffer) as
  (Buffer & { ucs2Slice(start: number, end: number): string }) | undefined;
const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** `index` is the charset's, or its alternate. */
export function decodeKnown(bytes: Uint8Array, charset: Charset, index: number): string | undefined {
  if (charset.engine !== 'table' || !unitBytes || !isLittleEndian) return undefined;
  const table = unitTables[index] ?? newTable(unitTables, index);
  if (!table) return undefined;
  const size = lengthOf(bytes);
  if (size > LONGEST_SHORT) return undefined;
  // Most fields are all single bytes, for which a loop without calls runs faster.
  let length = 0;
  for (let unit; length < size && (unit = (table[bytes[length]] - 1) & 0xffff) < LEAD; length++) units[length] = unit;
  for (let at = length; at < size; at++) {
    const byte = bytes[at];
    let unit = (table[byte] ||= learnUnit(index, byte) + 1) - 1;
    if (unit === LEAD) {
      if (++at === size) return undefined;
      const code = (byte << 8) | bytes[at];
      unit = (table[code] ||= learnUnit(index, byte, code & 0xff) + 1) - 1;
    }
    if (unit === OTHER) return undefined;
    units[length++] = unit;
  }
  return unitBytes.ucs2Slice(0, 2 * length);
}

/** The reverse, for a text of at most LONGEST_SHORT units. */
export function encodeKnown(text: string, charset: Charset, index: number): OutputBuffer | undefined {
  if (charset.engine !== 'table') return undefined;
  const table = codeTables[index] ?? newTable(codeTables, index);
  if (!table) return undefined;
  const count = text.length;
  let length = count;
  for (let at = 0; at < count; at++) {
    const unit = text.charCodeAt(at);
    const code = (table[unit] ||= learnCode(index, unit) + 1) - 1;
    if (code === OTHER) return undefined;
    units[at] = code;
    length += (code + 0xff00) >> 16;
  }
  const bytes = allocate(length);
  for (let at = 0, to = 0; at < count; at++) {
    const code = units[at];
    // A single byte is written twice over, which saves a branch.
    bytes[to] = code >> 8;
    to += (code + 0xff00) >> 16;
    bytes[to++] = code;
  }
  return bytes;
}

/**
 * The same for a text of any length in a single-byte charset. In a browser, copying a string into WebAssembly takes as
 * long as this whole loop.
 */
export function encodeKnownBytes(text: string, charset: Charset, index: number): OutputBuffer | undefined {
  if (charset.engine !== 'table' || charset.hasLeads) return undefined;
  const table = codeTables[index] ?? newTable(codeTables, index);
  if (!table) return undefined;
  const bytes = allocate(text.length);
  for (let at = 0; at < bytes.length; at++) {
    const unit = text.charCodeAt(at);
    const code = (table[unit] || (table[unit] = learnCode(index, unit) + 1)) - 1;
    if (code > 0xff) return undefined;
    bytes[at] = code;
  }
  return bytes;
}
