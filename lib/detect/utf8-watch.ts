import { latin1Bytes, latin1Text } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { ConversionError } from '../codec/conversion-error';
import { isUtf8AmongLegacy } from './mixture';

const LONGEST_LINE = 4096;
const UTF8_LINE =
  /(?<![^\n])[\0-\t\v-\x7f]{0,4096}(?:(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf][\0-\t\v-\x7f]{0,4096}){1,2048}(?=\n)/g;

/** Finds a line of UTF-8 in a stream of a legacy charset, where its bytes are seldom invalid. */
export class Utf8Watch {
  /** How many lines have been valid UTF-8. */
  #chances = 0;
  /** The unfinished line, a character for each byte, and the place of the byte after it. */
  #line = '';
  #position: number;

  constructor(position: number) {
    this.#position = position;
  }

  /** `end` is where in the chunk the line ends. */
  find(
    chunk: Uint8Array,
    isLast: boolean,
    encoding: string,
    charset: Charset,
  ): { end: number; error: ConversionError } | undefined {
    const carried = this.#line.length;
    const text = this.#line + latin1Text(chunk) + (isLast ? '\n' : '');
    for (const { 0: line, index } of text.matchAll(UTF8_LINE)) {
      if (line.length > LONGEST_LINE || !isUtf8AmongLegacy(latin1Bytes(line), charset, ++this.#chances)) continue;
      const offset = this.#position - carried + index;
      const message = `The input has been read as ${encoding}, but the line at byte ${offset} is UTF-8.`;
      const error = new ConversionError(message, { code: 'EILSEQ', encoding, offset });
      return { end: index + line.length - carried, error };
    }
    // What is kept of a longer line is still too long.
    this.#line = text.slice(Math.max(text.lastIndexOf('\n') + 1, text.length - LONGEST_LINE - 1));
    this.#position += chunk.length;
    return undefined;
  }
}
