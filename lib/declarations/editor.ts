import { NO_BYTES } from '../base/arguments';
import { concat, copyOf } from '../base/bytes';
import { printable } from '../base/errors';
import { defaultNames, namesOf, type Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf, writingOf, type EncodeOptions } from '../codec/options';
import { misreadBy, quoted, type CharacterSearch } from './characters';
import { OUTSIDE_ASCII, type Change, type Declaration, type Finding, type Format, type Obstacle } from './format';
import { isCharset, means, type Naming, type Target } from './naming';
import { Scanner } from './scanner';
import { Trailer } from './trailer';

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

function errorOf({ obstacle, advice }: Obstacle): DeclarationError {
  return new DeclarationError(`it ${obstacle}`, advice);
}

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
  readonly #trailer: Trailer | undefined;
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
  #isAscii = true;
  /** What stands in the way as soon as the text is not all ASCII. */
  #pending: Obstacle | undefined;
  /** The name that the text now stands under, if its reader gets some of the target's characters wrong. */
  #limit: { name: string; title: string; search: CharacterSearch } | undefined;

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
    if (change === 'charset' && writing.charset.unitSize === 1 && !writing.charset.isEbcdic) {
      this.#trailer = new Trailer((declaration) => this.#respell(declaration, 'a file with settings for an editor'));
    }
  }

  /** Whether it holds nothing back, and needs to see nothing more but the last 3 KiB of the output. */
  get isIdle(): boolean {
    return this.#isDone && !this.#trailer?.isHolding;
  }

  /** What was changed, if anything. */
  get note(): string | undefined {
    if (this.#changes.size === 0) return undefined;
    const list = (names: Iterable<string>): string => [...new Set(names)].slice(0, 4).join(' and ');
    const old = list([...this.#changes.keys()].filter((name) => name !== ''));
    return `It now declares ${list(this.#changes.values())}${old && `, not ${old}`}.`;
  }

  /**
   * Returns what is ready, which may share memory with `chunk`. Output is held back only while it may end inside a
   * declaration, so that a slow pipe keeps flowing. Throws a `DeclarationError`.
   */
  pass(chunk: Uint8Array, isLast: boolean): Uint8Array[] {
    const parts = this.#isDone ? [chunk] : this.#read(chunk, isLast);
    return this.#trailer?.pass(parts, isLast) ?? parts;
  }

  get #isDone(): boolean {
    return this.#scanner.isDone && !this.#pending && !this.#limit;
  }

  #read(chunk: Uint8Array, isLast: boolean): Uint8Array[] {
    this.#bytes = this.#bytes.length > 0 ? concat([this.#bytes, chunk]) : chunk;
    let at = 0;
    do {
      const end = at + (this.#offset > SLICE ? 4 * SLICE : SLICE);
      const ends = isLast && end >= chunk.length;
      this.#scan(this.#decoder.decode(chunk.subarray(at, end), ends), ends);
      at = end;
    } while (at < chunk.length && !this.#isDone);
    if (this.#isDone || isLast) this.#output.push(this.#bytes);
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
      if ('obstacle' in finding) {
        if (!finding.sparesAscii) throw errorOf(finding);
        this.#pending ??= finding;
      } else if (finding.start !== previous) {
        // Two formats may find one name.
        this.#edit(finding, finding.title ?? format.title);
        previous = finding.start;
      }
    }
    if (!this.#isDone || this.#declared) this.#releaseUpTo(settled);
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
    this.#check(text);
    this.#release(this.#encoder.encode(text, false).length);
  }

  #check(text: string): void {
    this.#isAscii &&= !OUTSIDE_ASCII.test(text);
    if (this.#pending && !this.#isAscii) throw errorOf(this.#pending);
    if (this.#declared && this.#declared !== this.#used && OUTSIDE_ASCII.test(text)) this.#use(this.#declared);
    const character = this.#limit?.search.firstIn(text);
    if (this.#limit && character) {
      const { name, title } = this.#limit;
      const message = `it is ${title}, whose reader would misread ${quoted(character)} under the name ${name}`;
      throw new DeclarationError(message, 'Convert it to UTF-8 instead.');
    }
  }

  /** The whole file was read in one charset, so text under a second one has been misread. */
  #use(declared: string): void {
    if (this.#used && defaultNames.find(this.#used)?.index !== defaultNames.find(declared)?.index) {
      throw new DeclarationError(`it declares ${this.#used} for some of its text, and ${declared} for some`);
    }
    this.#used = declared;
  }

  /** What takes the place of a name, which may be the name itself. */
  #respell({ name, naming }: Declaration, title: string): string {
    const meaning = naming.meaning(name);
    const { hasLeads, isUnicode } = this.#target.charset;
    const isMeant = means(meaning, this.#target);
    // Readers tell apart double-byte charsets that are one to the default dialect, such as gb2312 and gbk.
    if (isMeant && (isUnicode || !hasLeads)) return name;
    const spelled = naming.spell(this.#target, name);
    if (spelled === undefined) {
      // ASCII is true to any name that can be read as ASCII.
      if (isMeant || means('ascii', this.#target)) return name;
      throw new DeclarationError(`it is ${title}, which has no way to declare ${printable(this.#target.name)}`);
    }
    if (spelled.toLowerCase() === name.toLowerCase()) return name;
    if (meaning !== '' && this.#changes.size < 16) this.#changes.set(printable(name), spelled.trim());
    return spelled;
  }

  #limitTo(name: string, naming: Naming, title: string): void {
    const table = this.#limit?.name === name ? undefined : naming.targetTable?.(name);
    const search = table && misreadBy(table, this.#target.charset);
    if (search) this.#limit = { name, title, search };
  }

  #edit(declaration: Declaration, title: string): void {
    const { name, start, naming, isSwitch } = declaration;
    const meaning = naming.meaning(name);
    this.#releaseUpTo(start);
    if (isSwitch) this.#declared = isCharset(meaning) ? meaning : undefined;
    const spelled = this.#respell(declaration, title);
    this.#limitTo(spelled, naming, title);
    if (spelled === name) return;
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
  }
}
