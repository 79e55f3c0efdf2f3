import { latin1Bytes, latin1Text } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { ConversionError } from '../codec/conversion-error';
import { decodeWhole } from '../codec/whole';
import { evidenceOfUtf8, looksMisread, TELLING } from './utf8-evidence';

const LONGEST_LINE = 4096;
const UTF8_LINE =
  /(?<![^\n])[\0-\t\v-\x7f]{0,4096}(?:(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf][\0-\t\v-\x7f]{0,4096}){1,2048}(?=\n)/g;

/** Finds a line of UTF-8 in a stream of a legacy charset, where its bytes are seldom invalid. */
export class Utf8Watch {
  readonly #encoding: string;
  readonly #hasLeads: boolean;
  /** The unfinished line, a character for each byte, and the place of the byte after it. */
  #line = '';
  #position: number;

  constructor(encoding: string, { hasLeads }: Charset, position: number) {
    this.#encoding = encoding;
    this.#hasLeads = hasLeads;
    this.#position = position;
  }

  /** `end` is where in the chunk the line ends. */
  find(chunk: Uint8Array, isLast: boolean): { end: number; error: ConversionError } | undefined {
    const carried = this.#line.length;
    const text = this.#line + latin1Text(chunk) + (isLast ? '\n' : '');
    for (const { 0: line, index } of text.matchAll(UTF8_LINE)) {
      if (line.length > LONGEST_LINE || !this.#isUtf8(latin1Bytes(line))) continue;
      const offset = this.#position - carried + index;
      const message = `The input has been read as ${this.#encoding}, but the line at byte ${offset} is UTF-8.`;
      const error = new ConversionError(message, { code: 'EILSEQ', encoding: this.#encoding, offset });
      return { end: index + line.length - carried, error };
    }
    // What is kept of a longer line is still too long.
    this.#line = text.slice(Math.max(text.lastIndexOf('\n') + 1, text.length - LONGEST_LINE - 1));
    this.#position += chunk.length;
    return undefined;
  }

  /** Among millions of lines, a few characters of a double-byte charset will be valid UTF-8 by chance. */
  #isUtf8(line: Uint8Array): boolean {
    const evidence = evidenceOfUtf8(decodeWhole(line, 'utf-8'));
    return this.#hasLeads
      ? evidence >= 3 * TELLING
      : evidence >= TELLING && looksMisread(decodeWhole(line, this.#encoding));
  }
}
