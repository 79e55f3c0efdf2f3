// Zoned, packed and binary numbers, to and from exact decimal strings. The signs are those of IBM's "z/Architecture
// Principles of Operation": A, C, E and F are plus, B and D are minus, and C, D and F are written.
import { latin1Text } from '../base/bytes';
import { printable } from '../base/errors';
import { LONGEST_DECIMAL, type Field } from './layout';

export interface NumberSettings {
  isEbcdic: boolean;
  /** For fields whose byte order is `'native'`. */
  isNativeLittleEndian: boolean;
  /** How signed zoned numbers are written outside EBCDIC. */
  overpunch: 'ibm' | 'ascii';
}

/** A field's facts, as the loops want them. */
export interface NumberFormat {
  type: Field['type'];
  offset: number;
  length: number;
  scale: number;
  isSigned: boolean;
  /** A minus sign is an error. */
  isUnsigned: boolean;
  /** The most decimal digits that a zoned or packed number takes. */
  digits: number;
  /** Of a zoned number, counted from the start of the field: its first digit, and the byte that has its sign. */
  digitsAt: number;
  signAt: number;
  isSeparate: boolean;
  isLittleEndian: boolean;
  zone: Zone;
}

/** How a family of charsets spells zoned numbers. */
interface Zone {
  zero: number;
  plus: number;
  minus: number;
  /** By byte: its digit, with `NEGATIVE` added for a minus sign, or `NO_DIGIT`. */
  signedDigits: Uint8Array;
  /** By digit: the byte that is written. */
  positive: number[];
  negative: number[];
}

const NEGATIVE = 0x10;
const NO_DIGIT = 0xff;
const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;

const tenFrom = (first: number): number[] => Array.from({ length: 10 }, (_, digit) => first + digit);

/** The first row of each sign is the one that is written. */
function zoneOf(zero: number, [plus, minus]: number[], positives: number[][], negatives: number[][]): Zone {
  const signedDigits = new Uint8Array(256).fill(NO_DIGIT);
  for (const row of positives) row.forEach((byte, digit) => (signedDigits[byte] = digit));
  for (const row of negatives) row.forEach((byte, digit) => (signedDigits[byte] = digit + NEGATIVE));
  return { zero, plus, minus, signedDigits, positive: positives[0], negative: negatives[0] };
}

// Converting EBCDIC's signed digits as text gives `{`, `A` to `I`, `}` and `J` to `R`. GnuCOBOL and Micro Focus write
// plain digits, and `p` to `y` for minus.
const POSITIVES = [[0x7b, ...tenFrom(0x40).slice(1)], tenFrom(ZERO)];
const NEGATIVES = [[0x7d, ...tenFrom(0x49).slice(1)], tenFrom(0x70)];
const ZONES = {
  ebcdic: zoneOf(0xf0, [0x4e, 0x60], [0xc0, 0xa0, 0xe0, 0xf0].map(tenFrom), [0xd0, 0xb0].map(tenFrom)),
  ibm: zoneOf(ZERO, [PLUS, MINUS], POSITIVES, NEGATIVES),
  ascii: zoneOf(ZERO, [PLUS, MINUS], POSITIVES.toReversed(), NEGATIVES.toReversed()),
};

export function formatOf(field: Field, settings: NumberSettings): NumberFormat {
  const { type, offset, length, scale = 0, signed, sign = 'trailing', byteOrder } = field;
  const [isLeading, isSeparate] = [sign.startsWith('leading'), sign.endsWith('separate')];
  return {
    type,
    offset,
    length,
    scale,
    isSigned: signed === true,
    isUnsigned: signed === false,
    digits: type === 'packed' ? Math.min(field.digits ?? Infinity, 2 * length - 1) : length - Number(isSeparate),
    digitsAt: Number(isLeading && isSeparate),
    signAt: isLeading ? 0 : length - 1,
    isSeparate,
    isLittleEndian: byteOrder === 'little' || (byteOrder === 'native' && settings.isNativeLittleEndian),
    zone: ZONES[settings.isEbcdic ? 'ebcdic' : settings.overpunch],
  };
}

/** The digits of the number in hand, the most significant first. */
const digits = new Uint8Array(2 * LONGEST_DECIMAL);

/** Why the bytes of a field are no number. */
export type NumberFault = 'a bad digit' | 'a bad sign' | 'a minus sign, though it is unsigned';

/** Spells many numbers into one string, since slicing that is much faster than building a string for each. */
export class NumberSpeller {
  /** How many characters have been spelled since `take`. */
  end = 0;
  #characters = new Uint8Array(0);

  /** The most characters that a number can take: a byte has fewer than three digits. */
  static roomFor({ length, scale }: NumberFormat): number {
    return 3 * length + Math.abs(scale) + 3;
  }

  /** Drops what was spelled, and makes room for this many characters. */
  start(room: number): void {
    if (this.#characters.length < room) this.#characters = new Uint8Array(room);
    this.end = 0;
  }

  take(): string {
    return latin1Text(this.#characters.subarray(0, this.end));
  }

  /** Spells the number whose field starts at `at`, or nothing if it has a fault. */
  add(format: NumberFormat, bytes: Uint8Array, at: number): NumberFault | undefined {
    if (format.type === 'packed') return this.#addPacked(format, bytes, at);
    if (format.type === 'zoned') return this.#addZoned(format, bytes, at);
    this.#addBinary(format, bytes, at);
    return undefined;
  }

  #addPacked(format: NumberFormat, bytes: Uint8Array, at: number): NumberFault | undefined {
    const last = at + format.length - 1;
    let count = 0;
    for (; at < last; at++) {
      const high = bytes[at] >> 4;
      const low = bytes[at] & 15;
      if (high > 9 || low > 9) return 'a bad digit';
      digits[count++] = high;
      digits[count++] = low;
    }
    if ((digits[count++] = bytes[last] >> 4) > 9) return 'a bad digit';
    const sign = bytes[last] & 15;
    return sign <= 9 ? 'a bad sign' : this.#spell(0, count, sign === 0xd || sign === 0xb, format);
  }

  #addZoned(format: NumberFormat, bytes: Uint8Array, at: number): NumberFault | undefined {
    const { zone, digitsAt, signAt, isSeparate, digits: count } = format;
    const punched = isSeparate ? -1 : signAt;
    for (let next = 0; next < count; next++) {
      const digit = bytes[at + digitsAt + next] ^ zone.zero;
      if (digit > 9 && next !== punched) return 'a bad digit';
      digits[next] = digit;
    }
    const sign = bytes[at + signAt];
    if (isSeparate) {
      return sign === zone.plus || sign === zone.minus
        ? this.#spell(0, count, sign === zone.minus, format)
        : 'a bad sign';
    }
    const signedDigit = zone.signedDigits[sign];
    if (signedDigit === NO_DIGIT) return format.isUnsigned ? 'a bad digit' : 'a bad sign';
    digits[signAt] = signedDigit & 15;
    return this.#spell(0, count, signedDigit >= NEGATIVE, format);
  }

  #addBinary(format: NumberFormat, bytes: Uint8Array, at: number): void {
    const { length, isLittleEndian } = format;
    const step = isLittleEndian ? -1 : 1;
    const first = isLittleEndian ? at + length - 1 : at;
    const isNegative = format.isSigned && bytes[first] >= 0x80;
    // In two's complement, the magnitude of a negative number is its inverse plus one.
    const inverse = isNegative ? 0xff : 0;
    let magnitude = 0;
    for (let next = 0; next < length; next++) magnitude = magnitude * 256 + (bytes[first + next * step] ^ inverse);
    if (isNegative) magnitude++;
    const END = 40;
    let start = END;
    if (magnitude <= Number.MAX_SAFE_INTEGER) {
      for (; magnitude > 0x7fffffff; magnitude = Math.floor(magnitude / 10)) digits[--start] = magnitude % 10;
      for (let rest = magnitude | 0; rest > 0; rest = (rest / 10) | 0) digits[--start] = rest % 10;
    } else {
      let exact = 0n;
      for (let next = 0; next < length; next++) exact = (exact << 8n) | BigInt(bytes[first + next * step] ^ inverse);
      const text = String(isNegative ? exact + 1n : exact);
      for (let next = text.length - 1; next >= 0; next--) digits[--start] = text.charCodeAt(next) - ZERO;
    }
    this.#spell(start, END, isNegative, format);
  }

  /** Zero has no sign. */
  #spell(start: number, end: number, isNegative: boolean, format: NumberFormat): NumberFault | undefined {
    const { scale } = format;
    const characters = this.#characters;
    let at = this.end;
    while (start < end && digits[start] === 0) start++;
    if (isNegative && start < end) {
      if (format.isUnsigned) return 'a minus sign, though it is unsigned';
      characters[at++] = MINUS;
    }
    const point = end - scale;
    if (start >= point || start === end) characters[at++] = ZERO;
    else for (let next = start; next < point; next++) characters[at++] = next < end ? ZERO + digits[next] : ZERO;
    if (scale > 0) characters[at++] = POINT;
    for (let next = point; next < end; next++) characters[at++] = next < start ? ZERO : ZERO + digits[next];
    this.end = at;
    return undefined;
  }
}

/** What `parseDigits` returns in place of a count. */
const NOT_DECIMAL = -1;
const NEEDS_ROUNDING = -2;

/**
 * Puts a decimal string's digits in `digits`, in units of the field's last digit and without leading zeros, and returns
 * how many there are. Those that `digits` has no room for are only counted, since no field could hold them.
 */
function parseDigits(value: string, scale: number): number {
  const first = value.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  let point = -1;
  let count = 0;
  /** How many of the digits so far are zeros at the end. */
  let zeros = 0;
  for (let at = start; at < value.length; at++) {
    const digit = value.charCodeAt(at) ^ ZERO;
    if (digit > 9) {
      if (digit !== (POINT ^ ZERO) || point >= 0) return NOT_DECIMAL;
      point = at;
    } else if (count > 0 || digit > 0) {
      if (count < digits.length) digits[count] = digit;
      count++;
      zeros = digit === 0 ? zeros + 1 : 0;
    }
  }
  if (value.length - start === (point < 0 ? 0 : 1)) return NOT_DECIMAL;
  if (count === 0) return 0;
  const added = scale - (point < 0 ? 0 : value.length - point - 1);
  if (added > 0) digits.fill(0, count, count + added);
  return -added > zeros ? NEEDS_ROUNDING : count + added;
}

const digitAt = (at: number): number => (at < 0 ? 0 : digits[at]);

function writePacked(format: NumberFormat, count: number, isNegative: boolean, output: Uint8Array, at: number): void {
  const last = at + format.length - 1;
  output[last] = (digitAt(count - 1) << 4) | (isNegative ? 0xd : format.isSigned ? 0xc : 0xf);
  for (let place = last - 1, next = count - 2; place >= at; place--, next -= 2) {
    output[place] = (digitAt(next - 1) << 4) | digitAt(next);
  }
}

function writeZoned(format: NumberFormat, count: number, isNegative: boolean, output: Uint8Array, at: number): void {
  const { zone, digits: width } = format;
  const first = at + format.digitsAt;
  const signAt = at + format.signAt;
  for (let next = 0; next < width; next++) output[first + next] = zone.zero + digitAt(next + count - width);
  if (format.isSeparate) output[signAt] = isNegative ? zone.minus : zone.plus;
  else if (format.isSigned) output[signAt] = (isNegative ? zone.negative : zone.positive)[output[signAt] - zone.zero];
}

/** Multiplies the bytes by ten and adds a digit, over and over. Returns whether the number fits. */
function writeBinary(
  format: NumberFormat,
  count: number,
  isNegative: boolean,
  output: Uint8Array,
  at: number,
): boolean {
  const { length, isLittleEndian } = format;
  const step = isLittleEndian ? 1 : -1;
  const lowest = isLittleEndian ? at : at + length - 1;
  const signum = isNegative ? -1 : 1;
  for (let next = 0; next < length; next++) output[at + next] = 0;
  // What lies above the field's bytes. It stays 0 while a positive number fits, and -1 for a negative one.
  let above = 0;
  for (let digit = 0; digit < count; digit++) {
    let carry = (signum * digits[digit]) | 0;
    for (let next = 0, place = lowest; next < length; next++, place += step) {
      carry += output[place] * 10;
      output[place] = carry;
      carry >>= 8;
    }
    above = above * 10 + carry;
    if (above !== (isNegative ? -1 : 0)) return false;
  }
  return !format.isSigned || output[lowest + (length - 1) * step] >= 0x80 === isNegative;
}

/** Writes the field that starts at `at`, or returns why the value cannot be written exactly. */
export function writeNumber(format: NumberFormat, value: string, output: Uint8Array, at: number): string | undefined {
  const count = parseDigits(value, format.scale);
  if (count === NOT_DECIMAL) return `'${printable(value)}' is not a decimal number, such as '-25.50'.`;
  if (count === NEEDS_ROUNDING) return `${printable(value)} would have to be rounded, as the scale is ${format.scale}.`;
  const isNegative = count > 0 && value.charCodeAt(0) === MINUS;
  if (isNegative && !format.isSigned) return `${printable(value)} is negative, but the field is not signed.`;
  if (format.type === 'binary') {
    if (writeBinary(format, count, isNegative, output, at)) return undefined;
    return `${printable(value)} does not fit in a binary number of ${format.length} bytes.`;
  }
  if (count > format.digits) return `${printable(value)} needs ${count} digits, but the field has ${format.digits}.`;
  if (format.type === 'packed') writePacked(format, count, isNegative, output, at);
  else writeZoned(format, count, isNegative, output, at);
  return undefined;
}
