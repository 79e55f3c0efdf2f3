// `readRecords`.
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { invalidType } from '../base/errors';
import { isAnyArrayBuffer } from '../base/host';
import type { DecodeFieldsOptions } from '../codec/records/decode';
import type { Layout, Row } from './layout';
import { RowReader, type Choose } from './row-reader';
import { settingsOf, type RecordsOptions } from './settings';

/** A web stream, in a browser that cannot iterate over one. */
interface ByteStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Bytes | undefined }>; cancel(): Promise<void> };
}

export type RecordsInput = Bytes | AsyncIterable<Bytes> | Iterable<Bytes> | ByteStream;

export interface ReadRecordsOptions extends RecordsOptions {
  /** What to do with bad text and bad numbers. The default is `'throw'`. */
  invalid?: DecodeFieldsOptions['invalid'];
  /** The redefinitions that every record has, or a function that says so for each. */
  choose?: Choose;
}

/** Rows are made for this many bytes at a time, so that they are used while they are young. */
const SLICE = 16 << 10;

async function* chunksOfStream(stream: ByteStream): AsyncGenerator<unknown, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

function chunksOf(input: unknown): AsyncIterable<unknown> | Iterable<unknown> {
  if (ArrayBuffer.isView(input) || isAnyArrayBuffer(input)) return [input];
  if (typeof input === 'object' && input !== null) {
    if (Symbol.asyncIterator in input || Symbol.iterator in input) return input as Iterable<unknown>;
    if ('getReader' in input) return chunksOfStream(input as ByteStream);
  }
  throw invalidType('input', 'bytes, or a stream of them', input);
}

async function* batchesOf(chunks: ReturnType<typeof chunksOf>, reader: RowReader): AsyncGenerator<Row[], void> {
  function* rowsOf(slice: Uint8Array | undefined): Generator<Row[], void> {
    const rows: Row[] = [];
    try {
      reader.read(slice, rows);
    } finally {
      // The rows before a fault are delivered first.
      if (rows.length > 0) yield rows;
    }
  }
  for await (const chunk of chunks) {
    const bytes = toBytes(chunk, 'chunk');
    for (let at = 0; at < bytes.length; at += SLICE) yield* rowsOf(bytes.subarray(at, at + SLICE));
  }
  yield* rowsOf(undefined);
}

/** Hands out rows one by one. An async generator would take longer over each than reading it does. */
class RowIterator implements AsyncIterableIterator<Row> {
  readonly #batches: AsyncGenerator<Row[], void>;
  #rows: Row[] = [];
  #next = 0;
  #loading: Promise<boolean> | undefined;

  constructor(batches: AsyncGenerator<Row[], void>) {
    this.#batches = batches;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Row, undefined>> {
    if (this.#next < this.#rows.length) return Promise.resolve({ value: this.#rows[this.#next++], done: false });
    this.#loading ??= this.#load();
    return this.#loading.then((hasRows) => (hasRows ? this.next() : { value: undefined, done: true }));
  }

  /** Leaving a loop early closes the input. */
  async return(): Promise<IteratorResult<Row, undefined>> {
    this.#rows = [];
    await this.#batches.return();
    return { value: undefined, done: true };
  }

  async #load(): Promise<boolean> {
    try {
      const { value } = await this.#batches.next();
      this.#rows = value ?? [];
      this.#next = 0;
      return value !== undefined;
    } finally {
      this.#loading = undefined;
    }
  }
}

/** Reads each record as a row, in constant memory. A wrong layout or option throws at once. */
export function readRecords(
  input: RecordsInput,
  layout: Layout,
  options: ReadRecordsOptions,
): AsyncIterableIterator<Row> {
  const chunks = chunksOf(input);
  const given = toOptions(options);
  const { dialect, swapLfNl, fatal, invalid = 'throw', choose } = given;
  const decoding = { dialect, swapLfNl, invalid: fatal ? 'throw' : invalid, pad: ' ', stripBOM: false };
  return new RowIterator(batchesOf(chunks, new RowReader(settingsOf(layout, given), decoding, choose)));
}
