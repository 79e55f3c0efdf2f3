// Decodes chunks in an encoding that it works out on the way. Each step is taken at a place that the bytes alone fix,
// so the result does not depend on how they are cut.
import { NO_BYTES, toOptions } from '../base/arguments';
import { concat, latin1Bytes, latin1Text } from '../base/bytes';
import { Channel } from '../codec/channel';
import { ConversionError } from '../codec/conversion-error';
import { readingOf, type DecodeOptions } from '../codec/options';
import { decodeWhole } from '../codec/whole';
import type { DecodeAutoOptions } from './decode-auto';
import { HEAD_LENGTH } from './declared-charset';
import { narrowingOf, type Hints } from './options';
import { evidenceOfUtf8, TELLING } from './utf8-evidence';
import { Utf8Watch } from './utf8-watch';
import { binaryError, headerOf, hidesAscii, judge, type Choice, type Header, type Verdict } from './verdict';

export interface AutoListener {
  onText(text: string): void;
  onChoice(choice: Choice): void;
}

/** The most that is held back for a decision, in bytes. */
const MOST_HELD = 1 << 20;
/** How many telling bytes a confident guess must rest on, and after how many any guess will do. */
const [ENOUGH, PLENTY] = [512, 16384];
/** A decision is tried at the end of a line, or after this many bytes without one. */
const LONGEST_LINE = 4096;
const CONTEXT = 1024;
/** After this many lines that turned out to be ASCII, such lines no longer cost a detection each. */
const MOST_FALSE_ALARMS = 16;

/** What not every charset reads as ASCII does: high bytes, NUL, and the shifts of ISO 2022 and HZ. */
const NOT_PLAIN = /[\0\x80-\xff]|\x1b(?:\$|\([IJ])|~\{/;
const HALF_A_SHIFT = /(?:~|\x1b\(?)$/;
/** A start that may yet turn out to be UTF-16, the blanks and rules of EBCDIC, or the BOM of UTF-7. */
const DOUBTFUL_START = /^(?:\+\/v8|[@\\`]{3,4096}|[^]{0,2})/;
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

/** UTF-7 and HZ give some of these another meaning. */
const PLAIN = Uint8Array.of(0x2b, 0x41, 0x26, 0x5c, 0x7e, 0x7e);

export class AutoDecoder {
  readonly #hints: Hints;
  readonly #header: Header | undefined;
  readonly #options: DecodeOptions;
  readonly #listener: AutoListener;
  #step: (bytes: Uint8Array, isLast: boolean) => Uint8Array | undefined;

  /** How much ASCII has been let through, and its start and its end, which the detector is shown. */
  #passed = 0;
  #head = '';
  #tail = '';
  /** Bytes that wait, a character for each. */
  #held = '';
  #lineLength = 0;
  #telling = 0;
  #nextTry = 1;
  #falseAlarms = 0;

  constructor(options: DecodeAutoOptions | null | undefined, listener: AutoListener) {
    const { contentType, invalid = 'throw', fatal, stripBOM, swapLfNl } = toOptions(options);
    this.#hints = narrowingOf(options);
    this.#header = headerOf(contentType);
    this.#options = { invalid, fatal, stripBOM, swapLfNl };
    readingOf('utf-8', this.#options);
    this.#listener = listener;
    const keepsAscii = !this.#header || decodeWhole(PLAIN, this.#header.encoding, this.#header) === latin1Text(PLAIN);
    this.#step = keepsAscii ? this.#flow : this.#gather;
  }

  write(bytes: Uint8Array, isLast: boolean): void {
    // A step returns what it leaves for the next.
    for (let rest: Uint8Array | undefined = bytes; rest;) rest = this.#step(rest, isLast);
  }

  #pass(text: string): void {
    const room = HEAD_LENGTH - this.#head.length;
    if (room > 0) this.#head += text.slice(0, room);
    this.#tail = (this.#tail + text.slice(Math.max(room, text.length - CONTEXT))).slice(-CONTEXT);
    this.#passed += text.length;
    this.#listener.onText(text);
  }

  /** Lets ASCII through. */
  #flow(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
    const text = this.#held + latin1Text(bytes);
    const stop = text.search(NOT_PLAIN);
    let plain = stop >= 0 ? stop : text.length - (isLast ? 0 : (HALF_A_SHIFT.exec(text.slice(-2))?.[0].length ?? 0));
    let waits = stop < 0 && !isLast;
    if (this.#passed === 0) {
      const doubtful = DOUBTFUL_START.exec(text)?.[0].length ?? 0;
      const isOdd = CONTROL.test(text.slice(0, doubtful + 1)) || text.startsWith('+/v8-');
      if (isOdd || plain <= doubtful || '+/v8'.startsWith(text)) plain = 0;
      waits &&= !isOdd;
    }
    this.#pass(text.slice(0, plain));
    this.#held = waits ? text.slice(plain) : '';
    if (waits) return undefined;
    this.#step = this.#gather;
    return latin1Bytes(text.slice(plain));
  }

  /** Holds bytes until they tell their encoding. Each try waits for half as many telling bytes again. */
  #gather(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= 0x7e || (byte < 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) this.#telling++;
      const endsLine = byte === 0x0a || ++this.#lineLength === LONGEST_LINE;
      if (endsLine) this.#lineLength = 0;
      const isFull = this.#held.length + at + 1 >= MOST_HELD;
      if (isFull || (endsLine && this.#telling >= this.#nextTry)) {
        this.#held += latin1Text(bytes.subarray(0, at + 1));
        this.#nextTry = Math.floor(this.#telling * 1.5) + 1;
        this.#try(isFull || this.#telling >= PLENTY, false);
        return bytes.subarray(at + 1);
      }
    }
    this.#held += latin1Text(bytes);
    if (!isLast) return undefined;
    this.#try(true, true);
    return NO_BYTES;
  }

  #try(isForced: boolean, isLast: boolean): void {
    const sample = latin1Bytes(this.#head + this.#tail + this.#held);
    const verdict = judge(sample, this.#hints, this.#header);
    const isAscii = verdict.detection.encoding === 'ascii' && !(this.#header && this.#passed === 0);
    // ISO-2022-KR announces itself on a line before its first shift.
    if (
      isAscii &&
      !isLast &&
      (isForced || (!this.#held.includes('\x1b$') && this.#falseAlarms++ < MOST_FALSE_ALARMS))
    ) {
      this.#pass(this.#held);
      [this.#held, this.#telling, this.#nextTry, this.#lineLength] = ['', 0, 1, 0];
      this.#step = this.#flow;
    } else if (isForced || this.#isSure(verdict, sample)) this.#decide(verdict);
  }

  #isSure({ choice, detection }: Verdict, sample: Uint8Array): boolean {
    if (!choice) return false;
    if (detection.source === 'bom') return true;
    // The bytes bear the header out.
    if (choice.source === 'header' && choice.confidence > 0.9) return true;
    if (detection.encoding === 'utf-8' && detection.confidence >= 0.9) {
      return evidenceOfUtf8(decodeWhole(sample, 'utf-8')) >= TELLING;
    }
    if (detection.encoding === 'ascii') return false;
    const isShifted = detection.source === 'structure' && this.#held.includes('\x1b$');
    return choice.confidence >= 0.9 && (isShifted || this.#telling >= ENOUGH);
  }

  #decide({ choice, dialect }: Verdict): void {
    if (!choice) throw binaryError();
    const { encoding } = choice;
    const reading = readingOf(encoding, { ...this.#options, dialect });
    const start = this.#passed;
    if (start > 0 && hidesAscii(reading.charset)) {
      const message = `The input began as ASCII, but from byte ${start} on it looks like ${encoding}. Name its encoding.`;
      throw new ConversionError(message, { code: 'EILSEQ', encoding: 'ascii', offset: start });
    }
    this.#listener.onChoice(choice);
    const channel = new Channel(reading, undefined);
    channel.startAt(start);
    const isStrict = this.#options.fatal || this.#options.invalid === 'throw';
    const isLegacy = reading.charset.engine === 'table' && !reading.charset.isEbcdic;
    const watch = isStrict && isLegacy ? new Utf8Watch(encoding, reading.charset, start) : undefined;
    let held: Uint8Array = latin1Bytes(this.#held);
    this.#held = this.#head = this.#tail = '';
    this.#step = (bytes, isLast) => {
      const chunk = held.length > 0 ? concat([held, bytes]) : bytes;
      held = NO_BYTES;
      const fault = watch?.find(chunk, isLast);
      this.#decode(channel, fault ? chunk.subarray(0, fault.end) : chunk, isLast && !fault);
      if (fault) throw fault.error;
      return undefined;
    };
  }

  #decode(channel: Channel, bytes: Uint8Array, isLast: boolean): void {
    let text;
    try {
      text = channel.decode(bytes, isLast);
    } catch (error) {
      if (error instanceof ConversionError) this.#listener.onText(channel.textBeforeFault);
      throw error;
    }
    this.#listener.onText(text);
  }
}
