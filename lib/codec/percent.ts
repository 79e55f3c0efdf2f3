// Percent-encoding in any charset, by https://url.spec.whatwg.org/#percent-encoded-bytes
import { toOptions, toText } from '../base/arguments';
import { allocate, latin1Text } from '../base/bytes';
import { namesOf, type NameOptions } from '../charsets/names';
import { Channel } from './channel';
import { ConversionError } from './conversion-error';
import { invalidBytesError } from './failure';
import { readingOf, type DecodeOptions, type EncodeOptions, type InvalidCallback } from './options';
import { encodeWhole } from './whole';

export interface DecodePercentOptions extends DecodeOptions {
  /** A plus is a space, as in `application/x-www-form-urlencoded`. */
  form?: boolean | undefined;
}

export interface EncodePercentOptions extends EncodeOptions {
  /** Writes `application/x-www-form-urlencoded`, in which a space is a plus. */
  form?: boolean | undefined;
}

const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];
const HEX_DIGITS = '0123456789ABCDEF';

/** By byte, whether it is outside the standard's percent-encode set, and so stays as it is. */
function keptBytes(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 0x100 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

let keptInComponent: Uint8Array | undefined;
let keptInForm: Uint8Array | undefined;

/** The standard's "get an output encoding": the URLs of a page in UTF-16 are in UTF-8. The same goes for UTF-32 here. */
function inUrls<Options extends NameOptions>(encoding: string, options: Options): [string, Options] {
  const isWide = namesOf(options.dialect).get(encoding).unitSize > 1;
  return isWide ? ['utf-8', { ...options, dialect: 'web' }] : [encoding, options];
}

/** Encodes a text for one part of a URL. A character that the charset lacks becomes `&#N;` first, as in a browser. */
export function encodePercent(text: string, encoding: string, options?: EncodePercentOptions | null): string {
  const { form, unmappable = 'html', addBOM = false, ...rest } = toOptions(options);
  const bytes = encodeWhole(toText(text, 'text'), ...inUrls(encoding, { ...rest, unmappable, addBOM }));
  const kept = form ? (keptInForm ??= keptBytes(/[\w*.-]/)) : (keptInComponent ??= keptBytes(/[\w*.!'()~-]/));
  const output = allocate(3 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (kept[byte]) output[length++] = byte;
    else if (form && byte === SPACE) output[length++] = PLUS;
    else {
      output[length++] = PERCENT;
      output[length++] = HEX_DIGITS.charCodeAt(byte >> 4);
      output[length++] = HEX_DIGITS.charCodeAt(byte & 15);
    }
  }
  return latin1Text(output.subarray(0, length));
}

/** Negative for what is no hexadecimal digit. */
function digitAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30;
  return (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x66 ? (unit | 0x20) - 0x57 : -1;
}

/** The byte of the `%XX` at this place, or a negative number if there is none. */
function escapedByteAt(text: string, at: number): number {
  return text.charCodeAt(at) === PERCENT ? (digitAt(text, at + 1) << 4) | digitAt(text, at + 2) : -1;
}

function percentDecode(ascii: string, isForm: boolean): Uint8Array {
  const bytes = allocate(ascii.length);
  let length = 0;
  for (let at = 0; at < ascii.length;) {
    const [escaped, unit] = [escapedByteAt(ascii, at), ascii.charCodeAt(at)];
    bytes[length++] = escaped >= 0 ? escaped : isForm && unit === PLUS ? SPACE : unit;
    at += escaped >= 0 ? 3 : 1;
  }
  return bytes.subarray(0, length);
}

/** Gives the place in `text` of each byte of the part from `start` on. Faults come in order, so it only walks on. */
function placesFrom(text: string, start: number): (byteOffset: number) => number {
  let [at, byte] = [start, 0];
  return (byteOffset) => {
    for (; byte < byteOffset; byte++) at += escapedByteAt(text, at) >= 0 ? 3 : 1;
    return at;
  };
}

/** Decodes one part of a URL. A `%` without two hexadecimal digits stays, and so does any character outside ASCII. */
export function decodePercent(text: string, encoding: string, options?: DecodePercentOptions | null): string {
  const input = toText(text, 'text').toWellFormed();
  const { form, stripBOM = false, ...rest } = toOptions(options);
  const { ask, ...reading } = readingOf(...inUrls(encoding, { ...rest, stripBOM }));
  let placeOf = placesFrom(input, 0);
  // What a callback throws is the caller's own, and passes through unchanged.
  let isAsking = false;
  const askInText: InvalidCallback = ({ bytes, offset }) => {
    isAsking = true;
    const answer = ask?.({ bytes, offset: placeOf(offset) }) as string;
    isAsking = false;
    return answer;
  };
  const channel = new Channel({ ...reading, ask: ask && askInText }, undefined);
  return input.replace(/[\0-\x7f]+/g, (ascii, start: number) => {
    placeOf = placesFrom(input, start);
    if (start > 0) channel.forgetBom();
    try {
      return channel.decode(percentDecode(ascii, Boolean(form)), true);
    } catch (error) {
      if (isAsking || !(error instanceof ConversionError)) throw error;
      throw invalidBytesError({ ...error, offset: placeOf(error.offset) }, 'offset');
    }
  });
}
