import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { withCode } from '../base/errors';
import type { DecodeOptions } from '../codec/options';
import { decodeWhole } from '../codec/whole';
import type { Detection } from './detection';
import { narrowingOf, type DetectOptions } from './options';
import { calls, readDetection, writeHints } from './wire';

export interface DecodeAutoOptions
  extends DetectOptions, Pick<DecodeOptions, 'invalid' | 'fatal' | 'stripBOM' | 'swapLfNl'> {}

export interface DecodedText {
  text: string;
  encoding: string;
  confidence: number;
}

/** Works out the encoding of `bytes`, which may be the start of something longer. */
export function detect(bytes: Bytes, options?: DetectOptions | null): Detection {
  const input = toBytes(bytes, 'bytes');
  const hints = narrowingOf(options);
  return readDetection(calls.detect(input, writeHints(hints, input)), hints);
}

/** Decodes `bytes` in the encoding that `detect` finds, however unsure it is. Throws on binary data. */
export function decodeAuto(bytes: Bytes, options?: DecodeAutoOptions | null): DecodedText {
  const input = toBytes(bytes, 'bytes');
  const { encoding, confidence } = detect(input, options);
  if (encoding === null) {
    const message = 'The input is binary data, not text. To read it all the same, name an encoding to decode()';
    throw withCode(new TypeError(message), 'ERR_ENCODING_INVALID_ENCODED_DATA');
  }
  const { invalid, fatal, stripBOM, swapLfNl } = toOptions(options);
  return { text: decodeWhole(input, encoding, { invalid, fatal, stripBOM, swapLfNl }), encoding, confidence };
}
