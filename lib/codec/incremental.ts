// Decoder, Encoder and Converter, which take input in chunks as TextDecoder does.
import { NO_BYTES, toBytes, toOptions, toText, type Bytes } from '../base/arguments';
import type { OutputBuffer } from '../base/bytes';
import { Channel } from './channel';
import { readingOf, writingOf, type ConvertOptions, type DecodeOptions, type EncodeOptions } from './options';

export interface ChunkOptions {
  /** More is to come. A call without it flushes, and resets for a new stream; so does an error. */
  stream?: boolean | undefined;
}

function isLast(options: ChunkOptions | null | undefined): boolean {
  return options === undefined || !toOptions(options).stream;
}

export class Decoder {
  readonly encoding: string;
  readonly #channel: Channel;

  constructor(encoding: string, options?: DecodeOptions | null) {
    const reading = readingOf(encoding, options);
    this.encoding = reading.charset.name;
    this.#channel = new Channel(reading, undefined);
  }

  decode(bytes: Bytes = NO_BYTES, options?: ChunkOptions | null): string {
    const last = isLast(options);
    return this.#channel.decode(toBytes(bytes, 'bytes'), last);
  }
}

export class Encoder {
  readonly encoding: string;
  readonly #channel: Channel;

  constructor(encoding: string, options?: EncodeOptions | null) {
    const writing = writingOf(encoding, options);
    this.encoding = writing.charset.name;
    this.#channel = new Channel(undefined, writing);
  }

  /** A bare `encode()` writes the closing escape. */
  encode(text = '', options?: ChunkOptions | null): OutputBuffer {
    return this.#channel.encode(toText(text, 'text'), isLast(options));
  }
}

export class Converter {
  readonly from: string;
  readonly to: string;
  readonly #channel: Channel;

  constructor(from: string, to: string, options?: ConvertOptions | null) {
    const reading = readingOf(from, options);
    const writing = writingOf(to, options);
    this.from = reading.charset.name;
    this.to = writing.charset.name;
    this.#channel = new Channel(reading, writing);
  }

  convert(bytes: Bytes = NO_BYTES, options?: ChunkOptions | null): OutputBuffer {
    const last = isLast(options);
    return this.#channel.convert(toBytes(bytes, 'bytes'), last);
  }
}
