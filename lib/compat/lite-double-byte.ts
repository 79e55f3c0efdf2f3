// A program's own multi-byte charset, defined for iconv-lite as `{ type: '_dbcs', table }`.
import { copyOf } from '../base/bytes';
import { invalidValue } from '../base/errors';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
import { defaultCharSingleByte, defaultCharUnicode } from './lite-settings';

/** A first code in hexadecimal, and then its characters and those of the next codes. A number counts on from the last. */
export type TableRow = [firstCode: string, ...parts: (string | number)[]];

interface Definition {
  table?: unknown;
  encodeAdd?: Record<string, number>;
  encodeSkipVals?: (number | { from: number; to: number })[];
}

/** U+0FFF says that the next two characters share one code, U+0FFE the next three, and so on. */
function textsOf(parts: (string | number)[]): string[] {
  const texts: string[] = [];
  for (const part of parts) {
    if (typeof part === 'number') {
      const last = texts.at(-1)?.codePointAt(0) ?? 0;
      for (let step = 1; step <= part; step++) texts.push(String.fromCodePoint(last + step));
      continue;
    }
    for (const characters = [...part]; characters.length > 0;) {
      const length = 0x1001 - characters[0].charCodeAt(0);
      texts.push(
        length >= 2 && length <= 16
          ? characters
              .splice(0, 1 + length)
              .slice(1)
              .join('')
          : characters.splice(0, 1)[0],
      );
    }
  }
  return texts;
}

/** Bytes are held as a string of units, so that one matcher serves both ways. */
function unitsOf(code: number): string {
  return (code > 0xff ? unitsOf(Math.floor(code / 0x100)) : '') + String.fromCharCode(code % 0x100);
}

class Mappings {
  readonly #outputs = new Map<string, string>();
  readonly #prefixes = new Set<string>();

  constructor(mappings: Iterable<[input: string, output: string]>) {
    for (const [input, output] of mappings) {
      this.#outputs.set(input, output);
      for (let length = 1; length < input.length; length++) this.#prefixes.add(input.slice(0, length));
    }
  }

  /** Converts chunks by their longest matches. A character that has none gives the replacement. */
  open(replacement: () => string): (chunk: string, last: boolean) => string {
    let pending = '';
    return (chunk, last) => {
      const input = pending + chunk;
      let [output, at] = ['', 0];
      while (at < input.length) {
        let length = 1;
        while (at + length < input.length && this.#prefixes.has(input.slice(at, at + length))) length++;
        const rest = input.slice(at, at + length);
        if (!last && at + length === input.length && (this.#prefixes.has(rest) || /[\ud800-\udbff]$/.test(rest))) break;
        while (length > 0 && !this.#outputs.has(input.slice(at, at + length))) length--;
        output += length ? this.#outputs.get(input.slice(at, at + length)) : replacement();
        at += length || ((input.codePointAt(at) as number) > 0xffff ? 2 : 1);
      }
      pending = input.slice(at);
      return output;
    };
  }
}

export class DoubleByteCodec {
  readonly decoder: new () => DecoderStream;
  readonly encoder: new () => EncoderStream;

  constructor({ table, encodeAdd = {}, encodeSkipVals = [] }: Definition) {
    if (typeof table !== 'function') throw invalidValue('table', 'a function that returns the mappings', table);
    const codes = (table() as TableRow[])
      .flatMap(([first, ...parts]) => textsOf(parts).map((text, at) => ({ code: parseInt(first, 16) + at, text })))
      .sort((one, other) => other.code - one.code);
    const isSkipped = (code: number): boolean =>
      encodeSkipVals.some((skip) => (typeof skip === 'number' ? skip === code : skip.from <= code && code <= skip.to));
    const written = codes
      .filter(({ code }) => !isSkipped(code))
      .map(({ code, text }): [string, number] => [text, code]);
    const toText = new Mappings(codes.map(({ code, text }) => [unitsOf(code), text]));
    const toCodes = new Mappings(
      [...written, ...Object.entries(encodeAdd)].map(([text, code]) => [text, unitsOf(code)]),
    );
    const bytesOf = (units: string): Buffer => copyOf(Array.from(units, (unit) => unit.charCodeAt(0)));

    this.decoder = class {
      readonly #convert = toText.open(() => defaultCharUnicode);
      write = (bytes: Uint8Array): string => this.#convert(Array.from(bytes, unitsOf).join(''), false);
      end = (): string => this.#convert('', true);
    };
    this.encoder = class {
      readonly #convert = toCodes.open(() => defaultCharSingleByte.charAt(0));
      write = (text: string): Buffer => bytesOf(this.#convert(text, false));
      end = (): Buffer => bytesOf(this.#convert('', true));
    };
  }
}
