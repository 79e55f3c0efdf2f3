import { Channel } from '../../codec/channel';
import type { Reading } from '../../codec/options';
import { excerpt } from '../reports/excerpt';
import type { Place, Preview } from '../reports/report';

export interface Location {
  place: Place;
  preview: Preview;
}

const LINE_FEED = 0x0a;
// More than a preview shows.
const CONTEXT = 256;

function countByte(bytes: Uint8Array, byte: number): number {
  let count = 0;
  for (let at = bytes.indexOf(byte); at >= 0; at = bytes.indexOf(byte, at + 1)) count++;
  return count;
}

/** The lines that one kind of line end has closed, and the characters after the last. */
class Tally {
  lines = 0;
  characters = 0;

  constructor(readonly ends: RegExp) {}

  add(text: string): void {
    let start = 0;
    for (this.ends.lastIndex = 0; this.ends.test(text); start = this.ends.lastIndex) this.lines++;
    if (start > 0) this.characters = 0;
    this.characters += text.slice(start).replace(/[\udc00-\udfff]/g, '').length;
  }
}

/** Follows an input in any charset, to tell the line and column that it has come to. */
export class Locator {
  readonly #encoding: string;
  readonly #channel: Channel;
  readonly #hasPlainLineFeeds: boolean;
  readonly #feeds: Tally;
  readonly #returns = new Tally(/\r/g);
  #offset = 0;
  #recent = '';

  /** `reading` has to replace invalid input. */
  constructor(reading: Reading) {
    const { name, engine, isEbcdic } = reading.charset;
    this.#encoding = name;
    this.#channel = new Channel(reading, undefined);
    this.#hasPlainLineFeeds = engine === 'utf-8' || (engine === 'table' && !isEbcdic);
    this.#feeds = new Tally(isEbcdic ? /[\n\x85]/g : /\n/g);
  }

  advance(chunk: Uint8Array): void {
    this.#offset += chunk.length;
    // Where a line feed is a byte that leaves no state behind, only the last line needs decoding.
    const lastFeed = this.#hasPlainLineFeeds ? Math.max(0, chunk.lastIndexOf(LINE_FEED)) : 0;
    this.#feeds.lines += countByte(chunk.subarray(0, lastFeed), LINE_FEED);
    const text = this.#channel.decode(chunk.subarray(lastFeed), false);
    this.#recent = (this.#recent + text.slice(-CONTEXT)).slice(-CONTEXT);
    this.#feeds.add(text);
    if (this.#feeds.lines === 0) this.#returns.add(text);
  }

  /** `rest` is the input that `advance` has not seen, at least as far as the offset. */
  locate(offset: number, rest: Iterable<Uint8Array>): Location {
    let after = '';
    for (const chunk of rest) {
      const length = Math.max(0, offset - this.#offset);
      this.advance(chunk.subarray(0, length));
      if (length >= chunk.length) continue;
      after = this.#channel.decode(chunk.subarray(length, length + CONTEXT), false);
      break;
    }
    // A carriage return ends a line only in text without line feeds, as the old Mac OS wrote it.
    const { lines, characters } = this.#feeds.lines > 0 ? this.#feeds : this.#returns;
    const before = this.#recent.replace(/^[^]*[\r\n\x85]/, '');
    const text = excerpt(before + after.replace(/[\r\n][^]*/, ''), before.length);
    return { place: { line: lines + 1, column: characters + 1, offset }, preview: { encoding: this.#encoding, text } };
  }
}
