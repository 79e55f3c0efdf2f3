import { Buffer } from 'node:buffer';
import { setImmediate } from 'node:timers';
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { invalidType, withCode } from '../base/errors';
import { Mode, core, reportWords, Word } from '../backend';
import { Channel } from './channel';
import { limitError, reportedError } from './failure';
import { readingOf, writingOf, type ConvertOptions, type Reading, type Writing } from './options';

export interface AsyncOptions extends ConvertOptions {
  signal?: AbortSignal | undefined;
}

// Each takes the main thread a few milliseconds: to copy, or to convert where callbacks need that thread.
const POOL_SLICE = 8 << 20;
const CALLBACK_SLICE = 64 << 10;

interface Slice {
  bytes: Uint8Array;
  start: number;
  last: boolean;
}

function abortError(signal: AbortSignal): Error {
  const error = new Error('The operation was aborted', { cause: signal.reason });
  return withCode(Object.assign(error, { name: 'AbortError' }), 'ABORT_ERR');
}

function* slicesOf(input: Uint8Array, sliceSize: number, signal: AbortSignal | undefined): Generator<Slice> {
  const size = input.length;
  for (let start = 0; start === 0 || start < size; start += sliceSize) {
    if (signal?.aborted) throw abortError(signal);
    if (input.length < size) {
      throw withCode(new Error('The input was detached or shrunk while it was being converted'), 'ERR_INVALID_STATE');
    }
    const end = Math.min(size, start + sliceSize);
    yield { bytes: size > 0 ? input.subarray(start, end) : input, start, last: end === size };
  }
}

/** The report is read in the callback, before any other call can overwrite it. */
function convertSlice(
  conversion: object,
  slice: Slice,
  reading: Reading,
  writing: Writing,
): Promise<[Buffer | true, number]> {
  return new Promise((resolve, reject) => {
    const queued = core.convertSlice(conversion, slice.bytes, slice.last ? Mode.Last : 0, (result) => {
      if (result) resolve([result, reportWords[Word.ReadMode]]);
      else reject(reportedError(reading.charset, writing.charset, slice.start));
    });
    if (!queued) reject(limitError());
  });
}

async function onThreadPool(slices: Iterable<Slice>, reading: Reading, writing: Writing): Promise<Buffer> {
  const conversion = core.openConversion(reading.mode, writing.mode);
  if (!conversion) throw limitError();
  let outcome: [Buffer | true, number] = [true, 0];
  try {
    for (const slice of slices) outcome = await convertSlice(conversion, slice, reading, writing);
  } finally {
    core.closeConversion(conversion);
  }
  if (outcome[1] & Mode.SawBom) reading.onBom?.();
  return outcome[0] as Buffer;
}

async function betweenTurns(slices: Iterable<Slice>, reading: Reading, writing: Writing): Promise<Buffer> {
  const channel = new Channel(reading, writing);
  const parts: Buffer[] = [];
  for (const { bytes, last } of slices) {
    parts.push(channel.convert(bytes, last));
    await new Promise((resolve) => setImmediate(resolve));
  }
  return Buffer.concat(parts);
}

/** `convert` on the thread pool. Leave the input as it is until the promise settles. */
export async function convertAsync(
  bytes: Bytes,
  from: string,
  to: string,
  options?: AsyncOptions | null,
): Promise<Buffer> {
  const { signal } = toOptions(options);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean')
    throw invalidType('signal', 'an AbortSignal', signal);
  const reading = readingOf(from, options);
  const writing = writingOf(to, options);
  const input = toBytes(bytes, 'bytes');
  const output = await (reading.ask || writing.ask
    ? betweenTurns(slicesOf(input, CALLBACK_SLICE, signal), reading, writing)
    : onThreadPool(slicesOf(input, POOL_SLICE, signal), reading, writing));
  if (signal?.aborted) throw abortError(signal);
  return output;
}
