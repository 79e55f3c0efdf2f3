// Cuts bytes into records, and frames records to be written. The descriptor words are those of IBM's "z/OS DFSMS Using
// Data Sets", for the record formats V, VB, VS and VBS.
import { concat, copyOf } from '../base/bytes';
import { withCode } from '../base/errors';
import { ConversionError } from '../codec/conversion-error';
import { spellBytes } from '../codec/failure';

/** Records of one length, records that each follow a length word, or blocks of those. */
export type ByteFraming = 'fixed' | 'rdw' | 'bdw';

/**
 * Gets the record that lies in `bytes` from `start` to `end`, without its length word. `offset` is where its data
 * starts in the whole input. `bytes` is the chunk itself, unless the record came in pieces.
 */
export type TakeRecord = (bytes: Uint8Array, start: number, end: number, offset: number) => void;

export interface Cutter {
  /** Hands over each record that the chunk completes, and then throws if the framing is damaged. */
  push(chunk: Uint8Array, take: TakeRecord): void;
  /** Throws if the input ended inside a record. */
  end(take: TakeRecord): void;
}

const WORD = 4;
/** Of a record or a block with its word. Longer ones are read, since other systems write them. */
const LONGEST_WRITTEN = 32_760;
/** The segments of a record are joined in memory, so damaged input must not go on adding to one. */
const LONGEST_SPANNED = 16 << 20;
/** The two bits of a segment control code. */
const [HAS_NEXT_SEGMENT, HAS_PREVIOUS_SEGMENT] = [1, 2];

/** An error in the way that records are laid end to end. No policy passes over one. */
export function framingError(
  message: string,
  code: 'EILSEQ' | 'EINVAL',
  { encoding, record, offset }: { encoding: string; record: number; offset: number },
): ConversionError {
  return Object.assign(new ConversionError(message, { code, encoding, offset }), { record });
}

/** How the input is split into chunks changes neither the records nor the errors. It keeps no view of a chunk. */
export class RecordCutter implements Cutter {
  /** How many records it has handed over, which is the number of the next one. */
  count = 0;
  readonly #framing: ByteFraming;
  readonly #encoding: string;
  #expected: 'block word' | 'record word' | 'data';
  /** The size of what is expected, and where it starts in the input. */
  #size: number;
  #offset = 0;
  /** The start of it, from earlier chunks. */
  #held: Uint8Array[] = [];
  #heldSize = 0;
  #leftInBlock = 0;
  #hasNextSegment = false;
  #spanned: { segments: Uint8Array[]; size: number; offset: number } | undefined;

  /** `encoding` only goes into errors. `length` is that of a fixed record. */
  constructor(framing: ByteFraming, encoding: string, length = 0) {
    this.#framing = framing;
    this.#encoding = encoding;
    this.#expected = framing === 'fixed' ? 'data' : framing === 'rdw' ? 'record word' : 'block word';
    this.#size = framing === 'fixed' ? length : WORD;
    if (!(this.#size > 0)) throw withCode(new RangeError('Fixed records need a length.'), 'ERR_OUT_OF_RANGE');
  }

  /** The bytes of the record or word that is not complete yet. */
  get rest(): Uint8Array {
    return concat(this.#held);
  }

  push(chunk: Uint8Array, take: TakeRecord): void {
    let at = 0;
    if (this.#heldSize > 0 && this.#heldSize + chunk.length >= this.#size) {
      at = this.#size - this.#heldSize;
      this.#heldSize = 0;
      this.#read(concat([...this.#held.splice(0), chunk.subarray(0, at)]), 0, take);
    }
    for (let size = this.#size; chunk.length - at >= size; at += size, size = this.#size) this.#read(chunk, at, take);
    if (at === chunk.length) return;
    this.#held.push(copyOf(chunk.subarray(at)));
    this.#heldSize += chunk.length - at;
  }

  end(): void {
    const [record, size] = [this.count, this.#heldSize];
    const cutShort = (where: string, otherCause = ''): ConversionError =>
      this.#error(`The input ends ${where}. It may have been cut short${otherCause}.`, 'EINVAL');
    const inside = `inside record ${record}, after ${size} of its ${this.#size} bytes`;
    if (this.#framing === 'fixed') {
      if (size > 0) throw cutShort(inside, ', or the length may leave out a line end');
    } else if (this.#expected === 'data') throw cutShort(inside);
    else if (size > 0) throw cutShort(`inside the length word of record ${record}`);
    else if (this.#spanned) throw cutShort(`before the last segment of record ${record}`);
    else if (this.#leftInBlock > 0) throw cutShort(`${this.#leftInBlock} bytes before the end of its last block`);
  }

  #read(bytes: Uint8Array, at: number, take: TakeRecord): void {
    const size = this.#size;
    if (this.#expected === 'data') this.#readData(bytes, at, take);
    else if (this.#expected === 'record word') this.#readRecordWord(bytes, at);
    else this.#readBlockWord(bytes, at);
    this.#offset += size;
  }

  #readBlockWord(bytes: Uint8Array, at: number): void {
    const [high, low] = [(bytes[at] << 8) | bytes[at + 1], (bytes[at + 2] << 8) | bytes[at + 3]];
    const isExtended = high >= 0x8000;
    const length = isExtended ? (high - 0x8000) * 0x10000 + low : high;
    if (!isExtended && low !== 0) throw this.#badWord(bytes, at, 'its last two bytes are not zero');
    if (length < 2 * WORD) throw this.#badWord(bytes, at, 'a block has at least 8 bytes');
    this.#leftInBlock = length - WORD;
    this.#expected = 'record word';
  }

  #readRecordWord(bytes: Uint8Array, at: number): void {
    const length = (bytes[at] << 8) | bytes[at + 1];
    const fault = this.#faultInRecordWord(length, bytes[at + 2], bytes[at + 3]);
    if (fault) throw this.#badWord(bytes, at, fault);
    if (this.#framing === 'bdw') this.#leftInBlock -= length;
    this.#hasNextSegment = (bytes[at + 2] & HAS_NEXT_SEGMENT) !== 0;
    this.#expected = 'data';
    this.#size = length - WORD;
  }

  #faultInRecordWord(length: number, segmentCode: number, reserved: number): string | undefined {
    if (segmentCode > 3 || reserved !== 0) return 'its last two bytes are not zero';
    if (length < WORD) return 'its length must count its own 4 bytes';
    if (this.#framing === 'bdw' && length > this.#leftInBlock) {
      return `it gives ${length} bytes, but the block has ${this.#leftInBlock} left`;
    }
    const continues = (segmentCode & HAS_PREVIOUS_SEGMENT) !== 0;
    if (!this.#spanned) return continues ? 'it continues a record that has not begun' : undefined;
    if (!continues) return 'the last segment of the record is missing';
    if (length === WORD) return 'a segment cannot be empty';
    return this.#spanned.size + length > LONGEST_SPANNED ? 'the segments add up to more than 16 MiB' : undefined;
  }

  #readData(bytes: Uint8Array, start: number, take: TakeRecord): void {
    const end = start + this.#size;
    if (this.#hasNextSegment || this.#spanned) this.#addSegment(bytes.subarray(start, end), take);
    else {
      take(bytes, start, end, this.#offset);
      this.count++;
    }
    if (this.#framing === 'fixed') return;
    this.#expected = this.#framing === 'bdw' && this.#leftInBlock === 0 ? 'block word' : 'record word';
    this.#size = WORD;
  }

  #addSegment(segment: Uint8Array, take: TakeRecord): void {
    const spanned = (this.#spanned ??= { segments: [], size: 0, offset: this.#offset });
    spanned.segments.push(copyOf(segment));
    spanned.size += segment.length;
    if (this.#hasNextSegment) return;
    this.#spanned = undefined;
    take(concat(spanned.segments), 0, spanned.size, spanned.offset);
    this.count++;
  }

  #badWord(bytes: Uint8Array, at: number, fault: string): ConversionError {
    const word = copyOf(bytes.subarray(at, at + WORD));
    const name = this.#expected === 'block word' ? 'block descriptor word (BDW)' : 'record descriptor word (RDW)';
    const advice =
      this.count === 0
        ? 'Check the framing, and that the transfer kept the length words.'
        : 'The file may be damaged, or may have been transferred as text.';
    const where = `Record ${this.count} has no valid ${name} at byte ${this.#offset} (${spellBytes(word)})`;
    return Object.assign(this.#error(`${where}: ${fault}. ${advice}`, 'EILSEQ'), { bytes: word });
  }

  #error(message: string, code: 'EILSEQ' | 'EINVAL'): ConversionError {
    return framingError(message, code, { encoding: this.#encoding, record: this.count, offset: this.#offset });
  }
}

function wordFor(length: number): Uint8Array {
  return Uint8Array.of(length >> 8, length & 0xff, 0, 0);
}

/** The inverse of `RecordCutter`. It fills each block as far as `blockSize`, and never splits a record. */
export class RecordFramer {
  /** The most bytes that a record may have. */
  readonly longest: number;
  readonly #framing: ByteFraming;
  readonly #blockSize: number;
  #count = 0;
  #ready: Uint8Array[] = [];
  #block: Uint8Array[] = [];
  #blockLength = WORD;

  constructor(framing: ByteFraming, blockSize = LONGEST_WRITTEN) {
    if (!Number.isInteger(blockSize) || blockSize < 2 * WORD || blockSize > LONGEST_WRITTEN) {
      const message = `"blockSize" must be a whole number from ${2 * WORD} to ${LONGEST_WRITTEN}.`;
      throw withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
    }
    this.#framing = framing;
    this.#blockSize = blockSize;
    this.longest = framing === 'fixed' ? Infinity : framing === 'rdw' ? LONGEST_WRITTEN - WORD : blockSize - 2 * WORD;
  }

  /** The record must stay as it is until `take` has returned it. A fixed one has to be padded already. */
  add(record: Uint8Array): void {
    if (record.length > this.longest) {
      const message = `Record ${this.#count} has ${record.length} bytes, but this framing holds at most ${this.longest}.`;
      throw Object.assign(withCode(new RangeError(message), 'ERR_OUT_OF_RANGE'), { record: this.#count });
    }
    this.#count++;
    const length = WORD + record.length;
    if (this.#framing === 'fixed') this.#ready.push(record);
    else if (this.#framing === 'rdw') this.#ready.push(wordFor(length), record);
    else {
      if (this.#blockLength + length > this.#blockSize) this.#closeBlock();
      this.#block.push(wordFor(length), record);
      this.#blockLength += length;
    }
  }

  /** The output since the last call. A block that still has room is kept back, until `isLast`. */
  take(isLast: boolean): Buffer {
    if (isLast && this.#block.length > 0) this.#closeBlock();
    return concat(this.#ready.splice(0));
  }

  #closeBlock(): void {
    this.#ready.push(wordFor(this.#blockLength), concat(this.#block.splice(0)));
    this.#blockLength = WORD;
  }
}
