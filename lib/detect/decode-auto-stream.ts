import type { Transform } from 'node:stream';
import { NO_BYTES, toOptions } from '../base/arguments';
import { settle } from '../codec/settle';
import type { StreamOptions } from '../codec/transforms';
import { AutoDecoder } from './auto-decoder';
import type { DecodeAutoOptions } from './auto-options';
import type { EncodingChoice } from './choice';

type EncodingListener = (encoding: string, choice: EncodingChoice) => void;

interface EncodingEvents {
  on(event: 'encoding', listener: EncodingListener): this;
  once(event: 'encoding', listener: EncodingListener): this;
  off(event: 'encoding', listener: EncodingListener): this;
  addListener(event: 'encoding', listener: EncodingListener): this;
  prependListener(event: 'encoding', listener: EncodingListener): this;
  prependOnceListener(event: 'encoding', listener: EncodingListener): this;
  removeListener(event: 'encoding', listener: EncodingListener): this;
}

export type DecodeAutoStream = EncodingEvents & Transform;

// Slices bound the strings that are made, and the work that is done twice when the decoder changes its step.
const SLICE = 32 << 10;

/**
 * A Transform from bytes to strings, in an encoding that it works out. It emits `'encoding'` once, when the choice
 * is final, with the name and then what `decodeAuto` would say of it. Bytes that contradict it are an error, unless `invalid` says otherwise.
 */
export function decodeAutoStream(options?: (DecodeAutoOptions & StreamOptions) | null): DecodeAutoStream {
  const decoder = new AutoDecoder(options, {
    onText: (text) => text !== '' && stream.push(text, 'utf8'),
    onChoice: (choice) => stream.emit('encoding', choice.encoding, choice),
  });
  // Loading node:stream takes longer than a first detection, so it waits until a stream is wanted.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const streams = require('node:stream') as { Transform: typeof Transform };
  const stream: Transform = new streams.Transform({
    ...toOptions(options),
    objectMode: false,
    decodeStrings: true,
    encoding: 'utf8',
    transform(chunk: Uint8Array, _encoding, callback): void {
      settle(this, callback, () => {
        for (let at = 0; at < chunk.length; at += SLICE) decoder.write(chunk.subarray(at, at + SLICE), false);
      });
    },
    flush(callback): void {
      settle(this, callback, () => decoder.write(NO_BYTES, true));
    },
  });
  return stream;
}
