import { throwIfAborted, toSignal } from '../base/abort';
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { allocateAlone, concat } from '../base/bytes';
import { withCode } from '../base/errors';
import { nextTurn } from '../base/host';
import { addon, Figure, limitError, Mode, outOfMemory, reportFigures, reportWords, Word } from '../backend';
import type { ThreadPoolCalls } from '../backend/core';
import { Channel } from './channel';
import { reportedError } from './failure';
import { readingOf, writingOf, type ConvertOptions, type Reading, type Writing } from './options';

export interface AsyncOptions extends ConvertOptions {
  signal?: AbortSignal | undefined;
}

// Each takes the main thread a few milliseconds: to copy, to convert without a thread pool, or to run callbacks.
const POOL_SLICE = 8 << 20;
const TURN_SLICE = 1 << 20;
const CALLBACK_SLICE = 64 << 10;
/** A longer output is copied on the thread pool. */
const LONGEST_COPY = 1 << 20;

interface Slice {
  bytes: Uint8Array;
  start: number;
  last: boolean;
}

function* slicesOf(input: Uint8Array, sliceSize: number, signal: AbortSignal | undefined): Generator<Slice> {
  const size = input.length;
  for (let start = 0; start === 0 || start < size; start += sliceSize) {
    throwIfAborted(signal);
    if (input.length < size) {
      throw withCode(new Error('The input was detached or shrunk while it was being converted'), 'ERR_INVALID_STATE');
    }
    const end = Math.min(size, start + sliceSize);
    yield { bytes: size > 0 ? input.subarray(start, end) : input, start, last: end === size };
  }
}

/** The report is read in the callback, before any other call can overwrite it. */
function onPool<Result>(
  queue: (done: (succeeded: boolean) => void) => unknown,
  result: () => Result,
  error: () => Error,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (!queue((succeeded) => (succeeded ? resolve(result()) : reject(error())))) reject(limitError());
  });
}

function allocateOutput(length: number): Buffer {
  try {
    return allocateAlone(length);
  } catch {
    throw outOfMemory();
  }
}

async function collect(pool: ThreadPoolCalls, conversion: object, length: number): Promise<Buffer> {
  const output = allocateOutput(length);
  const copy = (done?: (succeeded: boolean) => void): unknown => pool.collectOutput(conversion, output, 0, done);
  if (length > LONGEST_COPY) return onPool(copy, () => output, limitError);
  if (!copy()) throw limitError();
  return output;
}

async function onThreadPool(
  pool: ThreadPoolCalls,
  slices: Iterable<Slice>,
  reading: Reading,
  writing: Writing,
): Promise<Buffer> {
  const conversion = pool.openConversion(reading.mode, writing.mode);
  if (!conversion) throw limitError();
  try {
    let [length, readMode] = [0, 0];
    for (const { bytes, start, last } of slices) {
      [length, readMode] = await onPool(
        (done) => pool.convertSlice(conversion, bytes, last ? Mode.Last : 0, done),
        () => [reportFigures[Figure.OutputLength], reportWords[Word.ReadMode]],
        () => reportedError(reading.charset, writing.charset, start),
      );
    }
    if (readMode & Mode.SawBom) reading.onBom?.();
    return await collect(pool, conversion, length);
  } finally {
    pool.closeConversion(conversion);
  }
}

async function betweenTurns(slices: Iterable<Slice>, reading: Reading, writing: Writing): Promise<Buffer> {
  const channel = new Channel(reading, writing);
  const parts: Buffer[] = [];
  for (const { bytes, last } of slices) {
    parts.push(channel.convert(bytes, last));
    await nextTurn();
  }
  return concat(parts, allocateOutput);
}

/** `convert` on the thread pool, or on WebAssembly between turns of the event loop. Leave the input as it is until the promise settles. */
export async function convertAsync(
  bytes: Bytes,
  from: string,
  to: string,
  options?: AsyncOptions | null,
): Promise<Buffer> {
  const signal = toSignal(toOptions(options).signal);
  const reading = readingOf(from, options);
  const writing = writingOf(to, options);
  const input = toBytes(bytes, 'bytes');
  const asks = reading.ask || writing.ask;
  const output = await (addon && !asks
    ? onThreadPool(addon, slicesOf(input, POOL_SLICE, signal), reading, writing)
    : betweenTurns(slicesOf(input, asks ? CALLBACK_SLICE : TURN_SLICE, signal), reading, writing));
  throwIfAborted(signal);
  return output;
}
