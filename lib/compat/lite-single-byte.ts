import { copyOf } from '../base/bytes';
import { invalidValue } from '../base/errors';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
import { defaultCharSingleByte } from './lite-settings';

const ASCII = String.fromCharCode(...Array(128).keys());

/** A program's own single-byte charset, defined for iconv-lite as `{ type: '_sbcs', chars }`. */
export class SingleByteCodec {
  readonly decoder: new () => DecoderStream;
  readonly encoder: new () => EncoderStream;

  constructor({ chars }: { chars?: unknown }) {
    if (typeof chars !== 'string' || (chars.length !== 128 && chars.length !== 256)) {
      throw invalidValue('chars', 'a string of 128 or 256 characters', chars);
    }
    const characters = (chars.length === 128 ? ASCII + chars : chars).split('');
    const codes = new Map(characters.map((character, byte) => [character, byte]));
    codes.delete('\ufffd');
    const codeOf = (character: string): number => codes.get(character) ?? defaultCharSingleByte.charCodeAt(0);

    this.decoder = class {
      write = (bytes: Uint8Array): string => Array.from(bytes, (byte) => characters[byte]).join('');
      end = (): undefined => undefined;
    };
    this.encoder = class {
      write = (text: string): Buffer => copyOf(Array.from(text, codeOf));
      end = (): undefined => undefined;
    };
  }
}
