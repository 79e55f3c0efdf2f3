// Serialized PHP gives the length of each string in bytes, as in `s:4:"café";`. This recounts them in converted text.
//
// A string may hold anything, quotes and other serialized data too, so only its length tells where it ends. At each
// place where it could end, the text so far is measured as it was before the conversion, in each way of escaping. The
// string ends where a measure gives its stated length, and its new length is that of the bytes that are written.
import { concat, latin1Bytes, latin1Text } from '../../base/bytes';
import { countLineFeeds } from './line-count';
import { hasOpening, LONGEST_OPENING } from './php-openings';
import { Ruler, type Ending, type Mark, type RulerOptions } from './php-ruler';

export interface RecountOptions extends RulerOptions {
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

interface OpenString {
  mark: Mark;
  line: number;
  /** The offset past which it cannot end. */
  limit: number;
  /** Where its digits are in the held output. */
  slot: number;
  /** For the payload of a `C:` object, which ends in a brace: how many braces are open in it. */
  braces: number | undefined;
  /** Whether a `";` or its last brace has come. Without one it was never a string. */
  hasMetEnd: boolean;
  /** Whether it had changed at the first place that looked like its end. */
  hadChanged: boolean | undefined;
}

const QUOTE = String.raw`(?:""|\\{0,3}"|&quot;)`;
const TOKENS = [
  `s:0:${QUOTE}{2};`,
  String.raw`s:([1-9]\d{0,9}):(${QUOTE})`,
  String.raw`C:\d{1,3}:(${QUOTE})[\w\\]{1,200}?${QUOTE}:([1-9]\d{0,9}):\{`,
  String.raw`([OC]:\d{1,3}:${QUOTE}[\w\\]{0,100}[\x80-\xff][\w\\\x80-\xff]{0,100}${QUOTE}:\d)`,
  '((?:"|&quot;);)',
  '([{}])',
].join('|');
/** The groups of a token. */
const [DIGITS, OPENING_QUOTE, CLASS_QUOTE, PAYLOAD_DIGITS, FOREIGN_CLASS, END, BRACE] = [1, 2, 3, 4, 5, 6, 7];
/** More than the longest token, with what is looked at after it. */
const LOOKAHEAD = 320;
/** What follows a value: another one, a name in a session file, or the end of an array or of a field in SQL. */
const NEXT_VALUE = /[sibdaOCErR]:[\d-]|N;|\w{1,64}\|[sibdaOCN]|\}|'[,)]|$/y;
/** What may end any other field, or the string that holds this one. */
const END_OF_FIELD = /['"\t\r\n,<\]\\]|&quot;/y;
const PLAIN_ASCII = /[ !#-%(-[\]-z|~]*/y;
/** An escape such as `&quot;` is this many times as long as its byte, at most. */
const LONGEST_ESCAPE = 8;
const MOST_HELD = 128 << 20;
const DEEPEST = 64;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Where the tokens start that may go on in the next chunk. No token has white space, or looks past any. */
function undecidedFrom(text: string): number {
  let at = text.length;
  while (at > 0 && at > text.length - LOOKAHEAD && text.charCodeAt(at - 1) > 0x20) at--;
  return at;
}

/** The same, where no string is open and only the start of one matters. */
function unfinishedOpeningIn(text: string, from: number): number {
  const at = text.slice(from).search(/[sOC](?::\d+:|(?::\d*)?$)/);
  return at < 0 ? text.length : from + at;
}

function endingAt(text: string, at: number): Ending {
  if (matchesAt(NEXT_VALUE, text, at)) return 'likely';
  return matchesAt(END_OF_FIELD, text, at) ? 'possible' : 'unlikely';
}

/** A stage for text in a charset that keeps ASCII. Its output does not depend on how the text is cut into chunks. */
export class LengthRecounter {
  /** How many lengths were changed. */
  recounted = 0;
  /** With `isForced`, how many could not be recounted. */
  leftWrong = 0;

  readonly #isForced: boolean;
  readonly #ruler: Ruler;
  readonly #tokens = new RegExp(TOKENS, 'g');
  /** The strings that have started and not ended, outermost first. */
  readonly #open: OpenString[] = [];
  /** Output, which waits for the open strings to end. */
  readonly #held: string[] = [];
  #unscanned = '';
  /** Of the first byte that has not been taken. */
  #offset = 0;
  #line = 1;

  constructor(options: RecountOptions) {
    this.#isForced = options.isForced ?? false;
    this.#ruler = new Ruler(options);
  }

  /** Returns the output that is ready, which may be the chunk or a part of it. Throws a `LengthError`. */
  pass(chunk: Uint8Array, isLast: boolean): Uint8Array {
    const bytes = this.#unscanned === '' ? chunk : concat([latin1Bytes(this.#unscanned), chunk]);
    if (this.#open.length > 0 || hasOpening(bytes)) return this.#recount(latin1Text(bytes), isLast);
    const tail = latin1Text(bytes.subarray(-LONGEST_OPENING));
    this.#unscanned = isLast ? '' : tail.slice(unfinishedOpeningIn(tail, undecidedFrom(tail)));
    const ready = this.#unscanned === '' ? bytes : bytes.subarray(0, -this.#unscanned.length);
    this.#offset += ready.length;
    this.#line += countLineFeeds(ready);
    return ready;
  }

  #recount(text: string, isLast: boolean): Uint8Array {
    const end = isLast ? text.length : undecidedFrom(text);
    let [taken, scanned] = [0, 0];
    this.#tokens.lastIndex = 0;
    for (let token; (token = this.#tokens.exec(text)) && token.index < end; scanned = this.#tokens.lastIndex) {
      if (this.#passesOver(token, text)) continue;
      this.#take(text.slice(taken, token.index));
      taken = this.#tokens.lastIndex;
      this.#handle(token, text);
    }
    scanned = Math.max(scanned, end);
    if (!isLast && this.#open.length === 0) scanned = unfinishedOpeningIn(text, scanned);
    this.#take(text.slice(taken, scanned));
    this.#unscanned = text.slice(scanned);
    while (isLast && this.#open.length > 0) this.#abandon();
    const ready = this.#held.splice(0, this.#open.at(0)?.slot ?? this.#held.length);
    for (const string of this.#open) string.slot -= ready.length;
    return latin1Bytes(ready.join(''));
  }

  /** Most tokens need nothing done: what is outside strings, and strings of plain ASCII whose length is right. */
  #passesOver(token: RegExpExecArray, text: string): boolean {
    if (token[BRACE]) return this.#open.at(-1)?.braces === undefined;
    if (token[END]) return this.#open.length === 0;
    if (!token[DIGITS]) return !token[PAYLOAD_DIGITS] && !token[FOREIGN_CLASS];
    const quote = token[OPENING_QUOTE];
    const last = this.#tokens.lastIndex + Number(token[DIGITS]);
    matchesAt(PLAIN_ASCII, text, this.#tokens.lastIndex);
    if (PLAIN_ASCII.lastIndex !== last || !text.startsWith(quote, last) || text[last + quote.length] !== ';')
      return false;
    this.#tokens.lastIndex = last + quote.length + 1;
    this.#ruler.noteQuote(quote);
    return true;
  }

  #handle(token: RegExpExecArray, text: string): void {
    if (token[DIGITS]) return this.#start(token[0], token[DIGITS], token[OPENING_QUOTE], false);
    if (token[PAYLOAD_DIGITS]) return this.#start(token[0], token[PAYLOAD_DIGITS], token[CLASS_QUOTE], true);
    this.#take(token[0]);
    if (token[FOREIGN_CLASS]) this.#refuse(this.#line, 'the name of a class is not ASCII');
    else if (token[END]) this.#meetQuote(endingAt(text, this.#tokens.lastIndex));
    else this.#meetBrace(token[BRACE]);
  }

  #take(text: string): void {
    if (text === '') return;
    this.#held.push(text);
    this.#offset += text.length;
    while (this.#offset > (this.#open.at(-1)?.limit ?? Infinity)) this.#abandon();
    if (this.#open.length > 0) this.#ruler.add(text);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#line++;
  }

  #start(token: string, digits: string, quote: string, isPayload: boolean): void {
    const at = token.lastIndexOf(':') - digits.length;
    this.#take(token.slice(0, at));
    const slot = this.#held.length;
    this.#take(digits);
    this.#take(token.slice(at + digits.length));
    if (this.#open.length === DEEPEST) return this.#refuse(this.#line, 'it is nested too deeply');
    const mark = this.#ruler.mark(Number(digits), quote, isPayload);
    const reach = Math.min(LONGEST_ESCAPE * mark.stated + LOOKAHEAD, MOST_HELD);
    // A chain of strings that never end must not hold the outermost for ever.
    const limit = Math.min(this.#offset + reach, (this.#open.at(0)?.limit ?? Infinity) + MOST_HELD);
    const braces = isPayload ? 1 : undefined;
    this.#open.push({ mark, line: this.#line, limit, slot, braces, hasMetEnd: false, hadChanged: undefined });
  }

  #meetQuote(ending: Ending): void {
    for (let string; (string = this.#open.at(-1)) && string.braces === undefined;) {
      if (this.#ends(string, ending)) return;
      string.hasMetEnd = true;
      if (ending === 'likely') string.hadChanged ??= this.#ruler.hasChangedSince(string.mark);
      if (!this.#ruler.isPast(string.mark)) return;
      this.#abandon();
      // The quote closed the string whose length is wrong, unless that only looked like a string.
      if (ending !== 'unlikely') return;
    }
  }

  #meetBrace(brace: string): void {
    const payload = this.#open.at(-1);
    if (payload?.braces === undefined) return;
    payload.braces += brace === '{' ? 1 : -1;
    if (payload.braces > 0) return;
    payload.hasMetEnd = true;
    if (!this.#ends(payload, 'likely')) this.#abandon();
  }

  /** Ends the string here if a measure fits. */
  #ends({ mark, slot, line }: OpenString, ending: Ending): boolean {
    const length = this.#ruler.newLength(mark, ending);
    if (length === undefined) return false;
    this.#open.pop();
    if (length === 'unclear') {
      this.#refuse(line, `it is not clear how a string of ${mark.stated} bytes is escaped`);
    } else if (length !== mark.stated) {
      this.recounted++;
      this.#ruler.addDigits(String(length).length - this.#held[slot].length);
      this.#held[slot] = String(length);
    }
    return true;
  }

  /** Gives up on the innermost string. That is harmless if it was never one, or if nothing in it has changed. */
  #abandon(): void {
    const string = this.#open.pop();
    if (!string) return;
    if (this.#open.length === 0) this.#ruler.forget();
    const { mark, line, limit, hasMetEnd, hadChanged } = string;
    if (mark.stated > MOST_HELD / LONGEST_ESCAPE && this.#offset > limit) {
      this.#refuse(line, `a string of ${mark.stated} bytes is too long`);
    } else if (hasMetEnd && (hadChanged ?? this.#ruler.hasChangedSince(mark))) {
      this.#refuse(line, `a string does not have the ${mark.stated} bytes that it states`);
    }
  }

  #refuse(line: number, reason: string): void {
    if (!this.#isForced) throw new LengthError(line, reason);
    this.leftWrong++;
  }
}
