// Converts as much as fits in a buffer that the caller owns.
import { toBytes, type Bytes } from '../base/arguments';
import { withCode } from '../base/errors';
import { core, Mode, reportWords, takeOutput, Word, type Holder } from '../backend';
import { askingOnce } from './callbacks';
import { ConversionError } from './conversion-error';
import { isReadWithoutState } from './cuts';
import { reportedError } from './failure';
import { readingOf, writingOf, type ConvertOptions, type Reading, type Writing } from './options';

export interface ConvertIntoResult {
  /** Bytes of the input. */
  read: number;
  written: number;
}

/** Converts starts of one input, each as a whole. The output of the latest waits in the core. */
class Attempts {
  readonly #input: Uint8Array;
  readonly #reading: Reading;
  readonly #writing: Writing;
  readonly #holder: Holder | undefined;
  /** Whether the latest found a BOM to strip. */
  sawBom = false;

  constructor(input: Uint8Array, reading: Reading, writing: Writing) {
    this.#input = input;
    this.#reading = reading;
    this.#writing = writing;
    this.#holder = askingOnce(reading, writing);
  }

  /** The length of the output for the first `size` bytes, or the fault in them. */
  convert(size: number): number | ConversionError {
    const [reading, writing] = [this.#reading, this.#writing];
    const start = size < this.#input.length ? this.#input.subarray(0, size) : this.#input;
    const length = core.convert(start, reading.mode | Mode.Last, writing.mode | Mode.Last, this.#holder);
    this.sawBom = (reportWords[Word.ReadMode] & Mode.SawBom) !== 0;
    if (length !== undefined) return length;
    const error = reportedError(reading.charset, writing.charset, 0);
    if (error instanceof ConversionError) return error;
    throw error;
  }

  /** The last place, up to `size`, at which a character ends. `known` is an earlier such place. */
  characterEnd(known: number, size: number): number {
    if (size >= this.#input.length) return this.#input.length;
    const mode = (this.#reading.mode & Mode.AnyCharset) | Mode.Skip | Mode.Discards;
    core.decode(this.#input.subarray(known, size), mode, [undefined, undefined, undefined]);
    return size - reportWords[Word.PendingBytes];
  }
}

/**
 * Finds the longest start that fits, and has no fault. Each guess follows from the lengths so far, so that a few are
 * enough, and none is far beyond what could fit: filling buffer after buffer from one long input stays linear.
 */
function longestFitting(attempts: Attempts, size: number, room: number): ConvertIntoResult {
  let [read, written] = [0, 0];
  /** A start of this size or more is known not to do, for a fault or for its `overLength`. */
  let [over, overLength, fault] = [size + 1, 0, false];
  /** No character ends after `read` and up to here. */
  let searched = 0;
  for (let turn = 0; searched + 1 < over; turn++) {
    const [span, isBounded] = [over - searched, over <= size];
    const share = fault || turn % 3 === 2 ? 0.5 : (room - written) / (overLength - written);
    const guess = isBounded ? searched + Math.ceil(span * share) : 2 * searched + room + 16;
    const tried = Math.min(Math.max(guess, searched + 1), over - 1);
    const end = attempts.characterEnd(read, tried);
    const result = end > read ? attempts.convert(end) : written;
    if (typeof result !== 'number') [over, fault] = [end, true];
    else if (result > room) [over, overLength, fault] = [end, result, false];
    else [read, written, searched] = [end, result, tried];
  }
  // A fault counts only if there was room left to reach it. The bytes after it tell a bad sequence from one cut short.
  if (fault && written < room) throw attempts.convert(Math.min(size, over + 4));
  return { read, written };
}

function tooSmall({ charset }: Reading, length: number, room: number): Error {
  const message =
    `The output needs ${length} bytes, and the destination has ${room}. A conversion from ${charset.name} cannot ` +
    'stop halfway, because the rest of its input depends on the start. Pass a larger destination, or use a Converter.';
  return withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

/** Writes as much of the conversion as fits. What it writes is complete: whole characters, and the closing escape. */
export function convertInto(
  bytes: Bytes,
  from: string,
  to: string,
  destination: Bytes,
  options?: ConvertOptions | null,
): ConvertIntoResult {
  const [reading, writing] = [readingOf(from, options), writingOf(to, options)];
  const [input, output] = [toBytes(bytes, 'bytes'), toBytes(destination, 'destination')];
  const attempts = new Attempts(input, reading, writing);
  const canStop = isReadWithoutState(reading.charset);
  let read = input.length;
  let written = canStop && read > 2 * output.length + 16 ? Infinity : attempts.convert(read);
  if (canStop && (typeof written !== 'number' || written > output.length)) {
    ({ read } = longestFitting(attempts, read, output.length));
    written = attempts.convert(read);
  }
  if (typeof written !== 'number') throw written;
  if (written > output.length) {
    // Even a BOM is too much, or a callback has taken the destination away.
    if (canStop) return { read: 0, written: 0 };
    throw tooSmall(reading, written, output.length);
  }
  takeOutput(output, written);
  if (attempts.sawBom) reading.onBom?.();
  return { read, written };
}
