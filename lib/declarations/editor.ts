import { NO_BYTES } from '../base/arguments';
import { concat, copyOf } from '../base/bytes';
import { printable } from '../base/errors';
import { defaultNames, namesOf, type Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf, writingOf, type EncodeOptions } from '../codec/options';
import { OUTSIDE_ASCII, type Change, type Declaration, type Finding, type Format } from './format';
import { isCharset, means, type Target } from './naming';
import { Scanner } from './scanner';

export interface EditorOptions extends Pick<EncodeOptions, 'dialect' | 'swapLfNl'> {
  /** Its extension helps to tell the format. */
  fileName?: string | undefined;
  /** The charset that the input is read in. */
  from?: Charset | undefined;
  /** Whether the output will start with a BOM. */
  hasBom?: boolean | undefined;
  /** Unless this is `'charset'`, the default, nothing is edited, and the editor only looks for obstacles. */
  change?: Change | undefined;
}

/** A file cannot be converted without breaking it. The message says why, in lower case, starting with "it". */
export class DeclarationError extends Error {
  /** What the user can do about it, if there is something better than to edit the file by hand. */
  readonly advice: string | undefined;

  constructor(message: string, advice?: string) {
    super(message);
    this.advice = advice;
  }
}

// Most files are known to declare nothing after this much, and the rest of them is never decoded.
const SLICE = 4608;

function startsWith(bytes: Uint8Array, prefix: Uint8Array): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

/**
 * Makes a converted text, without its BOM, declare the charset that it is now in. It changes no bytes but those of the
 * names, which it finds by encoding the text before them again.
 */
export class DeclarationEditor {
  readonly #target: Target;
  readonly #change: Change;
  readonly #decoder: Channel;
  readonly #encoder: Channel;
  readonly #scanner: Scanner;
  readonly #changes = new Map<string, string>();
  #findings: [Finding, Format][] = [];
  /** What has not been released, and the place of that text in the whole. */
  #bytes: Uint8Array = NO_BYTES;
  #text = '';
  #offset = 0;
  #output: Uint8Array[] = [];
  /** The charset that the latest switch declared, and the one that text outside ASCII has stood under. */
  #declared: string | undefined;
  #used: string | undefined;

  constructor(to: string, options: EditorOptions = {}) {
    const { dialect, swapLfNl, fileName, from, hasBom = false, change = 'charset' } = options;
    this.#change = change;
    const writing = writingOf(to, { dialect, swapLfNl, addBOM: false });
    this.#target = { charset: writing.charset, name: to, names: namesOf(dialect) };
    this.#encoder = new Channel(undefined, writing);
    this.#decoder = new Channel(readingOf(to, { dialect, swapLfNl, stripBOM: true }), undefined);
    // Plain UTF-16 would guess its byte order.
    if (writing.charset.writesBom) this.#decoder.decode(this.#encoder.encode('\ufeff', false), false);
    const conversion = { change, from, target: this.#target, hasBom };
    this.#scanner = new Scanner(fileName, (finding, format) => this.#collect(finding, format), conversion);
  }

  /** What was changed, if anything. */
  get note(): string | undefined {
    if (this.#changes.size === 0) return undefined;
    const list = (names: Iterable<string>): string => [...new Set(names)].slice(0, 4).join(' and ');
    return `It now declares ${list(this.#changes.values())}, not ${list(this.#changes.keys())}.`;
  }

  /**
   * Returns what is ready, which may share memory with `chunk`. Output is held back only while it may end inside a
   * declaration, so that a slow pipe keeps flowing. Throws a `DeclarationError`.
   */
  pass(chunk: Uint8Array, isLast: boolean): Uint8Array[] {
    if (this.#scanner.isDone) return [chunk];
    this.#bytes = this.#bytes.length > 0 ? concat([this.#bytes, chunk]) : chunk;
    let at = 0;
    do {
      const end = at + (this.#offset > SLICE ? 4 * SLICE : SLICE);
      const ends = isLast && end >= chunk.length;
      this.#scan(this.#decoder.decode(chunk.subarray(at, end), ends), ends);
      at = end;
    } while (at < chunk.length && !this.#scanner.isDone);
    if (this.#scanner.isDone) this.#output.push(this.#bytes);
    else this.#bytes = copyOf(this.#bytes);
    return this.#output.splice(0);
  }

  #collect(finding: Finding, format: Format): void {
    const changes = ('obstacle' in finding && finding.blocks) || ['charset'];
    if (changes.includes(this.#change)) this.#findings.push([finding, format]);
  }

  #scan(text: string, isLast: boolean): void {
    this.#text += text;
    this.#scanner.write(text, isLast);
    const { settled } = this.#scanner;
    const due = this.#findings.filter(([{ start }]) => start < settled || this.#scanner.isDone);
    this.#findings = this.#findings.filter(([{ start }]) => start >= settled);
    let previous = -1;
    for (const [finding, format] of due.sort(([a], [b]) => a.start - b.start)) {
      if ('obstacle' in finding) throw new DeclarationError(`it ${finding.obstacle}`, finding.advice);
      // Two formats may find one name.
      if (finding.start !== previous) this.#edit(finding, format);
      previous = finding.start;
    }
    if (!this.#scanner.isDone || this.#declared) this.#releaseUpTo(settled);
  }

  #take(end: number): string {
    const text = this.#text.slice(0, Math.max(0, end - this.#offset));
    this.#text = this.#text.slice(text.length);
    this.#offset += text.length;
    return text;
  }

  #release(length: number): void {
    this.#output.push(this.#bytes.subarray(0, length));
    this.#bytes = this.#bytes.subarray(length);
  }

  #releaseUpTo(end: number): void {
    const text = this.#take(end);
    if (this.#declared && this.#declared !== this.#used && OUTSIDE_ASCII.test(text)) this.#use(this.#declared);
    this.#release(this.#encoder.encode(text, false).length);
  }

  /** The whole file was read in one charset, so text under a second one has been misread. */
  #use(declared: string): void {
    if (this.#used && defaultNames.find(this.#used)?.index !== defaultNames.find(declared)?.index) {
      throw new DeclarationError(`it declares ${this.#used} for some of its text, and ${declared} for some`);
    }
    this.#used = declared;
  }

  #edit({ name, start, naming, isSwitch }: Declaration, { title }: Format): void {
    const meaning = naming.meaning(name);
    this.#releaseUpTo(start);
    if (isSwitch) this.#declared = isCharset(meaning) ? meaning : undefined;
    if (means(meaning, this.#target)) return;
    const spelled = naming.spell(this.#target, name);
    // ASCII is true to any name that can be read as ASCII.
    if (spelled === name || (spelled === undefined && means('ascii', this.#target))) return;
    if (spelled === undefined) {
      throw new DeclarationError(`it is ${title}, which has no way to declare ${printable(this.#target.name)}`);
    }
    const isInReach = this.#offset === start;
    const old = this.#encoder.encode(this.#take(start + name.length), false);
    if (!isInReach || !startsWith(this.#bytes, old)) {
      throw new DeclarationError(`it declares ${printable(name)} in a way that has to be changed by hand`);
    }
    // A shift back to ASCII may come with the name. It stays.
    const shift = old.length - this.#encoder.encode(name, false).length;
    this.#release(shift);
    this.#bytes = this.#bytes.subarray(old.length - shift);
    this.#output.push(this.#encoder.encode(spelled, false));
    if (meaning !== '' && this.#changes.size < 16) this.#changes.set(printable(name), spelled);
  }
}
