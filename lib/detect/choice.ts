// Decides what a body is to be read as, from its bytes and its Content-Type.
import { latin1Text } from '../base/bytes';
import { defaultNames, webNames, type Charset, type Dialect } from '../charsets/names';
import { decodeWhole } from '../codec/whole';
import { isCharset } from '../declarations/naming';
import { labelIn } from './content-type';
import type { Detection, Guess } from './detection';
import { detectWith, type Evidence } from './evidence';
import { likelihoodOfUtf8, mixtureIn } from './mixture';
import type { Hints } from './options';

/** The charset that a Content-Type names. */
export interface Header {
  encoding: string;
  dialect: Dialect;
  charset: Charset;
}

export interface EncodingChoice {
  encoding: string;
  confidence: number;
  /** Present if `contentType` names a charset: what decided. */
  source?: Detection['source'] | 'header';
  /** The charset of `contentType`, if a BOM or the bytes contradict it. */
  overruled?: string;
}

export interface Decision {
  /** Undefined for binary data. */
  choice: EncodingChoice | undefined;
  dialect: Dialect;
  detection: Detection;
}

export interface Body {
  /** All of it, or of a stream the parts that are at hand. */
  bytes: Uint8Array;
  evidence: Evidence;
}

/** No one charset reads such an input whole. */
export const MIXED_CONFIDENCE = 0.5;

/** Fewer bytes outside ASCII than this are too few for statistics to contradict a header. */
const LEAST_TO_TELL = 12;
/** A header says more about its body than a flag does about one of many files, so UTF-8 has to be this likely. */
const LEAST_FOR_UTF8 = 0.9;

/** A label means what it does to a browser. One that browsers refuse or lack means what it does to `decode`. */
export function headerOf(contentType: unknown): Header | undefined {
  const label = labelIn(contentType);
  if (label === undefined) return undefined;
  const web = webNames.find(label);
  if (web) return { encoding: web.name.toLowerCase(), dialect: 'web', charset: web };
  const charset = isCharset(label) ? defaultNames.get(label) : undefined;
  if (!charset) return undefined;
  return { encoding: label.trim().toLowerCase(), dialect: 'default', charset };
}

export function hidesAscii({ unitSize, isEbcdic }: Charset): boolean {
  return unitSize > 1 || isEbcdic;
}

/** A body, as its header would have it read and as the detector would. */
class HeaderCheck {
  readonly #bytes: Uint8Array;
  readonly #evidence: Evidence;
  readonly #header: Header;
  readonly #detection: Detection;
  readonly #text: string;
  /** Among the characters outside ASCII: how many there are, and how many are invalid or controls. */
  readonly #size: number;
  readonly #faults: number;

  constructor({ bytes, evidence }: Body, header: Header, detection: Detection) {
    this.#bytes = bytes;
    this.#evidence = evidence;
    this.#header = header;
    this.#detection = detection;
    let faults = 0;
    const invalid = (): string => (faults++, '\ufffd');
    this.#text = decodeWhole(bytes, header.encoding, { dialect: header.dialect, invalid });
    const outside = this.#text.replace(/[\0-\x7f]+/g, '');
    this.#size = outside.length;
    this.#faults = faults + (header.charset.isUnicode ? 0 : outside.replace(/[^\x80-\x9f]+/g, '').length);
  }

  /** How likely it is that the header is right, or 0 if the bytes plainly contradict it. */
  weigh(): number {
    const { encoding, confidence, source } = this.#detection;
    const trust = this.#faults > 0 ? 0.5 : 0.9;
    if (encoding === null) return this.#isText() ? trust : 0;
    if (this.#agreesWith({ encoding, confidence })) return Math.max(confidence, trust);
    if (source === 'bom' || this.#faults * 4 > this.#size) return 0;
    if (this.#header.charset.isUtf8 && this.#size > 0) return trust;
    const isContradicted = source === 'structure' ? this.#losesToStructure(encoding) : this.#losesToStatistics();
    return isContradicted ? 0 : trust;
  }

  #agreesWith({ encoding }: Guess): boolean {
    return encoding === this.#header.encoding || decodeWhole(this.#bytes, encoding) === this.#text;
  }

  #isText(): boolean {
    if (this.#header.charset.isUnicode && this.#faults === 0) return true;
    const controls = this.#text.replace(/[^\0-\x08\x0e-\x1f]+/g, '').length;
    return (controls + this.#faults) * 20 <= this.#text.length;
  }

  /** Kana in UTF-16 are ASCII bytes too, but every other one is a zero digit. */
  #hasWordsOfAscii(): boolean {
    return /[\t\n\r -/1-?A-~]{16}/.test(latin1Text(this.#bytes.subarray(0, 4096)));
  }

  /** Rules and boxes repeat a sign or two, and to the detector that may look like any charset. */
  #isDrawing(): boolean {
    const repeated = this.#text.length - this.#text.replace(/([^\0-\x7f]{1,2})\1{2,64}/g, '').length;
    return repeated * 2 > this.#size;
  }

  #losesToStructure(encoding: string): boolean {
    if (encoding === 'ascii') return hidesAscii(this.#header.charset) && this.#hasWordsOfAscii();
    if (encoding !== 'utf-8' || hidesAscii(this.#header.charset)) return this.#detection.confidence >= 0.9;
    if (!this.#evidence.isUtf8 && this.#detection.confidence < 0.9) return false;
    return this.#faults > 0 || likelihoodOfUtf8(this.#evidence, undefined, this.#header.charset) >= LEAST_FOR_UTF8;
  }

  /** The detector has already favoured the header's charset, as it would one that the body declares. */
  #losesToStatistics(): boolean {
    if (hidesAscii(this.#header.charset)) return this.#hasWordsOfAscii();
    if (this.#faults === 0 && (this.#size < LEAST_TO_TELL || this.#isDrawing())) return false;
    const { confidence, alternatives } = this.#detection;
    return confidence >= 0.5 && !alternatives.some((guess) => guess.confidence >= 0.01 && this.#agreesWith(guess));
  }
}

/** A BOM beats the header, and the header beats a declaration inside, unless the bytes plainly contradict it. */
export function chooseEncoding(body: Body, hints: Hints, header: Header | undefined): Decision {
  const { evidence } = body;
  const guess = (detection: Detection, facts?: Partial<EncodingChoice>): Decision => {
    const { encoding, confidence } = detection;
    return {
      choice: encoding === null ? undefined : { encoding, confidence, ...facts },
      dialect: 'default',
      detection,
    };
  };
  if (!header) return guess(detectWith(evidence, hints));

  const { encoding, dialect } = header;
  const candidates = hints.candidates && [...hints.candidates, encoding];
  const favoured = detectWith(evidence, { ...hints, candidates, declared: encoding });
  const isSettled = favoured.encoding === encoding && favoured.confidence >= 0.9;
  const confidence = isSettled ? favoured.confidence : new HeaderCheck(body, header, favoured).weigh();
  if (confidence > 0) {
    if (favoured.source === 'bom') return guess(favoured, { source: 'bom' });
    const isMixed = favoured.confidence <= MIXED_CONFIDENCE && mixtureIn(evidence, hints, header.charset);
    const choice = { encoding, confidence: isMixed ? MIXED_CONFIDENCE : confidence, source: 'header' } as const;
    return { choice, dialect, detection: favoured };
  }
  // With the header out of the way, what the body declares counts again.
  const own = detectWith(evidence, hints);
  const detection = own.encoding === encoding ? favoured : own;
  return guess(detection, { source: detection.source, overruled: encoding });
}
