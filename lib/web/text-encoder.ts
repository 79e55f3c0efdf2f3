import { isUint8Array } from '../base/arguments';
import { invalidThis, invalidType } from '../base/errors';
import { fit, type EncodeIntoResult } from '../codec/fit';
import { writingOf, type Writing } from '../codec/options';
import { Mode, core, limitError, takeOutput } from '../backend';
import { defineInterface, isObject, toDomString } from './webidl';

let utf8: Writing | undefined;

export function utf8Writing(): Writing {
  return (utf8 ??= writingOf('utf-8', { dialect: 'web' }));
}

/** The Encoding Standard's TextEncoder. */
export class TextEncoder {
  readonly #writing = utf8Writing();

  get encoding(): string {
    return TextEncoder.#checked(this).#writing.charset.name;
  }

  encode(input: string = ''): Uint8Array<ArrayBuffer> {
    const { mode } = TextEncoder.#checked(this).#writing;
    const length = core.encode(toDomString(input), mode | Mode.Last);
    if (length === undefined) throw limitError();
    return takeOutput(new Uint8Array(length), length);
  }

  encodeInto(source: string, destination: Uint8Array): EncodeIntoResult {
    const writing = TextEncoder.#checked(this).#writing;
    const text = toDomString(source);
    if (!isUint8Array(destination)) throw invalidType('destination', 'a Uint8Array', destination);
    return fit(text, writing, destination);
  }

  static #checked(receiver: unknown): TextEncoder {
    if (!isObject(receiver) || !(#writing in receiver)) throw invalidThis('TextEncoder');
    return receiver;
  }

  static {
    defineInterface(this, 'TextEncoder', (receiver) => ({
      encoding: TextEncoder.#checked(receiver).#writing.charset.name,
    }));
  }
}
