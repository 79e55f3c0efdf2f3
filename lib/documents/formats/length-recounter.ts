// Serialized PHP gives the length of each string in bytes, as in `s:4:"café";`. This recounts them in converted text.
//
// A string may hold anything, quotes and other serialized data too, so only its length tells where it ends. At each
// place where it could end, the text so far is measured as it was before the conversion, in each way of escaping. The
// string ends where a measure gives its stated length, and its new length is that of the bytes that are written.
import { latin1Bytes, latin1Text } from '../../base/bytes';
import { unescapedLengths, WAYS_OF_ESCAPING, waysFor } from './php-escapes';

export interface RecountOptions {
  /**
   * How many bytes a piece of the converted text had in the source. A piece is whole characters. Leave it out for a
   * repair: lengths are then taken to count either the repaired text, or its UTF-8 misread as Latin-1 or windows-1252.
   */
  lengthBefore?: ((piece: Uint8Array) => number) | undefined;
  /** What the line ends were changed to, if they were. */
  eol?: 'lf' | 'crlf' | undefined;
  /** Leaves a length that cannot be recounted as it is, rather than throw. */
  isForced?: boolean | undefined;
}

export class LengthError extends Error {
  readonly code = 'ERR_UCODEC_LENGTHS';

  constructor(
    readonly line: number,
    reason: string,
  ) {
    super(`line ${line} has serialized PHP that cannot be recounted: ${reason}`);
  }
}

/** Running totals over the text that is inside strings. */
interface Totals {
  /** Its length in each way of escaping. */
  lengths: number[];
  /** How much longer it was in the source, by each measure. */
  surplus: number[];
  /** How much longer it was with its old line ends. */
  lineEndSurplus: number;
  /** The digits that recounting has added to it. */
  addedDigits: number;
  /** How many pieces of it the conversion may have changed. */
  changes: number;
}

interface OpenString {
  stated: number;
  line: number;
  /** The offset past which it cannot end. */
  limit: number;
  /** Where its digits are in the held output. */
  slot: number;
  ways: number[];
  start: Totals;
  /** For the payload of a `C:` object, which ends in a brace: how many braces are open in it. */
  braces: number | undefined;
  /** Whether it had changed at the first place that looked like its end. */
  hadChanged?: boolean;
  hasMetEnd?: boolean;
}

const QUOTE = String.raw`(?:\\{0,3}"|&quot;)`;
const TOKENS = [
  `s:0:(?:""""|${QUOTE}{2});`,
  String.raw`s:(?<digits>[1-9]\d{0,9}):(?<quote>""(?!;)|${QUOTE})`,
  String.raw`(?<foreignClass>[OC]:\d{1,3}:"?${QUOTE}[\w\\]{0,100}[\x80-\xff][\w\\\x80-\xff]{0,100}"?${QUOTE}:\d)`,
  String.raw`C:\d{1,3}:"?${QUOTE}[\w\\]{1,200}"?${QUOTE}:(?<payload>[1-9]\d{0,9}):\{`,
  '(?<end>(?:"|&quot;);)',
  '(?<brace>[{}])',
].join('|');
/** More than the longest token, with what is looked at after it. */
const LOOKAHEAD = 320;
/** What follows a value: another one, a name in a session file, or the end of an array or of the field. */
const AFTER_VALUE = /[sibdaOCErR]:[\d-]|N;|\w{1,64}\||[}'"\t\r\n,<\]\\]|$/y;
const UNCHANGED_AND_UNESCAPED = /[ !#-%(-[\]-z|~]*/y;
/** An escape such as `&quot;` is this many times as long as its byte, at most. */
const LONGEST_ESCAPE = 8;
const MOST_HELD = 128 << 20;
const DEEPEST = 64;

/** The bytes whose character in windows-1252 takes three bytes of UTF-8. */
const WIDE_IN_1252 = /[\x80\x82\x84-\x87\x89\x8b\x91-\x97\x99\x9b]/g;

const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** A stage for text in a charset that keeps ASCII. Its output does not depend on how the text is cut into chunks. */
export class LengthRecounter {
  /** How many lengths were changed. */
  recounted = 0;
  /** With `isForced`, how many could not be recounted. */
  leftWrong = 0;

  readonly #options: RecountOptions;
  readonly #tokens = new RegExp(TOKENS, 'g');
  /** The strings that have started and not ended, outermost first. */
  readonly #open: OpenString[] = [];
  readonly #totals: Totals = {
    lengths: Array<number>(WAYS_OF_ESCAPING).fill(0),
    surplus: [0, 0],
    lineEndSurplus: 0,
    addedDigits: 0,
    changes: 0,
  };
  /** Output that waits for the open strings to end. */
  #held: string[] = [];
  /** Text inside a string that is not in the totals yet. */
  #unmeasured = '';
  #unscanned = '';
  /** Of the first byte that has not been taken. */
  #offset = 0;
  #line = 1;

  constructor(options: RecountOptions) {
    this.#options = options;
  }

  /** Returns the output that is ready, and keeps no chunk. Throws a `LengthError`. */
  pass(chunk: Uint8Array, isLast: boolean): Uint8Array {
    const text = this.#unscanned + latin1Text(chunk);
    const end = isLast ? text.length : text.length - LOOKAHEAD;
    let taken = 0;
    this.#tokens.lastIndex = 0;
    for (let token; (token = this.#tokens.exec(text)) && token.index < end;) {
      if (this.#passesOver(token, text)) continue;
      this.#take(text.slice(taken, token.index));
      taken = this.#tokens.lastIndex;
      this.#handle(token, text);
    }
    const scanned = Math.max(taken, end, this.#passedOverTo);
    this.#passedOverTo = 0;
    this.#take(text.slice(taken, scanned));
    this.#unscanned = text.slice(scanned);
    while (isLast && this.#open.length > 0) this.#abandon();
    if (this.#open.length > 0) return new Uint8Array(0);
    return latin1Bytes(this.#held.splice(0).join(''));
  }

  /** The end of the last token of this chunk that needed nothing done. */
  #passedOverTo = 0;

  /** Most tokens need nothing done: braces, what is outside strings, and strings of plain ASCII whose length is right. */
  #passesOver(token: RegExpExecArray, text: string): boolean {
    const { digits, quote, payload, foreignClass, end, brace } = token.groups ?? {};
    if (digits) {
      const last = this.#tokens.lastIndex + Number(digits);
      matchesAt(UNCHANGED_AND_UNESCAPED, text, this.#tokens.lastIndex);
      if (UNCHANGED_AND_UNESCAPED.lastIndex !== last || !text.startsWith(`${quote};`, last)) return false;
      this.#tokens.lastIndex = last + quote.length + 1;
    } else if (payload || foreignClass) {
      return false;
    } else if (this.#open.length > 0 && (end || (brace && this.#open.some(({ braces }) => braces !== undefined)))) {
      return false;
    }
    this.#passedOverTo = this.#tokens.lastIndex;
    return true;
  }

  #handle(token: RegExpExecArray, text: string): void {
    const { digits, quote, payload, foreignClass, end, brace } = token.groups ?? {};
    if (digits) {
      this.#start(token[0], digits, quote, undefined);
    } else if (payload) {
      this.#start(token[0], payload, /""|\\*"|&quot;/.exec(token[0])?.[0] ?? '"', 1);
    } else {
      this.#take(token[0]);
      if (foreignClass) this.#refuse(this.#line, 'the name of a class is not ASCII');
      else if (end) this.#meetQuote(matchesAt(AFTER_VALUE, text, this.#tokens.lastIndex));
      else this.#meetBrace(brace);
    }
  }

  #take(text: string): void {
    if (text === '') return;
    this.#held.push(text);
    this.#offset += text.length;
    while (this.#open.length > 0 && this.#offset > this.#open[this.#open.length - 1].limit) this.#abandon();
    if (this.#open.length > 0) this.#unmeasured += text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#line++;
  }

  #measure(): void {
    const text = this.#unmeasured;
    if (text === '') return;
    this.#unmeasured = '';
    const totals = this.#totals;
    const { lengthBefore, eol } = this.#options;
    const lengths = /[\\&]|''|""/.test(text) ? unescapedLengths(text) : undefined;
    for (let way = 0; way < WAYS_OF_ESCAPING; way++) totals.lengths[way] += lengths ? lengths[way] : text.length;
    if (/[\x1b\x80-\xff]/.test(text)) {
      totals.changes++;
      if (lengthBefore) {
        totals.surplus[0] += lengthBefore(latin1Bytes(text)) - text.length;
      } else {
        const high = occurrences(text, /[\x80-\xff]/g);
        totals.surplus[0] += high + occurrences(text, WIDE_IN_1252);
        totals.surplus[1] += high;
      }
    }
    if (eol && text.includes('\n')) {
      totals.changes++;
      totals.lineEndSurplus += occurrences(text, /\n/g) * (eol === 'lf' ? 1 : -1);
    }
  }

  #start(token: string, digits: string, quote: string, braces: number | undefined): void {
    const at = token.lastIndexOf(`:${digits}:`) + 1;
    this.#take(token.slice(0, at));
    const slot = this.#held.length;
    this.#take(digits);
    this.#take(token.slice(at + digits.length));
    if (this.#open.length === DEEPEST) return this.#refuse(this.#line, 'it is nested too deeply');
    this.#measure();
    const { lengths, surplus, ...others } = this.#totals;
    const start = { ...others, lengths: [...lengths], surplus: [...surplus] };
    const ways = waysFor(quote);
    // But for CSV, the second of two quotes belongs to the string.
    if (quote === '""' && braces === undefined) for (const way of ways.slice(1)) start.lengths[way]--;
    const stated = Number(digits);
    const outerLimit = this.#open.at(0)?.limit ?? 0;
    const reach = Math.min(LONGEST_ESCAPE * stated + LOOKAHEAD, MOST_HELD);
    const limit = Math.min(this.#offset + reach, Math.max(outerLimit, this.#offset) + MOST_HELD);
    this.#open.push({ stated, line: this.#line, limit, slot, ways, start, braces });
  }

  #meetQuote(looksLikeEnd: boolean): void {
    this.#measure();
    for (let string; (string = this.#open.at(-1)) && string.braces === undefined;) {
      if (this.#ends(string, looksLikeEnd)) return;
      string.hasMetEnd = true;
      if (looksLikeEnd) string.hadChanged ??= this.#totals.changes > string.start.changes;
      if (!this.#isOverrun(string)) return;
      this.#abandon();
      // The quote closed the string whose length is wrong, unless that only looked like a string.
      if (looksLikeEnd) return;
    }
  }

  #meetBrace(brace: string): void {
    const payload = this.#open.at(-1);
    if (payload?.braces === undefined) return;
    payload.braces += brace === '{' ? 1 : -1;
    if (payload.braces > 0) return;
    this.#measure();
    payload.hasMetEnd = true;
    if (!this.#ends(payload, true)) this.#abandon();
  }

  /** In one way of escaping, without the `";` or the brace that has just been taken. */
  #lengthOf({ start, braces }: OpenString, way: number): number {
    return this.#totals.lengths[way] - start.lengths[way] - (braces === undefined ? 2 : 1);
  }

  /** How much longer the string may have been when it was counted. It may also be right already. */
  #surplusesOf({ start }: OpenString): number[] {
    const surpluses = [...this.#totals.surplus.map((total, measure) => total - start.surplus[measure]), 0];
    const lineEnds = this.#totals.lineEndSurplus - start.lineEndSurplus;
    return lineEnds === 0 ? surpluses : [...surpluses, ...surpluses.map((surplus) => surplus + lineEnds)];
  }

  #isOverrun(string: OpenString): boolean {
    const least = Math.min(...this.#surplusesOf(string));
    return string.ways.every((way) => this.#lengthOf(string, way) + least > string.stated);
  }

  /** Ends the string here if a measure fits. Only the likeliest measure may end it before something unexpected. */
  #ends(string: OpenString, looksLikeEnd: boolean): boolean {
    const surpluses = this.#surplusesOf(string);
    for (const surplus of looksLikeEnd ? surpluses : surpluses.slice(0, 1)) {
      const way = string.ways.find((candidate) => this.#lengthOf(string, candidate) + surplus === string.stated);
      if (way === undefined) continue;
      const digits = String(this.#lengthOf(string, way) + this.#totals.addedDigits - string.start.addedDigits);
      if (digits !== this.#held[string.slot]) this.recounted++;
      this.#totals.addedDigits += digits.length - this.#held[string.slot].length;
      this.#held[string.slot] = digits;
      this.#open.pop();
      return true;
    }
    return false;
  }

  /** Gives up on the innermost string. That is harmless if it was never one, or if nothing in it has changed. */
  #abandon(): void {
    const string = this.#open.pop();
    if (!string) return;
    if (this.#open.length === 0) this.#unmeasured = '';
    if (string.stated > MOST_HELD / LONGEST_ESCAPE && this.#offset > string.limit) {
      this.#refuse(string.line, `a string of ${string.stated} bytes is too long`);
    } else if (string.hasMetEnd && (string.hadChanged ?? this.#totals.changes > string.start.changes)) {
      this.#refuse(string.line, `a string does not have the ${string.stated} bytes that it states`);
    }
  }

  #refuse(line: number, reason: string): void {
    if (!this.#options.isForced) throw new LengthError(line, reason);
    this.leftWrong++;
  }
}
