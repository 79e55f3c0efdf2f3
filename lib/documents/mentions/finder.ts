// Finds the lines of a file that name a legacy charset.
import { allocateAlone, latin1Text } from '../../base/bytes';
import { nextClue } from './clues';
import { charsetsIn } from './line';

export interface Mention {
  /** From 1. */
  line: number;
  /** The line, or the part of a long one around the name. A run of bytes that are not ASCII is shown as `…`. */
  text: string;
  /** The usual name of the charset. */
  charset: string;
}

const MOST_SEARCHED = 4 << 20;
const FIRST_ROOM = 64 << 10;
const MOST_FOR_A_CHARSET = 20;
const LONGEST_TEXT = 160;
/** How much of a line is looked at on each side of a clue. */
const CONTEXT = 200;

const LINE_FEED = 0x0a;

function excerpt(line: string, at: number): string {
  const start = Math.max(0, Math.min(at - LONGEST_TEXT / 2, line.length - LONGEST_TEXT));
  const part = line.slice(start, start + LONGEST_TEXT);
  return part
    .replace(/[\0-\x20\x7f]+/g, ' ')
    .replace(/[\x80-\xff]+/g, '…')
    .trim();
}

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === 0x0d;

/** The line around a clue. Of a long line it is a part that ends between words, if there are any. */
function partAround(bytes: Uint8Array, clue: number): { part: string; next: number } {
  let [start, end] = [clue, clue];
  while (start > 0 && start > clue - CONTEXT && !isLineEnd(bytes[start - 1])) start--;
  while (end < bytes.length && end < clue + CONTEXT && !isLineEnd(bytes[end])) end++;
  let part = latin1Text(bytes.subarray(start, end));
  if (start === clue - CONTEXT) part = part.replace(/^[\w-]{0,45}/, '');
  if (end < clue + CONTEXT) return { part, next: end + 1 };
  return { part: part.replace(/[\w-]{1,45}$/, ''), next: end - CONTEXT / 2 };
}

/** Gives the number of the line at each of a rising series of offsets. */
function lineCounter(bytes: Uint8Array): (offset: number) => number {
  let [line, lineFeed] = [0, -1];
  return (offset) => {
    for (; lineFeed < offset; line++) {
      lineFeed = bytes.indexOf(LINE_FEED, lineFeed + 1);
      if (lineFeed < 0) lineFeed = bytes.length;
    }
    return line;
  };
}

function mentionsIn(bytes: Uint8Array): Mention[] {
  const mentions: Mention[] = [];
  const linesOf = new Map<string, Set<number>>();
  const lineAt = lineCounter(bytes);
  for (let clue = nextClue(bytes, 0); clue >= 0;) {
    const { part, next } = partAround(bytes, clue);
    for (const [charset, at] of charsetsIn(part)) {
      const lines = linesOf.get(charset) ?? new Set();
      if (lines.size === MOST_FOR_A_CHARSET || lines.has(lineAt(clue))) continue;
      linesOf.set(charset, lines.add(lineAt(clue)));
      mentions.push({ line: lineAt(clue), text: excerpt(part, at), charset });
    }
    clue = nextClue(bytes, next);
  }
  return mentions;
}

/** The memory of the last finder that ended, since allocating it costs more than searching a small file. */
let spare: Uint8Array | undefined;

/** Searches the first 4 MiB of a text in a charset that keeps ASCII, for up to 20 lines for each charset. */
export class MentionFinder {
  #kept: Uint8Array | undefined;
  #size = 0;

  write(block: Uint8Array): void {
    const part = block.subarray(0, MOST_SEARCHED - this.#size);
    this.#roomFor(this.#size + part.length).set(part, this.#size);
    this.#size += part.length;
  }

  /** Call it once. */
  end(): Mention[] {
    if (!this.#kept) return [];
    // A byte more lets a name of three letters be found at the very end.
    this.#kept[this.#size] = LINE_FEED;
    const mentions = mentionsIn(this.#kept.subarray(0, this.#size + 1));
    [spare, this.#kept, this.#size] = [this.#kept, undefined, 0];
    return mentions;
  }

  #roomFor(size: number): Uint8Array {
    if (!this.#kept) [this.#kept, spare] = [spare ?? allocateAlone(FIRST_ROOM + 1), undefined];
    if (size < this.#kept.length) return this.#kept;
    const larger = allocateAlone(MOST_SEARCHED + 1);
    larger.set(this.#kept.subarray(0, this.#size));
    return (this.#kept = larger);
  }
}
