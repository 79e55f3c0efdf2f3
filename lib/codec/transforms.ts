// The Transform streams. Each converts during `write`, since some callers read `data` without ever ending the stream.
import { Buffer } from 'node:buffer';
import { Transform, type TransformCallback, type TransformOptions } from 'node:stream';
import { isUint8Array, NO_BYTES, toOptions } from '../base/arguments';
import { Channel } from './channel';
import { readingOf, writingOf, type ConvertOptions } from './options';

/** The options of `stream.Transform` that make sense here. */
export type StreamOptions = Pick<
  TransformOptions,
  'highWaterMark' | 'readableHighWaterMark' | 'writableHighWaterMark' | 'signal' | 'emitClose' | 'autoDestroy'
>;

/** iconv-lite's name for an object that decodes chunks. */
export interface DecoderStream {
  write(bytes: Uint8Array): string;
  end(): string | undefined;
}

/** iconv-lite's name for an object that encodes chunks. */
export interface EncoderStream {
  write(text: string): Buffer;
  end(): Buffer | undefined;
}

// A string of 128 KiB or more gets fresh pages from the system, which costs more than decoding it.
const LONGEST_DECODED = 32 << 10;

function settle(callback: TransformCallback, work: () => void): void {
  try {
    work();
  } catch (error) {
    callback((error || new Error('A callback threw nothing')) as Error);
    return;
  }
  callback();
}

function pushAny(stream: Transform, output: string | Buffer | undefined): void {
  if (output?.length) stream.push(output, typeof output === 'string' ? 'utf8' : undefined);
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
    settle(callback, () => {
      if (!isUint8Array(chunk)) throw new Error('Iconv decoding stream needs buffers as its input.');
      for (let start = 0; start < chunk.length; start += LONGEST_DECODED) {
        pushAny(this, this.conv.write(chunk.subarray(start, start + LONGEST_DECODED)));
      }
    });
  }

  override _flush(callback: TransformCallback): void {
    settle(callback, () => pushAny(this, this.conv.end()));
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
    settle(callback, () => {
      if (typeof chunk !== 'string') throw new Error('Iconv encoding stream needs strings as its input.');
      pushAny(this, this.conv.write(chunk));
    });
  }

  override _flush(callback: TransformCallback): void {
    settle(callback, () => pushAny(this, this.conv.end()));
  }

  collect(done: (error: Error | null, bytes?: Buffer) => void): this {
    collect(this, (parts: Buffer[]) => Buffer.concat(parts), done);
    return this;
  }
}

/** The options that make a Transform pass its chunks through `convert`. The output before a fault is pushed too. */
export function convertingThrough(channel: Channel, reword = (error: unknown): unknown => error): TransformOptions {
  const pass = (stream: Transform, chunk: Uint8Array, last: boolean): void => {
    try {
      pushAny(stream, channel.convert(chunk, last));
    } catch (error) {
      pushAny(stream, channel.outputBeforeFault);
      throw reword(error);
    }
  };
  return {
    objectMode: false,
    writableObjectMode: false,
    decodeStrings: true,
    transform(chunk: Buffer, _encoding, callback): void {
      settle(callback, () => pass(this, chunk, false));
    },
    flush(callback): void {
      settle(callback, () => pass(this, NO_BYTES, true));
    },
  };
}

/** A Transform from bytes in one charset to bytes in another. */
export function convertStream(from: string, to: string, options?: (ConvertOptions & StreamOptions) | null): Transform {
  const channel = new Channel(readingOf(from, options), writingOf(to, options));
  return new Transform({ ...toOptions(options), defaultEncoding: 'utf8', ...convertingThrough(channel) });
}
