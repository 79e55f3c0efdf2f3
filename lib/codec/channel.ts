import { allocate as allocateFresh, type OutputBuffer } from '../base/bytes';
import { withCode } from '../base/errors';
import { addon, Figure, Mode, core, reportFigures, reportWords, Slot, takeOutput, Word, type Holder } from '../backend';
import { askCallback } from './callbacks';
import { inputWasAtFault, reportedError } from './failure';
import type { Reading, Writing } from './options';

/** Gives a Buffer of exactly this length to put a chunk's output in. */
export type Allocate = (length: number) => Buffer;

/**
 * One stream of chunks through the core, on which every stateful interface is built. It reads, writes or both.
 * The last chunk resets it, and so does any error.
 */
export class Channel {
  /** Whether a policy has replaced or dropped anything, ever. */
  wasLossy = false;
  /** After a `ConversionError` from `encode` or `convert`: the chunk's output up to the fault. */
  outputBeforeFault: Buffer | undefined;
  /** After a `ConversionError` from `decode` in a stream: the chunk's text up to the fault. */
  textBeforeFault = '';
  /** How many bytes `decode` holds for the next chunk. */
  pendingBytes = 0;

  readonly #reading: Reading | undefined;
  readonly #writing: Writing | undefined;
  readonly #holder: Holder;
  #readMode: number;
  #writeMode: number;
  #position = 0;
  #isAsking = false;

  constructor(reading: Reading | undefined, writing: Writing | undefined) {
    this.#reading = reading;
    this.#writing = writing;
    this.#readMode = reading?.mode ?? 0;
    this.#writeMode = writing?.mode ?? 0;
    this.#holder = [undefined, undefined, reading?.ask || writing?.ask ? (): string => this.#ask() : undefined];
  }

  /** Whether ending the stream now would give nothing, but for the BOM of an empty text. */
  get isAtRest(): boolean {
    return ((this.#readMode | this.#writeMode) & Mode.Resumes) === 0;
  }

  /** Whether the stream is still before the place of a BOM that it would strip or write. */
  get awaitsBom(): boolean {
    return ((this.#readMode | this.#writeMode) & Mode.AnyBom) !== 0;
  }

  decode(bytes: Uint8Array, last: boolean): string {
    const size = bytes.length;
    const text = this.#call(core.decode, bytes, this.#readMode | (last ? Mode.Last : 0), this.#holder);
    if (text === undefined) {
      this.textBeforeFault = this.#holder.splice(Slot.TextBeforeFault).join('');
      throw this.#failure();
    }
    this.pendingBytes = reportWords[Word.PendingBytes];
    this.#advance(size, last);
    return text;
  }

  encode(text: string, last: boolean): OutputBuffer {
    const length = this.#call(core.encode, text, this.#writeMode | (last ? Mode.Last : 0), this.#holder);
    return this.#collect(length, text.length, last, allocateFresh);
  }

  convert(bytes: Uint8Array, last: boolean, allocate: Allocate = allocateFresh): OutputBuffer {
    const size = bytes.length;
    const end = last ? Mode.Last : 0;
    const length = this.#call(core.convert, bytes, this.#readMode | end, this.#writeMode | end, this.#holder);
    return this.#collect(length, size, last, allocate);
  }

  /**
   * As `convert`, but the result is the start of `destination` if it fits there. The rest of that may be overwritten. The
   * addon writes it without a copy if there is some room to spare: 64 KiB is enough.
   */
  convertInto(bytes: Uint8Array, last: boolean, destination: Buffer): Buffer {
    const room = (length: number): Buffer =>
      length <= destination.length ? destination.subarray(0, length) : allocateFresh(length);
    if (!addon || this.#holder[Slot.Ask] || bytes.buffer === destination.buffer) return this.convert(bytes, last, room);
    const size = bytes.length;
    const end = last ? Mode.Last : 0;
    const length = addon.convertInPlace(bytes, this.#readMode | end, this.#writeMode | end, this.#holder, destination);
    if (length === undefined || length > destination.length) return this.#collect(length, size, last, room);
    this.#advance(size, last);
    return room(length);
  }

  /** Makes the stream that starts next neither strip nor write a BOM. */
  forgetBom(): void {
    this.#readMode &= ~Mode.AnyBom;
    this.#writeMode &= ~Mode.AnyBom;
  }

  /** Makes the stream that starts next the rest of one of which `position` bytes were read elsewhere. */
  startAt(position: number): void {
    this.#position = position;
    if (position > 0) this.forgetBom();
  }

  reset(): void {
    this.#readMode = this.#reading?.mode ?? 0;
    this.#writeMode = this.#writing?.mode ?? 0;
    this.#holder[Slot.ReadState] = this.#holder[Slot.WriteState] = undefined;
    this.#position = this.pendingBytes = 0;
  }

  #call<First, Second, Third, Fourth, Result>(
    call: (first: First, second: Second, third: Third, fourth: Fourth) => Result,
    first: First,
    second: Second,
    third: Third,
    fourth?: Fourth,
  ): Result {
    if (this.#isAsking) {
      throw withCode(new Error('A callback cannot use the stream that called it'), 'ERR_INVALID_STATE');
    }
    try {
      return call(first, second, third, fourth as Fourth);
    } catch (thrownByCallback) {
      this.reset();
      throw thrownByCallback;
    }
  }

  #collect(length: number | undefined, size: number, last: boolean, allocate: Allocate): OutputBuffer {
    if (length === undefined) {
      const error = this.#failure();
      this.outputBeforeFault = allocateFresh(inputWasAtFault() ? reportFigures[Figure.OutputLength] : 0);
      core.take(this.outputBeforeFault);
      throw error;
    }
    const output = takeOutput(allocate(length) as OutputBuffer, length);
    this.#advance(size, last);
    return output;
  }

  #advance(size: number, last: boolean): void {
    const readMode = this.#reading ? reportWords[Word.ReadMode] : 0;
    this.wasLossy ||= reportWords[Word.WasLossy] !== 0;
    this.#readMode = readMode;
    this.#writeMode = this.#writing ? reportWords[Word.WriteMode] : 0;
    this.#position += size;
    if (last) this.reset();
    if (readMode & Mode.SawBom) this.#reading?.onBom?.();
  }

  #failure(): Error {
    const error = reportedError(this.#reading?.charset, this.#writing?.charset, this.#position);
    this.reset();
    return error;
  }

  #ask(): string {
    this.#isAsking = true;
    try {
      return askCallback(this.#reading, this.#writing, this.#position);
    } finally {
      this.#isAsking = false;
    }
  }
}
