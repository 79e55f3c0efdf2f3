import type { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import type { Reading } from '../../codec/options';
import type { Place } from './refusal';

const LINE_FEED = 0x0a;

function countByte(bytes: Buffer, byte: number): number {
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
  readonly #channel: Channel;
  readonly #hasPlainLineFeeds: boolean;
  readonly #feeds: Tally;
  readonly #returns = new Tally(/\r/g);
  #offset = 0;

  /** `reading` has to replace invalid input. */
  constructor(reading: Reading) {
    const { engine, isEbcdic } = reading.charset;
    this.#channel = new Channel(reading, undefined);
    this.#hasPlainLineFeeds = engine === 'utf-8' || (engine === 'table' && !isEbcdic);
    this.#feeds = new Tally(isEbcdic ? /[\n\x85]/g : /\n/g);
  }

  advance(chunk: Buffer): void {
    this.#offset += chunk.length;
    // Where a line feed is a byte that leaves no state behind, only the last line needs decoding.
    const lastFeed = this.#hasPlainLineFeeds ? Math.max(0, chunk.lastIndexOf(LINE_FEED)) : 0;
    this.#feeds.lines += countByte(chunk.subarray(0, lastFeed), LINE_FEED);
    const text = this.#channel.decode(chunk.subarray(lastFeed), false);
    this.#feeds.add(text);
    if (this.#feeds.lines === 0) this.#returns.add(text);
  }

  /** `rest` is the input that `advance` has not seen, at least as far as the offset. */
  placeOf(offset: number, rest: Iterable<Buffer>): Place {
    for (const chunk of rest) {
      if (this.#offset >= offset) break;
      this.advance(chunk.subarray(0, offset - this.#offset));
    }
    // A carriage return ends a line only in text without line feeds, as the old Mac OS wrote it.
    const { lines, characters } = this.#feeds.lines > 0 ? this.#feeds : this.#returns;
    return { line: lines + 1, column: characters + 1, offset };
  }
}
