// Files that are partly UTF-16 and partly eight-bit text, as when PowerShell and cmd append to one log.
// Eight-bit text has no NUL and hardly a control, so it is looked for in the runs of other bytes. The rest is UTF-16.
import { NO_BYTES } from '../../base/arguments';
import { copyOf, latin1Bytes, latin1Text } from '../../base/bytes';
import { isValid } from '../../codec/queries';

export type ByteOrder = 'utf-16le' | 'utf-16be';

export interface Stretch {
  bytes: Uint8Array;
  isWide: boolean;
}

// All strings here have a character for each byte.
const MARKS = {
  'utf-16le': { bom: '\xff\xfe', lineFeed: '\n\0', high: 1 },
  'utf-16be': { bom: '\xfe\xff', lineFeed: '\0\n', high: 0 },
};
const RUN = /[\t\n\f\r\x1b\x20-\xff]{2,}/g;
const LOOK_AHEAD = 4096;
const LONGEST_RUN = 1 << 20;

/** Several words of ASCII. Ideographs and kana are often two such bytes each, but one of them is seldom a space. */
function isProse(text: string): boolean {
  return text.length >= 8 && !/[^\0-\x7f]/.test(text) && /[A-Za-z]{2} [A-Za-z0-9]|[\w:.,] [A-Za-z]{2}/.test(text);
}

/** Two words in Latin letters, or one in UTF-8. */
function hasWords(text: string): boolean {
  return /[A-Za-z]{3} [A-Za-z]{3}/.test(text) || (/[\x80-\xff]{8}/.test(text) && isValid(latin1Bytes(text), 'utf-8'));
}

/** Cuts an input where the width of its characters changes, and in other places too. */
export class WidthCutter {
  readonly #order: ByteOrder;
  /** The latest chunk, while none has had a NUL. All before it was eight-bit text. */
  #waiting: Uint8Array | undefined = NO_BYTES;
  #text = '';
  /** The text goes on a run that was too long to hold. */
  #isInRun = false;
  #isAtStart = true;
  /** The UTF-16 so far has characters whose bytes pass for text, and some whose bytes pass for line ends. */
  #hasIdeographs = false;
  #hasLineLikes = false;

  constructor(order: ByteOrder) {
    this.#order = order;
  }

  *cut(chunk: Uint8Array, isLast: boolean): Generator<Stretch, void> {
    const waiting = this.#waiting;
    if (waiting && !isLast && !chunk.includes(0)) {
      this.#waiting = copyOf(chunk);
      if (waiting.length === 0) return;
      this.skipNarrow();
      return yield { bytes: waiting, isWide: false };
    }
    this.#waiting = undefined;
    yield* this.#cutText(latin1Text(waiting ?? NO_BYTES) + latin1Text(chunk), isLast);
  }

  /** Says that eight-bit text came before the first chunk. */
  skipNarrow(): void {
    [this.#isAtStart, this.#isInRun] = [false, true];
  }

  *#cutText(more: string, isLast: boolean): Generator<Stretch, void> {
    const text = (this.#text += more);
    const horizon = isLast ? text.length : Math.max(0, text.length - LOOK_AHEAD);
    const first = this.#isAtStart && text.startsWith(MARKS[this.#order].bom) ? 2 : 0;
    let [done, held] = [0, horizon];
    const take = (end: number, isWide: boolean): Stretch => {
      const bytes = latin1Bytes(text.slice(done, end));
      if (isWide) this.#note(bytes);
      done = end;
      return { bytes, isWide };
    };
    let noted = 0;
    for (const { 0: run, index } of text.matchAll(RUN)) {
      const start = Math.max(first, index + ((index - done) & 1));
      const stop = index + run.length;
      if (stop > horizon) {
        held = Math.min(start, horizon);
        if (horizon - start < LONGEST_RUN) break;
        if (start > done) yield take(start, true);
        yield take((held = text.lastIndexOf('\n', horizon - LOOK_AHEAD) + 1 || horizon), false);
        this.#isInRun = true;
        break;
      }
      const isContinued = this.#isInRun && index === 0;
      this.#isInRun = false;
      if (run.length < 4 && stop < text.length && !isContinued) continue;
      noted = Math.max(noted, done);
      if (!this.#hasIdeographs || !this.#hasLineLikes) this.#note(latin1Bytes(text.slice(noted, start)));
      noted = start;
      const end = this.#endOfNarrow(start, stop, isContinued);
      if (end === undefined) continue;
      if (start > done) yield take(start, true);
      yield take(end, false);
    }
    const end = isLast ? held : held - ((held - done) & 1);
    if (end > done) yield take(end, true);
    this.#isAtStart &&= done === 0;
    this.#text = text.slice(done);
  }

  #note(wide: Uint8Array): void {
    for (let at = MARKS[this.#order].high; at < wide.length; at += 2) {
      if (wide[at] >= 0x2e && wide[at] < 0xfe) this.#hasIdeographs = true;
      else if (wide[at] >= 0x09 && wide[at] <= 0x0d) this.#hasLineLikes = true;
    }
  }

  /** Where the eight-bit text that starts a run ends, if there is any. UTF-16 has to go on from there in step. */
  #endOfNarrow(start: number, stop: number, isKnown: boolean): number | undefined {
    const { bom, lineFeed, high } = MARKS[this.#order];
    const run = this.#text.slice(start, stop);
    if (stop === this.#text.length) return isKnown || this.#isNarrow(run, true, true) ? stop : undefined;

    const ahead = this.#text.slice(stop - 1, stop - 1 + LOOK_AHEAD);
    const hasLine = ahead.includes(lineFeed);
    // The place of some code unit in the UTF-16 that follows, from the start of the run.
    const unit = run.length - 1 + (hasLine ? ahead.indexOf(lineFeed) : ahead.indexOf('\0') - high);
    const isInStep = (length: number): boolean => (unit - length) % 2 === 0;
    // A NUL after the run makes its last byte the low half of a unit.
    const longest = run.length - (this.#text[stop] === '\0' ? high : 0);
    let length = run.lastIndexOf('\n', longest - 1) + 1;
    while (length > 1 && !isInStep(length)) length = run.lastIndexOf('\n', length - 2) + 1;
    // In big-endian order U+4E0A passes for the end of a line, but not for a CR LF.
    const afterCrLf = run.lastIndexOf('\r\n', length - 2) + 2;
    if (high === 0 && afterCrLf > 1 && isInStep(afterCrLf) && !isProse(run.slice(afterCrLf, length)))
      length = afterCrLf;
    const marked = run.lastIndexOf(bom);
    if (marked >= length && isInStep(marked)) length = marked;
    else if (isProse(run.slice(length, longest)) && isInStep(longest)) length = longest;
    const isNarrow = isInStep(length) && (isKnown || this.#isNarrow(run.slice(0, length), hasLine, false));
    return isNarrow ? start + length : undefined;
  }

  #isNarrow(text: string, isStepSure: boolean, isAtEnd: boolean): boolean {
    if (isProse(text) && (isAtEnd || !this.#hasIdeographs || text.endsWith('\n'))) return true;
    if (text.endsWith('\n') && hasWords(text)) return true;
    // Every other byte of Gujarati or Gurmukhi is a line feed, and of Malayalam a carriage return.
    if (this.#hasLineLikes || /\r(?!\n)/.test(text)) return /[^\r\n]{8}\r\n$/.test(text);
    if (/[^\r\n]{2}\r\n/.test(text)) return true;
    // In little-endian order a character that looks like a line feed, such as U+4E0A, leaves the next out of step.
    const provesLine = isStepSure && (this.#order === 'utf-16le' || text.length % 2 === 1);
    if (provesLine && /[^\r\n]{2}\n$/.test(text) && !/\n[^\r\n]\n/.test(text)) return true;
    return isAtEnd && !this.#hasIdeographs && /^[\t\n\r -~]+$/.test(text) && /[A-Za-z]{2}/.test(text);
  }
}

export function* stretchesOf(chunks: Iterable<Uint8Array>, order: ByteOrder): Generator<Stretch, void> {
  const cutter = new WidthCutter(order);
  for (const chunk of chunks) yield* cutter.cut(chunk, false);
  yield* cutter.cut(NO_BYTES, true);
}
