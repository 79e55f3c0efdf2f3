import { throwIfAborted, toSignal } from '../base/abort';
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { allocateAlone, concat, type OutputBuffer } from '../base/bytes';
import { usableCores } from '../base/cores';
import { invalidValue, withCode } from '../base/errors';
import { environmentVariable, nextTurn } from '../base/host';
import { addon, Figure, limitError, Mode, outOfMemory, reportFigures, reportWords, Word } from '../backend';
import type { ThreadPoolCalls } from '../backend/core';
import { Channel } from './channel';
import { cutFinderOf } from './cuts';
import { reportedError } from './failure';
import { readingOf, writingOf, type ConvertOptions, type Reading, type Writing } from './options';

export interface AsyncOptions extends ConvertOptions {
  signal?: AbortSignal | undefined;
  /** The most threads to use. By default a large input gets one for each core, up to the size of Node's thread pool. */
  threads?: number | undefined;
}

// Each takes the main thread a few milliseconds: to copy, to convert without a thread pool, or to run callbacks.
const POOL_SLICE = 8 << 20;
const TURN_SLICE = 1 << 20;
const CALLBACK_SLICE = 64 << 10;
/** A longer output is copied on the thread pool. */
const LONGEST_COPY = 1 << 20;

/** A shorter part would not repay its thread. */
const SHORTEST_PART = 512 << 10;
const CUT_WINDOW = 64 << 10;

/** One conversion, as the caller asked for it. */
interface Job {
  input: Uint8Array;
  /** The input's length at the start. */
  size: number;
  reading: Reading;
  writing: Writing;
  signal: AbortSignal | undefined;
}

/** The part of the input that one thread converts. */
interface Part {
  start: number;
  end: number;
}

interface Slice {
  bytes: Uint8Array;
  start: number;
  last: boolean;
}

function* slicesOf({ input, size, signal }: Job, part: Part, sliceSize: number): Generator<Slice> {
  for (let start = part.start; start === 0 || start < part.end; start += sliceSize) {
    throwIfAborted(signal);
    if (input.length < size) {
      throw withCode(new Error('The input was detached or shrunk while it was being converted'), 'ERR_INVALID_STATE');
    }
    const end = Math.min(part.end, start + sliceSize);
    yield { bytes: size > 0 ? input.subarray(start, end) : input, start, last: end === part.end };
  }
}

/** Cuts the input into parts of about one size, where that is safe. */
function partsOf({ input, size, reading, writing }: Job, threads: number): Part[] {
  const wanted = Math.min(threads, Math.floor(size / SHORTEST_PART));
  const findCut = wanted > 1 ? cutFinderOf(reading, writing) : undefined;
  const count = findCut ? Math.min(wanted, usableCores(), Number(environmentVariable('UV_THREADPOOL_SIZE')) || 4) : 1;
  const starts = [0];
  for (let part = 1; findCut && part < count; part++) {
    const near = Math.floor((size * part) / count);
    const cut = findCut(input.subarray(near, near + CUT_WINDOW), 0, near);
    if (cut >= 0) starts.push(near + cut);
  }
  return starts.map((start, at) => ({ start, end: starts[at + 1] ?? size }));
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

function allocateOutput(length: number): OutputBuffer {
  try {
    return allocateAlone(length);
  } catch {
    throw outOfMemory();
  }
}

/** Like `Promise.all`, but it waits for every task, and the earliest in the list that fails gives the error. */
async function allInOrder<Result>(tasks: Promise<Result>[]): Promise<Result[]> {
  return (await Promise.allSettled(tasks)).map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}

/** Joins the outputs of the conversions, which have these lengths. */
async function collect(pool: ThreadPoolCalls, conversions: object[], lengths: number[]): Promise<OutputBuffer> {
  const output = allocateOutput(lengths.reduce((sum, length) => sum + length));
  let end = 0;
  const copying = conversions.map(async (conversion, at) => {
    const room = output.subarray(end, (end += lengths[at]));
    const copy = (done?: (succeeded: boolean) => void): unknown => pool.collectOutput(conversion, room, 0, done);
    if (room.length > LONGEST_COPY) await onPool(copy, () => undefined, limitError);
    else if (!copy()) throw limitError();
  });
  await allInOrder(copying);
  return output;
}

async function onThreadPool(pool: ThreadPoolCalls, job: Job, parts: Part[]): Promise<OutputBuffer> {
  const { reading, writing } = job;
  const conversions: object[] = [];
  let [sawBom, firstFailed] = [false, parts.length];

  async function convertPart(part: Part, index: number): Promise<number> {
    const kept = index === 0 ? ~0 : ~Mode.AnyBom;
    const conversion = pool.openConversion(reading.mode & kept, writing.mode & kept);
    if (!conversion) throw limitError();
    conversions.push(conversion);
    let length = 0;
    for (const { bytes, start, last } of slicesOf(job, part, POOL_SLICE)) {
      if (firstFailed < index) break;
      length = await onPool(
        (done) => pool.convertSlice(conversion, bytes, last ? Mode.Last : 0, done),
        () => ((sawBom ||= (reportWords[Word.ReadMode] & Mode.SawBom) !== 0), reportFigures[Figure.OutputLength]),
        () => ((firstFailed = Math.min(firstFailed, index)), reportedError(reading.charset, writing.charset, start)),
      );
    }
    return length;
  }

  try {
    const lengths = await allInOrder(parts.map(convertPart));
    if (sawBom) reading.onBom?.();
    return await collect(pool, conversions, lengths);
  } finally {
    for (const conversion of conversions) pool.closeConversion(conversion);
  }
}

async function betweenTurns(job: Job, sliceSize: number): Promise<OutputBuffer> {
  const channel = new Channel(job.reading, job.writing);
  const outputs: Uint8Array[] = [];
  for (const { bytes, last } of slicesOf(job, { start: 0, end: job.size }, sliceSize)) {
    outputs.push(channel.convert(bytes, last));
    await nextTurn();
  }
  return concat(outputs, allocateOutput);
}

/** `convert` on the thread pool, or on WebAssembly between turns of the event loop. Leave the input as it is until the promise settles. */
export async function convertAsync(
  bytes: Bytes,
  from: string,
  to: string,
  options?: AsyncOptions | null,
): Promise<OutputBuffer> {
  const { signal: givenSignal, threads = Infinity } = toOptions(options);
  const signal = toSignal(givenSignal);
  if (threads !== Infinity && !(Number.isInteger(threads) && threads >= 1)) {
    throw invalidValue('threads', 'a whole number, 1 or more', threads);
  }
  const [reading, writing] = [readingOf(from, options), writingOf(to, options)];
  const input = toBytes(bytes, 'bytes');
  const job = { input, size: input.length, reading, writing, signal };
  const asks = reading.ask || writing.ask;
  const output = await (addon && !asks
    ? onThreadPool(addon, job, partsOf(job, threads))
    : betweenTurns(job, asks ? CALLBACK_SLICE : TURN_SLICE));
  throwIfAborted(signal);
  return output;
}
