// node:string_decoder's StringDecoder, for any charset. Node's own encodings go to the built-in, quirks and all.
import { NO_BYTES, toBytes } from '../base/arguments';
import { allocateZeros, concat } from '../base/bytes';
import { invalidThis, invalidType, printable, withCode } from '../base/errors';
import { HostBuffer, HostStringDecoder } from '../base/host';
import { defaultNames } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf } from '../codec/options';

export interface StringDecoder {
  readonly encoding: string;
  /** The bytes of the unfinished character. */
  readonly lastChar: Buffer;
  /** How many more it needs. Outside Node's own encodings this is 1 for "some". */
  readonly lastNeed: number;
  readonly lastTotal: number;
  write(bytes: ArrayBufferView | string): string;
  /** Flushes, and resets for a new stream. */
  end(bytes?: ArrayBufferView | string): string;
  /** Resets, and then writes from `offset`. */
  text(bytes: Uint8Array, offset: number): string;
}

export interface StringDecoderConstructor {
  new (encoding?: string | null): StringDecoder;
  (this: object, encoding?: string | null): void;
  readonly prototype: StringDecoder;
}

class CharsetDecoder implements StringDecoder {
  readonly encoding: string;
  readonly lastChar = allocateZeros(4);
  readonly #channel: Channel;

  constructor(encoding: string) {
    const reading = readingOf(encoding, { stripBOM: false });
    this.encoding = reading.charset.name;
    this.#channel = new Channel(reading, undefined);
  }

  get lastNeed(): number {
    return Math.min(this.#channel.pendingBytes, 1);
  }

  get lastTotal(): number {
    return this.#channel.pendingBytes + this.lastNeed;
  }

  write(input: ArrayBufferView | string): string {
    if (typeof input === 'string') return input;
    if (!ArrayBuffer.isView(input)) throw invalidType('buf', 'a Buffer, a TypedArray or a DataView', input);
    const bytes = toBytes(input, 'buf');
    const heldBefore = this.#channel.pendingBytes;
    const text = this.#channel.decode(bytes, false);
    const held = this.#channel.pendingBytes;
    if (held > 0 && heldBefore <= this.lastChar.length) {
      const latest = concat([this.lastChar.subarray(0, heldBefore), bytes.subarray(-held)]);
      this.lastChar.set(latest.subarray(-held).subarray(0, this.lastChar.length));
    }
    return text;
  }

  end(input?: ArrayBufferView | string): string {
    return (input === undefined ? '' : this.write(input)) + this.#channel.decode(NO_BYTES, true);
  }

  text(bytes: Uint8Array, offset: number): string {
    this.#channel.reset();
    return this.write(bytes.subarray(offset));
  }
}

function openDecoder(encoding: string | null | undefined): StringDecoder {
  const name = encoding === undefined || encoding === null || encoding === '' ? 'utf8' : encoding;
  if (HostStringDecoder && HostBuffer?.isEncoding(name)) return new HostStringDecoder(name) as unknown as StringDecoder;
  if (typeof name === 'string' && defaultNames.find(name)) return new CharsetDecoder(name);
  throw withCode(new TypeError(`Unknown encoding: ${printable(String(encoding))}`), 'ERR_UNKNOWN_ENCODING');
}

const DECODER = Symbol('decoder');

function decoderOf(receiver: unknown): StringDecoder {
  const decoder = (receiver as { [DECODER]?: StringDecoder } | undefined)?.[DECODER];
  if (!decoder) throw invalidThis('StringDecoder');
  return decoder;
}

// A plain function, because programs inherit from it with `StringDecoder.call(this)`.
export const StringDecoder = function (this: object, encoding?: string | null): void {
  const decoder = openDecoder(encoding);
  Object.defineProperty(this, DECODER, { value: decoder, configurable: true });
  (this as { encoding: string }).encoding = decoder.encoding;
} as StringDecoderConstructor;

const members: Omit<StringDecoder, 'encoding'> = {
  write(bytes) {
    return decoderOf(this).write(bytes);
  },
  end(bytes) {
    return decoderOf(this).end(bytes);
  },
  text(bytes, offset) {
    return decoderOf(this).text(bytes, offset);
  },
  get lastChar() {
    return decoderOf(this).lastChar;
  },
  get lastNeed() {
    return decoderOf(this).lastNeed;
  },
  get lastTotal() {
    return decoderOf(this).lastTotal;
  },
};

Object.defineProperties(StringDecoder.prototype, Object.getOwnPropertyDescriptors(members));
