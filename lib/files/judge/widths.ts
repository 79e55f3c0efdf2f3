// Files that are partly UTF-16 and partly eight-bit text, as when PowerShell and cmd append to one log.
// Eight-bit text has no NUL and hardly a control, so it is looked for in the runs of other bytes. The rest is UTF-16.
import { Buffer, isUtf8 } from 'node:buffer';
import type { Source } from '../read/input';

export type ByteOrder = 'utf-16le' | 'utf-16be';

export interface Stretch {
  bytes: Buffer;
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
  return /[A-Za-z]{3} [A-Za-z]{3}/.test(text) || (/[\x80-\xff]{8}/.test(text) && isUtf8(Buffer.from(text, 'latin1')));
}

class Cutter {
  readonly #order: ByteOrder;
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

  *cut(chunk: Buffer, isLast: boolean): Generator<Stretch, void> {
    const text = (this.#text += chunk.toString('latin1'));
    const horizon = isLast ? text.length : Math.max(0, text.length - LOOK_AHEAD);
    const first = this.#isAtStart && text.startsWith(MARKS[this.#order].bom) ? 2 : 0;
    let [done, held] = [0, horizon];
    const take = (end: number, isWide: boolean): Stretch => {
      const bytes = Buffer.from(text.slice(done, end), 'latin1');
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
      if (!this.#hasIdeographs || !this.#hasLineLikes) this.#note(Buffer.from(text.slice(noted, start), 'latin1'));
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

  #note(wide: Buffer): void {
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

/** Cuts a source where the width of its characters changes, and in other places too. */
export function* stretchesOf(source: Source, order: ByteOrder): Generator<Stretch, void> {
  const cutter = new Cutter(order);
  for (const chunk of source.chunks()) yield* cutter.cut(chunk, false);
  yield* cutter.cut(Buffer.alloc(0), true);
}

/** Undefined if the source is not UTF-16 in this order and eight-bit text. Else, how often they change within a line. */
function roughnessOf(source: Source, order: ByteOrder): number | undefined {
  let [hasNarrow, hasWide, roughness] = [false, false, 0];
  let last: { isWide: boolean; endsLine: boolean } | undefined;
  for (const { bytes, isWide } of stretchesOf(source, order)) {
    if (isWide && bytes.length % 2 === 1) return undefined;
    const text = isWide ? (order === 'utf-16be' ? bytes.swap16() : bytes).toString('utf16le') : '';
    // Text in the other order has U+0A00 at the end of each line.
    if (/[\0-\x06\x0e-\x19\x1c-\x1f\u0a00\ufffe\uffff]/.test(text)) return undefined;
    // Line feeds and ideographs prove nothing, since eight-bit text with a NUL after each line reads as those.
    hasWide ||= /[\r -~]\n|[ -~]{4}|[\u0370-\u08ff\u0e00-\u0eff\u3001-\u30ff]{3}|^\ufeff/.test(text);
    hasNarrow ||= !isWide;
    if (last && last.isWide !== isWide && !last.endsLine) roughness++;
    last = { isWide, endsLine: isWide ? text.endsWith('\n') : bytes.at(-1) === 0x0a };
  }
  return hasNarrow && hasWide ? roughness : undefined;
}

/** The byte order of the UTF-16 in a source that also has eight-bit text. */
export function widePartOf(source: Source): ByteOrder | undefined {
  let hasNul = false;
  for (const chunk of source.chunks()) if ((hasNul = chunk.includes(0))) break;
  if (!hasNul) return undefined;
  // Between eight-bit lines, either order may pass for the other, one byte on.
  const [little = Infinity, big = Infinity] = [roughnessOf(source, 'utf-16le'), roughnessOf(source, 'utf-16be')];
  return big < little ? 'utf-16be' : little < Infinity ? 'utf-16le' : undefined;
}

/** The stretches of one width, as a source of their own. */
export function partOf(source: Source, order: ByteOrder, width: 'wide' | 'narrow'): Source {
  function* chunks(): Generator<Buffer, void> {
    for (const { bytes, isWide } of stretchesOf(source, order)) if (isWide === (width === 'wide')) yield bytes;
  }
  return { ...source, chunks };
}
