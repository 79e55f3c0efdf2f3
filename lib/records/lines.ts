// Cuts bytes into records that end in a line end. A packed or binary number may hold the same bytes, and there they are
// data.
import { concat, copyOf } from '../base/bytes';
import { framingError, type Cutter, type TakeRecord } from './framing';
import { endOf, holdsAnyByte, type Field } from './layout';
import type { Settings } from './settings';

export const CR = 0x0d;
/** DOS programs end a file with it. */
const END_OF_FILE = 0x1a;
/** How far a line may go past its layout, so that a file without line ends is not held in memory. */
const MOST_EXTRA = 1 << 20;

/** The bytes that end a line. EBCDIC has both LF and NL, and systems differ in which they use. */
export function lineEndsOf({ isEbcdic }: Settings): [number, number] {
  return isEbcdic ? [0x25, 0x15] : [0x0a, 0x0a];
}

/** By offset in a record: 1 where a line end is data. */
export function dataMaskOf(fields: readonly Field[]): Uint8Array {
  const binary = fields.filter(holdsAnyByte);
  const mask = new Uint8Array(binary.reduce((end, field) => Math.max(end, endOf(field)), 0));
  for (const field of binary) mask.fill(1, field.offset, endOf(field));
  return mask;
}

export class LineCutter implements Cutter {
  readonly #settings: Settings;
  readonly #mask: Uint8Array;
  readonly #longest: number;
  #count = 0;
  /** Where the line in hand starts in the input, and what earlier chunks had of it. */
  #offset = 0;
  #held: Uint8Array[] = [];
  #heldSize = 0;

  constructor(settings: Settings, fields: readonly Field[], length: number) {
    this.#settings = settings;
    this.#mask = dataMaskOf(fields);
    this.#longest = length + MOST_EXTRA;
  }

  push(chunk: Uint8Array, take: TakeRecord): void {
    const [lineFeed, newLine] = lineEndsOf(this.#settings);
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      if (chunk[at] !== lineFeed && chunk[at] !== newLine) continue;
      const size = this.#heldSize + at - start;
      if (this.#isData(size)) continue;
      this.#checkSize(size);
      if (this.#heldSize === 0) this.#takeLine(chunk, start, at, take);
      else this.#takeLine(concat([...this.#held.splice(0), chunk.subarray(start, at)]), 0, size, take);
      this.#heldSize = 0;
      start = at + 1;
    }
    if (start === chunk.length) return;
    this.#held.push(copyOf(chunk.subarray(start)));
    this.#checkSize((this.#heldSize += chunk.length - start));
  }

  /** The last line needs no line end. */
  end(take: TakeRecord): void {
    const line = concat(this.#held);
    if (line.length > 1 || (line.length === 1 && line[0] !== END_OF_FILE)) this.#takeLine(line, 0, line.length, take);
  }

  #isData(offset: number): boolean {
    return offset < this.#mask.length && this.#mask[offset] === 1;
  }

  #takeLine(bytes: Uint8Array, start: number, end: number, take: TakeRecord): void {
    const hasCr = end > start && bytes[end - 1] === CR && !this.#isData(end - 1 - start);
    const startsFile = this.#count === 0 && this.#settings.charset.isUtf8 && end - start >= 3;
    const bom = startsFile && bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf ? 3 : 0;
    take(bytes, start + bom, hasCr ? end - 1 : end, this.#offset + bom);
    this.#offset += end - start + 1;
    this.#count++;
  }

  #checkSize(size: number): void {
    if (size <= this.#longest) return;
    const place = { encoding: this.#settings.charset.name, record: this.#count, offset: this.#offset };
    const message = `Record ${this.#count} has no line end in its first ${this.#longest} bytes. Check the framing.`;
    throw framingError(message, 'EILSEQ', place);
  }
}
