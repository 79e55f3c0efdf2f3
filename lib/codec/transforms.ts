// The Transform streams. Each converts during `write`, since some callers read `data` without ever ending the stream.
import { Transform, type TransformCallback, type TransformOptions } from 'node:stream';
import { isUint8Array, NO_BYTES, toOptions } from '../base/arguments';
import { concat, type OutputBuffer } from '../base/bytes';
import { withCode } from '../base/errors';
import { Channel } from './channel';
import { ConversionError } from './conversion-error';
import { readingOf, writingOf, type ConvertOptions } from './options';
import { settle } from './settle';

/** The options of `stream.Transform` that make sense here. */
export type StreamOptions = Pick<
  TransformOptions,
  'highWaterMark' | 'readableHighWaterMark' | 'writableHighWaterMark' | 'signal' | 'emitClose' | 'autoDestroy'
>;

/** iconv-lite's name for an object that decodes chunks. */
export interface DecoderStream {
  write(bytes: Uint8Array): string;
  end(): string | undefined;
  /** After a `ConversionError`: the text of that chunk up to the fault. */
  readonly outputBeforeFault?: string | undefined;
}

/** iconv-lite's name for an object that encodes chunks. */
export interface EncoderStream {
  write(text: string): Buffer;
  end(): Buffer | undefined;
  /** After a `ConversionError`: the bytes of that chunk up to the fault. */
  readonly outputBeforeFault?: Buffer | undefined;
}

// A string of 128 KiB or more gets fresh pages from the system, which costs more than decoding it.
const LONGEST_DECODED = 32 << 10;

// Each starts as iconv-lite's does, since programs look for that.
const NEEDS_BYTES = 'Iconv decoding stream needs buffers as its input.';
const NEEDS_STRINGS =
  "Iconv encoding stream needs strings as its input. For Buffers of UTF-8, use convertStream('utf-8', encoding) instead.";

function wrongChunk(message: string): Error {
  return withCode(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
}

function pushAny(stream: Transform, output: string | Buffer | undefined): void {
  if (output?.length) stream.push(output, typeof output === 'string' ? 'utf8' : undefined);
}

/** Pushes what `convert` returns, or else what came before its fault. */
function pushFrom(
  stream: Transform,
  converter: { readonly outputBeforeFault?: string | Buffer | undefined },
  convert: () => string | Buffer | undefined,
): void {
  let output;
  try {
    output = convert();
  } catch (error) {
    if (error instanceof ConversionError) pushAny(stream, converter.outputBeforeFault);
    throw error;
  }
  pushAny(stream, output);
}

function collect<Part, Whole>(
  stream: Transform,
  join: (parts: Part[]) => Whole,
  done: (error: Error | null, whole?: Whole) => void,
): void {
  const parts: Part[] = [];
  stream.on('error', done);
  stream.on('data', (part: Part) => parts.push(part));
  stream.on('end', () => done(null, join(parts)));
}

/** Bytes in, strings out. */
export class DecodeStream extends Transform {
  readonly conv: DecoderStream;

  constructor(decoder: DecoderStream, options?: StreamOptions | null) {
    super({ ...options, defaultEncoding: 'utf8', encoding: 'utf8' });
    this.conv = decoder;
  }

  override _transform(chunk: unknown, _encoding: string, callback: TransformCallback): void {
    settle(this, callback, () => {
      if (!isUint8Array(chunk)) throw wrongChunk(NEEDS_BYTES);
      for (let start = 0; start < chunk.length; start += LONGEST_DECODED) {
        pushFrom(this, this.conv, () => this.conv.write(chunk.subarray(start, start + LONGEST_DECODED)));
      }
    });
  }

  override _flush(callback: TransformCallback): void {
    settle(this, callback, () => pushFrom(this, this.conv, () => this.conv.end()));
  }

  collect(done: (error: Error | null, text?: string) => void): this {
    collect(this, (parts: string[]) => parts.join(''), done);
    return this;
  }
}

/** Strings in, bytes out. */
export class EncodeStream extends Transform {
  readonly conv: EncoderStream;

  constructor(encoder: EncoderStream, options?: StreamOptions | null) {
    super({ ...options, defaultEncoding: 'utf8', decodeStrings: false });
    this.conv = encoder;
  }

  override _transform(chunk: unknown, _encoding: string, callback: TransformCallback): void {
    settle(this, callback, () => {
      if (typeof chunk !== 'string') throw wrongChunk(NEEDS_STRINGS);
      pushFrom(this, this.conv, () => this.conv.write(chunk));
    });
  }

  override _flush(callback: TransformCallback): void {
    settle(this, callback, () => pushFrom(this, this.conv, () => this.conv.end()));
  }

  collect(done: (error: Error | null, bytes?: OutputBuffer) => void): this {
    collect(this, (parts: Buffer[]) => concat(parts), done);
    return this;
  }
}

/** The options that make a Transform pass its chunks through `convert`. The output before a fault is pushed too. */
export function convertingThrough(channel: Channel, reword = (error: unknown): unknown => error): TransformOptions {
  const pass = (stream: Transform, chunk: Uint8Array, last: boolean): void => {
    try {
      pushFrom(stream, channel, () => channel.convert(chunk, last));
    } catch (error) {
      throw reword(error);
    }
  };
  return {
    objectMode: false,
    writableObjectMode: false,
    decodeStrings: true,
    transform(chunk: Buffer, _encoding, callback): void {
      settle(this, callback, () => pass(this, chunk, false));
    },
    flush(callback): void {
      settle(this, callback, () => pass(this, NO_BYTES, true));
    },
  };
}

/** A Transform from bytes in one charset to bytes in another. */
export function convertStream(from: string, to: string, options?: (ConvertOptions & StreamOptions) | null): Transform {
  const channel = new Channel(readingOf(from, options), writingOf(to, options));
  return new Transform({ ...toOptions(options), defaultEncoding: 'utf8', ...convertingThrough(channel) });
}
