// Decodes chunks in an encoding that it works out on the way. Each step is taken at a place that the bytes alone fix,
// so the result does not depend on how they are cut.
import { NO_BYTES } from '../base/arguments';
import { latin1Bytes, latin1Text } from '../base/bytes';
import { defaultNames, type Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { ConversionError } from '../codec/conversion-error';
import { readingOf } from '../codec/options';
import { decodeWhole } from '../codec/whole';
import { AsciiStart } from './ascii-start';
import { checkAutoOptions, type AutoSettings, type DecodeAutoOptions } from './auto-options';
import { chooseEncoding, MIXED_CONFIDENCE, type Decision, type EncodingChoice } from './choice';
import { EvidenceCollector, type Evidence } from './evidence';
import { likelihoodOfUtf8, mixtureIn } from './mixture';
import { OpenChoice } from './open-choice';
import { acceptedChoice } from './refusals';
import { Utf8Watch } from './utf8-watch';

export interface AutoListener {
  onText(text: string): void;
  onChoice(choice: EncodingChoice): void;
}

/** It returns what it leaves for the next step. */
type Step = (bytes: Uint8Array, isLast: boolean) => Uint8Array | undefined;

/** The encoding that text is being given out in. */
interface Current {
  choice: EncodingChoice;
  charset: Charset;
  channel: Channel;
}

const SURE = 0.9;
/** The most that is held back for a decision, in bytes. */
const MOST_HELD = 1 << 20;
/** How many telling bytes a confident guess must rest on, and after how many any guess will do. */
const [ENOUGH, PLENTY] = [512, 16384];
/** Text with few accents would be held for long, and each of them says more. */
const [SPARSE_LENGTH, ENOUGH_IF_SPARSE] = [4096, 64];
/** When a byte reopens the choice, so many more telling bytes are waited for, or else so many of any kind. */
const [ENOUGH_TO_GO_ON, LOOK_AHEAD] = [64, 16384];
/** A decision is tried at the end of a line, or after this many bytes without one. */
const LONGEST_LINE = 4096;

/** The charsets whose words are most often valid UTF-8 by chance. */
const CHANCE_RIVALS = ['gbk', 'euc-kr', 'cp866'];

/** UTF-7 and HZ give some of these another meaning. */
const PLAIN = Uint8Array.of(0x2b, 0x41, 0x26, 0x5c, 0x7e, 0x7e);

export class AutoDecoder {
  readonly #settings: AutoSettings;
  readonly #listener: AutoListener;
  readonly #isStrict: boolean;
  readonly #keepsAscii: boolean;
  readonly #collector = new EvidenceCollector();
  readonly #start = new AsciiStart();
  readonly #open: OpenChoice;
  #step: Step;

  #current: Current | undefined;
  #watch: Utf8Watch | undefined;
  #isAnnounced = false;
  /** How many bytes have been given out as text. */
  #position = 0;

  /** Bytes that wait, a character for each. */
  #held = '';
  #lineLength = 0;
  #telling = 0;
  /** The next try comes at so many telling bytes, or so many held ones. */
  #nextTry = 1;
  #nextTryLength = Infinity;

  constructor(options: DecodeAutoOptions | null | undefined, listener: AutoListener) {
    const { header, decoding } = (this.#settings = checkAutoOptions(options));
    decoding.invalid ??= 'throw';
    this.#isStrict = decoding.fatal === true || decoding.invalid === 'throw';
    this.#listener = listener;
    this.#open = new OpenChoice(this.#settings.hints);
    this.#keepsAscii = !header || decodeWhole(PLAIN, header.encoding, header) === latin1Text(PLAIN);
    this.#step = this.#keepsAscii ? this.#flowAscii : this.#gather;
  }

  write(bytes: Uint8Array, isLast: boolean): void {
    for (let rest: Uint8Array | undefined = bytes; rest;) rest = this.#step(rest, isLast);
  }

  #flowAscii(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
    const text = this.#held + latin1Text(bytes);
    const { plain, waits } = this.#start.measure(text, isLast);
    this.#collector.write(this.#held === '' ? bytes.subarray(0, plain) : latin1Bytes(text.slice(0, plain)));
    this.#passAscii(text.slice(0, plain));
    this.#held = waits ? text.slice(plain) : '';
    if (waits) return undefined;
    this.#startGathering(1, Infinity);
    return latin1Bytes(text.slice(plain));
  }

  #passAscii(text: string): void {
    this.#start.add(text);
    this.#position += text.length;
    this.#listener.onText(text);
  }

  #startGathering(nextTry: number, nextTryLength: number): void {
    [this.#telling, this.#lineLength, this.#nextTry, this.#nextTryLength] = [0, 0, nextTry, nextTryLength];
    this.#step = this.#gather;
  }

  /** Holds bytes until they tell their encoding. Each try waits for half as many telling bytes again. */
  #gather(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= 0x7e || (byte < 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) this.#telling++;
      const endsLine = byte === 0x0a || ++this.#lineLength === LONGEST_LINE;
      if (endsLine) this.#lineLength = 0;
      const length = this.#held.length + at + 1;
      if (length >= MOST_HELD || (endsLine && (this.#telling >= this.#nextTry || length >= this.#nextTryLength))) {
        this.#hold(bytes.subarray(0, at + 1));
        [this.#nextTry, this.#nextTryLength] = [Math.floor(this.#telling * 1.5) + 1, Infinity];
        this.#try(length >= MOST_HELD || this.#telling >= PLENTY, false);
        return bytes.subarray(at + 1);
      }
    }
    this.#hold(bytes);
    if (!isLast) return undefined;
    this.#try(true, true);
    return undefined;
  }

  #hold(bytes: Uint8Array): void {
    this.#held += latin1Text(bytes);
    this.#collector.write(bytes);
  }

  #try(isForced: boolean, isLast: boolean): void {
    const evidence = isLast ? this.#collector.end() : this.#collector.peek();
    const decision = this.#decide(evidence);
    const isAscii = decision.detection.encoding === 'ascii' && this.#keepsAscii;
    if (isAscii && !isLast && this.#start.releases(this.#held, isForced)) {
      this.#passAscii(this.#held);
      this.#held = '';
      this.#step = this.#flowAscii;
    } else if (isForced || this.#isSure(decision, evidence)) this.#follow(decision, evidence, isLast);
  }

  #decide(evidence: Evidence): Decision {
    const { hints, header } = this.#settings;
    if (!this.#current) {
      return chooseEncoding({ bytes: latin1Bytes(this.#start.sample + this.#held), evidence }, hints, header);
    }
    // A header has lost by now, and the text that has been given out cannot be taken back.
    const earlier = this.#current.choice;
    const decision = chooseEncoding({ bytes: NO_BYTES, evidence }, hints, undefined);
    const { choice } = decision;
    if (choice && this.#open.allows(choice.encoding)) return { ...decision, choice: { ...earlier, ...choice } };
    const own = decision.detection.alternatives.find(({ encoding }) => this.#open.allows(encoding));
    return { ...decision, choice: { ...earlier, confidence: Math.min(own?.confidence ?? 0, MIXED_CONFIDENCE) } };
  }

  #isSure({ choice, detection }: Decision, evidence: Evidence): boolean {
    if (!choice || choice.confidence < Math.max(SURE, this.#settings.minConfidence)) {
      return detection.source === 'bom' && choice !== undefined && choice.confidence >= this.#settings.minConfidence;
    }
    const isShifted = this.#held.includes('\x1b$');
    if (detection.encoding === 'ascii' && (this.#keepsAscii || isShifted)) return false;
    if (this.#current || detection.source === 'bom') return true;
    // The bytes bear the header out.
    if (choice.source === 'header' && choice.confidence > SURE) return true;
    if (choice.encoding === 'utf-8' && this.#isPlainlyUtf8(evidence)) return true;
    if (detection.source === 'structure' && isShifted) return true;
    return this.#telling >= (this.#held.length < SPARSE_LENGTH ? ENOUGH : ENOUGH_IF_SPARSE);
  }

  /** UTF-8 is chosen on its first line, so it must hold against charsets that nothing points to yet. */
  #isPlainlyUtf8(evidence: Evidence): boolean {
    return CHANCE_RIVALS.every((name) => likelihoodOfUtf8(evidence, undefined, defaultNames.get(name)) === 1);
  }

  /** Gives out what was held, and goes on with the choice either open or final. */
  #follow(decision: Decision, evidence: Evidence, isLast: boolean): void {
    const choice = acceptedChoice(decision, evidence, this.#settings);
    const { encoding } = choice;
    const reading = readingOf(encoding, { ...this.#settings.decoding, dialect: decision.dialect });
    const { charset } = reading;
    if (this.#start.contradicts(charset, this.#isStrict)) {
      const offset = this.#start.length;
      const message = `The input began as ASCII, but from byte ${offset} on it looks like ${encoding}. Name its encoding.`;
      throw new ConversionError(message, { code: 'EILSEQ', encoding: 'ascii', offset });
    }
    const channel = new Channel(reading, undefined);
    channel.startAt(this.#position);
    this.#current = { choice, charset, channel };
    const isLegacy = charset.engine === 'table' && !charset.isEbcdic;
    if (this.#isStrict && isLegacy) this.#watch ??= new Utf8Watch(this.#position);

    const held = latin1Bytes(this.#held);
    this.#held = '';
    const mayStayOpen = isLegacy && !charset.hasLeads && !isLast && choice.source !== 'header';
    const isOpen = mayStayOpen && this.#open.staysOpen(held, encoding, decision.detection.language);
    if (!isOpen) this.#announce(this.#current);
    this.#give(this.#current, held, isLast);
    const current = this.#current;
    this.#step = (bytes, isEnd) => (isOpen ? this.#flowOpen : this.#flowFinal).call(this, current, bytes, isEnd);
  }

  /** Lets through what the charsets that are left read alike. */
  #flowOpen(current: Current, bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
    const agreed = bytes.subarray(0, this.#open.agreedLength(bytes));
    this.#collector.write(agreed);
    this.#give(current, agreed, false);
    if (agreed.length === bytes.length && !isLast) return undefined;
    this.#startGathering(ENOUGH_TO_GO_ON, LOOK_AHEAD);
    return bytes.subarray(agreed.length);
  }

  #flowFinal(current: Current, bytes: Uint8Array, isLast: boolean): undefined {
    this.#give(current, bytes, isLast);
    // Only all of the input shows whether a second legacy charset is in it.
    const { hints, minConfidence } = this.#settings;
    if (minConfidence === 0 || current.charset.engine !== 'table') return;
    this.#collector.write(bytes);
    if (!isLast) return;
    const evidence = this.#collector.end();
    if (!mixtureIn(evidence, hints, current.charset)) return;
    const choice = { ...current.choice, confidence: Math.min(current.choice.confidence, MIXED_CONFIDENCE) };
    acceptedChoice(
      { ...chooseEncoding({ bytes: NO_BYTES, evidence }, hints, undefined), choice },
      evidence,
      this.#settings,
    );
  }

  #announce({ choice }: Current): void {
    if (!this.#isAnnounced) this.#listener.onChoice(choice);
    this.#isAnnounced = true;
  }

  #give(current: Current, bytes: Uint8Array, isLast: boolean): void {
    const { choice, charset, channel } = current;
    const fault = this.#watch?.find(bytes, isLast, choice.encoding, charset);
    let text;
    try {
      text = channel.decode(fault ? bytes.subarray(0, fault.end) : bytes, isLast && !fault);
    } catch (error) {
      this.#announce(current);
      if (error instanceof ConversionError) this.#listener.onText(channel.textBeforeFault);
      throw error;
    }
    this.#position += bytes.length;
    this.#listener.onText(text);
    if (!fault) return;
    this.#announce(current);
    throw fault.error;
  }
}
