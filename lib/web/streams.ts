import type * as web from 'node:stream/web';
import { toBytes, type Bytes } from '../base/arguments';
import { invalidThis } from '../base/errors';
import { hostTransformStream } from '../base/host';
import { Channel } from '../codec/channel';
import { TextDecoder, type TextDecoderOptions } from './text-decoder';
import { utf8Writing } from './text-encoder';
import { defineInterface, isObject, toDomString } from './webidl';

/** A TransformStream that enqueues nothing for an empty result. */
function transformWith<Input, Output extends { length: number }>(
  convert: (chunk: Input) => Output,
  finish: () => Output,
): web.TransformStream<Input, Output> {
  const TransformStream = hostTransformStream();
  const enqueue = (output: Output, controller: web.TransformStreamDefaultController<Output>): void => {
    if (output.length > 0) controller.enqueue(output);
  };
  return new TransformStream({
    transform: (chunk, controller) => enqueue(convert(chunk), controller),
    flush: (controller) => enqueue(finish(), controller),
  });
}

/** The Encoding Standard's TextDecoderStream. */
export class TextDecoderStream {
  readonly #decoder: TextDecoder;
  readonly #transform: web.TransformStream<Bytes, string>;

  constructor(label: string = 'utf-8', options: TextDecoderOptions | null = null) {
    const decoder = new TextDecoder(label, options);
    this.#decoder = decoder;
    this.#transform = transformWith(
      (chunk: Bytes) => decoder.decode(toBytes(chunk, 'chunk'), { stream: true }),
      () => decoder.decode(),
    );
  }

  get encoding(): string {
    return TextDecoderStream.#checked(this).#decoder.encoding;
  }

  get fatal(): boolean {
    return TextDecoderStream.#checked(this).#decoder.fatal;
  }

  get ignoreBOM(): boolean {
    return TextDecoderStream.#checked(this).#decoder.ignoreBOM;
  }

  get readable(): ReadableStream<string> {
    return TextDecoderStream.#checked(this).#transform.readable;
  }

  get writable(): WritableStream<Bytes> {
    return TextDecoderStream.#checked(this).#transform.writable;
  }

  static #checked(receiver: unknown): TextDecoderStream {
    if (!isObject(receiver) || !(#decoder in receiver)) throw invalidThis('TextDecoderStream');
    return receiver;
  }

  static {
    defineInterface(this, 'TextDecoderStream', (receiver) => {
      const { encoding, fatal, ignoreBOM, readable, writable } = TextDecoderStream.#checked(receiver);
      return { encoding, fatal, ignoreBOM, readable, writable };
    });
  }
}

/** The Encoding Standard's TextEncoderStream. */
export class TextEncoderStream {
  readonly #transform: web.TransformStream<string, Uint8Array<ArrayBuffer>>;

  constructor() {
    const channel = new Channel(undefined, utf8Writing());
    this.#transform = transformWith(
      (chunk: string) => new Uint8Array(channel.encode(toDomString(chunk), false)),
      () => new Uint8Array(channel.encode('', true)),
    );
  }

  get encoding(): string {
    TextEncoderStream.#checked(this);
    return 'utf-8';
  }

  get readable(): ReadableStream<Uint8Array<ArrayBuffer>> {
    return TextEncoderStream.#checked(this).#transform.readable;
  }

  get writable(): WritableStream<string> {
    return TextEncoderStream.#checked(this).#transform.writable;
  }

  static #checked(receiver: unknown): TextEncoderStream {
    if (!isObject(receiver) || !(#transform in receiver)) throw invalidThis('TextEncoderStream');
    return receiver;
  }

  static {
    defineInterface(this, 'TextEncoderStream', (receiver) => {
      const { encoding, readable, writable } = TextEncoderStream.#checked(receiver);
      return { encoding, readable, writable };
    });
  }
}
