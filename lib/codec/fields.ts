// Fixed-size fields of binary records.
import { NO_BYTES, toBytes, toOptions, toText, type Bytes } from '../base/arguments';
import { allocateZeros, type OutputBuffer } from '../base/bytes';
import { invalidValue, withCode } from '../base/errors';
import { defaultNames } from '../charsets/names';
import { Channel } from './channel';
import { fit } from './fit';
import { readingOf, writingOf, type DecodeOptions, type EncodeOptions, type Writing } from './options';
import { encodeWhole } from './whole';

/** A `Decoder` or a `TextDecoder`. */
export interface FieldDecoder {
  readonly encoding: string;
  decode(bytes: Uint8Array): string;
}

export interface FixedOptions extends EncodeOptions {
  /** What fills the rest of the field: a character, written in the field's charset, or a byte. The default is NUL. */
  pad?: string | number | undefined;
  /**
   * What to do with a text that does not fit. The default is `'throw'`. `'truncate'` cuts between code points, and
   * `'grapheme'` never inside what a reader sees as one character.
   */
  overflow?: 'throw' | 'truncate' | 'grapheme' | undefined;
}

function beforeNul(field: Uint8Array, unitSize: number): Uint8Array {
  // A view of a detached buffer has no length, and its methods throw.
  if (field.length === 0) return NO_BYTES;
  for (let at = field.indexOf(0); at >= 0;) {
    const start = at - (at % unitSize);
    let end = start;
    while (end < start + unitSize && field[end] === 0) end++;
    if (end === start + unitSize) return field.subarray(0, start);
    at = field.indexOf(0, start + unitSize);
  }
  return field;
}

/** Decodes a fixed-size field up to its first NUL code unit, or whole if it has none. */
export function decodeNullTerminated(
  bytes: Bytes,
  encoding: string | FieldDecoder,
  options?: DecodeOptions | null,
): string {
  const field = toBytes(bytes, 'bytes');
  if (typeof encoding === 'object' && typeof encoding?.decode === 'function') {
    return encoding.decode(beforeNul(field, defaultNames.get(encoding.encoding).unitSize));
  }
  const reading = readingOf(encoding, options);
  return new Channel(reading, undefined).decode(beforeNul(field, reading.charset.unitSize), true);
}

export function paddingOf(pad: unknown, encoding: string, options: EncodeOptions): Uint8Array {
  if (typeof pad === 'number' && pad === (pad & 0xff)) return Uint8Array.of(pad);
  const isCharacter = typeof pad === 'string' && [...pad].length === 1;
  if (!isCharacter) throw invalidValue('pad', 'one character or a byte', pad);
  const [once, twice] = [pad, pad + pad].map((text) =>
    encodeWhole(text, encoding, { ...options, fatal: true, addBOM: false }),
  );
  // What a second one adds is free of any header, such as ISO-2022-KR's. A character that shifts comes with its shifts.
  return twice.length > once.length && once.every((byte, at) => byte === twice[at])
    ? twice.subarray(once.length)
    : once;
}

let segmenter: Intl.Segmenter | undefined;

/** Where the grapheme cluster starts that has the unit at `index`. Nothing after that code point bears on it. */
function graphemeStart(text: string, index: number): number {
  if (!globalThis.Intl?.Segmenter) {
    const message = "overflow: 'grapheme' needs Intl.Segmenter, which this host lacks. Use 'truncate'.";
    throw withCode(new Error(message), 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM');
  }
  segmenter ??= new Intl.Segmenter('en');
  return segmenter.segment(text.slice(0, index + 2)).containing(index)?.index ?? index;
}

/** Writes texts into fields of zeros, and pads them. */
export class FieldWriter {
  readonly writing: Writing;
  readonly #padding: Uint8Array;
  readonly #isNul: boolean;
  readonly #overflow: FixedOptions['overflow'];

  constructor(encoding: string, options: FixedOptions | null | undefined) {
    const { pad = 0, overflow = 'throw', ...rest } = toOptions(options);
    if (overflow !== 'throw' && overflow !== 'truncate' && overflow !== 'grapheme')
      throw invalidValue('overflow', "'throw', 'truncate' or 'grapheme'", overflow);
    this.writing = writingOf(encoding, rest);
    this.#padding = paddingOf(pad, encoding, rest);
    this.#isNul = this.#padding.every((byte) => byte === 0);
    this.#overflow = overflow;
  }

  write(text: string, field: Uint8Array): void {
    const { read, written } = fit(text, this.writing, field, this.#overflow === 'grapheme' ? graphemeStart : undefined);
    if (read < text.length && this.#overflow === 'throw') {
      const message =
        `The text does not fit in ${field.length} bytes of ${this.writing.charset.name}: only ${read} of its ` +
        `${text.length} UTF-16 units do. Shorten it, or pass overflow: 'grapheme' or 'truncate'.`;
      throw withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
    }
    this.pad(field, written, field.length);
  }

  /** Room that is too small for a whole padding character stays NUL. */
  pad(output: Uint8Array, start: number, end: number): void {
    if (this.#isNul) return;
    const padding = this.#padding;
    for (let at = start; at + padding.length <= end;) {
      for (let next = 0; next < padding.length; next++) output[at++] = padding[next];
    }
  }
}

/** Encodes a text into exactly `byteLength` bytes. The field never ends inside a character or a shift state. */
export function encodeFixed(
  text: string,
  encoding: string,
  byteLength: number,
  options?: FixedOptions | null,
): OutputBuffer {
  if (!Number.isSafeInteger(byteLength) || byteLength < 0)
    throw invalidValue('byteLength', 'a whole number', byteLength);
  const writer = new FieldWriter(encoding, options);
  const field = allocateZeros(byteLength);
  writer.write(toText(text, 'text'), field);
  return field;
}
