// The objects that iconv-lite's `getDecoder` and `getEncoder` return.
import { NO_BYTES, toBytes, toText } from '../base/arguments';
import { copyOf } from '../base/bytes';
import { Channel } from '../codec/channel';
import type { Reading, Writing } from '../codec/options';
import type { DecoderStream, EncoderStream } from '../codec/transforms';

/** iconv-lite also takes a plain array of bytes. */
export function toLiteBytes(value: unknown): Uint8Array {
  return Array.isArray(value) ? copyOf(value as number[]) : toBytes(value, 'bytes');
}

/**
 * Ends a stream and leaves the channel ready for the next. As in iconv-lite, only the first stream has its BOM stripped
 * or written, since mysql2 runs every field through one decoder and a U+FEFF there is data.
 */
function endStream<Output>(channel: Channel, repeatsBom: boolean, flush: () => Output): Output | undefined {
  const awaitedBom = channel.awaitsBom;
  let output: Output | undefined;
  if (channel.isAtRest) channel.reset();
  else output = flush();
  if (!awaitedBom && !repeatsBom) channel.forgetBom();
  return output;
}

export class ChunkDecoder implements DecoderStream {
  readonly #channel: Channel;
  /** Each stream of plain UTF-16 or UTF-32 states its own byte order. */
  readonly #repeatsBom: boolean;

  constructor(reading: Reading) {
    this.#channel = new Channel(reading, undefined);
    this.#repeatsBom = reading.charset.writesBom;
  }

  get outputBeforeFault(): string {
    return this.#channel.textBeforeFault;
  }

  write(bytes: Uint8Array): string {
    return this.#channel.decode(toLiteBytes(bytes), false);
  }

  end(): string {
    return endStream(this.#channel, this.#repeatsBom, () => this.#channel.decode(NO_BYTES, true)) ?? '';
  }
}

export class ChunkEncoder implements EncoderStream {
  readonly #channel: Channel;

  constructor(writing: Writing) {
    this.#channel = new Channel(undefined, writing);
  }

  get outputBeforeFault(): Buffer | undefined {
    return this.#channel.outputBeforeFault;
  }

  write(text: string): Buffer {
    return this.#channel.encode(toText(text, 'text'), false);
  }

  end(): Buffer | undefined {
    return endStream(this.#channel, false, () => this.#channel.encode('', true));
  }
}
