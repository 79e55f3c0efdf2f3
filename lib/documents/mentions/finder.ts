// Finds the lines of a file that name a legacy charset.
import { concat, copyOf, latin1Text } from '../../base/bytes';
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
const MOST_FOR_A_CHARSET = 20;
const LONGEST_TEXT = 160;
/** How much of a line is looked at on each side of a clue. */
const CONTEXT = 200;

/** A line is looked at only if it has one of these: a part of a distinct name, or of the word before another name. */
const CLUE =
  /(?:cp|ibm|ms|win|dos|windows)[-_]?\d\d|8859|iso-?2022|latin[-_]?\d|koi8|euc[-_]?[jkct]|jis|gb(?:k|[-_]?[12])|big-?5|tis-?620|ks_?c|mac[-_]?(?:rom|cyr|gre|ice|cen|tur)|scii\d|viscii|tcvn|johab|charset|character[ _-]?set|coding|code_?page|set names|chcp|\{CJK|inputenc/gi;

function excerpt(line: string, at: number): string {
  const start = Math.max(0, Math.min(at - LONGEST_TEXT / 2, line.length - LONGEST_TEXT));
  const part = line.slice(start, start + LONGEST_TEXT);
  return part
    .replace(/[\0-\x20\x7f]+/g, ' ')
    .replace(/[\x80-\xff]+/g, '…')
    .trim();
}

function mentionsIn(text: string): Mention[] {
  const mentions: Mention[] = [];
  const counts = new Map<string, { count: number; line: number }>();
  let [line, lineStart, lineEnd] = [0, 0, -1];
  CLUE.lastIndex = 0;
  for (let clue; (clue = CLUE.exec(text));) {
    while (lineEnd < clue.index) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
      if (lineEnd < 0) lineEnd = text.length;
    }
    const end = Math.min(lineEnd, clue.index + CONTEXT);
    const part = text.slice(Math.max(lineStart, clue.index - CONTEXT), end);
    CLUE.lastIndex = Math.max(CLUE.lastIndex, end === lineEnd ? end : end - CONTEXT / 2);
    for (const [charset, at] of charsetsIn(part)) {
      const before = counts.get(charset) ?? { count: 0, line: 0 };
      if (before.line === line || before.count === MOST_FOR_A_CHARSET) continue;
      counts.set(charset, { count: before.count + 1, line });
      mentions.push({ line, text: excerpt(part, at), charset });
    }
  }
  return mentions;
}

/** Searches the first 4 MiB of a text in a charset that keeps ASCII, for up to 20 lines for each charset. */
export class MentionFinder {
  readonly #blocks: Uint8Array[] = [];
  #room = MOST_SEARCHED;

  write(block: Uint8Array): void {
    if (this.#room === 0) return;
    const kept = copyOf(block.subarray(0, this.#room));
    this.#blocks.push(kept);
    this.#room -= kept.length;
  }

  end(): Mention[] {
    return mentionsIn(latin1Text(this.#blocks.length === 1 ? this.#blocks[0] : concat(this.#blocks)));
  }
}
