// The start of a stream that is let through as ASCII, before anything is known of its charset.
import type { Charset } from '../charsets/names';
import { hidesAscii } from './choice';
import { HEAD_LENGTH } from './declared-charset';

const CONTEXT = 1024;
/** After this many lines that turned out to be ASCII, such lines no longer cost a detection each. */
const MOST_FALSE_ALARMS = 16;

/** What not every charset reads as ASCII does: high bytes, NUL, the shifts of ISO 2022, and HZ's escapes. */
const NOT_PLAIN = /[\0\x80-\xff]|\x1b(?:\$|\([IJ])|~[{~\n]/;
/** The same, once escapes have been waited on in vain. A shift out may yet belong to one of them. */
const NOT_PLAIN_LATER = /[\0\x0e\x80-\xff]|\x1b(?:\$|\([IJ])|~\{/;
const HALF_A_SHIFT = /(?:~|\x1b\(?)$/;
/** A start that may yet turn out to be UTF-16, the blanks and rules of EBCDIC, or the BOM of UTF-7. */
const DOUBTFUL_START = /^(?:\+\/v8|[@\\`]{3,4096}|[^]{0,2})/;
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

export class AsciiStart {
  length = 0;
  #head = '';
  #tail = '';
  #notPlain = NOT_PLAIN;
  #falseAlarms = 0;
  #hasTilde = false;
  #hasDesignation = false;

  /** Its start and its end. */
  get sample(): string {
    return this.#head + this.#tail;
  }

  /** How much of `text` can be let through, and whether the rest only waits for more input. */
  measure(text: string, isLast: boolean): { plain: number; waits: boolean } {
    const stop = text.search(this.#notPlain);
    const plain = stop >= 0 ? stop : text.length - (isLast ? 0 : (HALF_A_SHIFT.exec(text.slice(-2))?.[0].length ?? 0));
    const waits = stop < 0 && !isLast;
    if (this.length > 0) return { plain, waits };
    const doubtful = DOUBTFUL_START.exec(text)?.[0].length ?? 0;
    const isOdd = CONTROL.test(text.slice(0, doubtful + 1)) || text.startsWith('+/v8-');
    return { plain: isOdd || plain <= doubtful || '+/v8'.startsWith(text) ? 0 : plain, waits: waits && !isOdd };
  }

  /** Whether text that was held back, and is ASCII so far, can be let through after all. */
  releases(held: string, isForced: boolean): boolean {
    // ISO-2022-KR announces itself on a line before its first shift, and HZ has escapes outside its shifts.
    const isAnnounced = held.includes('\x1b$');
    const hasEscapes = /~[~\n]/.test(held) && this.#notPlain === NOT_PLAIN;
    const mayBeHz = hasEscapes && !/~[^{}\n]/.test(held.replaceAll('~~', ''));
    if (!isForced && (isAnnounced || mayBeHz || this.#falseAlarms++ >= MOST_FALSE_ALARMS)) return false;
    if (isAnnounced || hasEscapes) this.#notPlain = NOT_PLAIN_LATER;
    this.#hasDesignation ||= isAnnounced;
    return true;
  }

  add(text: string): void {
    const room = HEAD_LENGTH - this.#head.length;
    if (room > 0) this.#head += text.slice(0, room);
    this.#tail = (this.#tail + text.slice(Math.max(room, text.length - CONTEXT))).slice(-CONTEXT);
    this.length += text.length;
    this.#hasTilde ||= text.includes('~');
  }

  /** Whether the charset would have read it otherwise. Where bad input is replaced, so may a stray escape be. */
  contradicts(charset: Charset, isStrict: boolean): boolean {
    if (hidesAscii(charset)) return this.length > 0;
    if (charset.engine === 'hz') return isStrict && this.#hasTilde;
    return isStrict && this.#hasDesignation && charset.engine.startsWith('iso-2022');
  }
}
