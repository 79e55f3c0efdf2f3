// The options of decodeAuto, decodeResponse and decodeAutoStream.
import { toOptions } from '../base/arguments';
import { invalidType, invalidValue } from '../base/errors';
import { readingOf, type DecodeOptions } from '../codec/options';
import { headerOf, type Header } from './choice';
import { narrowingOf, type DetectOptions, type Hints } from './options';

export interface DecodeAutoOptions
  extends DetectOptions, Pick<DecodeOptions, 'invalid' | 'fatal' | 'stripBOM' | 'swapLfNl'> {
  /** The value of a Content-Type header. Its charset is believed, unless a BOM or the bytes plainly contradict it. */
  contentType?: string | null | undefined;
  /** From 0, the default, to 1. A choice with less confidence is an error with the code `ERR_UCODEC_UNSURE`. */
  minConfidence?: number | undefined;
}

export interface AutoSettings {
  hints: Hints;
  header: Header | undefined;
  minConfidence: number;
  decoding: DecodeOptions;
}

export function checkAutoOptions(options: DecodeAutoOptions | null | undefined): AutoSettings {
  const { contentType, minConfidence = 0, invalid, fatal, stripBOM, swapLfNl } = toOptions(options);
  if (typeof minConfidence !== 'number') throw invalidType('options.minConfidence', 'a number', minConfidence);
  if (!(minConfidence >= 0 && minConfidence <= 1)) {
    throw invalidValue('options.minConfidence', 'a number from 0 to 1', minConfidence);
  }
  const decoding = { invalid, fatal, stripBOM, swapLfNl };
  readingOf('utf-8', decoding);
  return { hints: narrowingOf(options), header: headerOf(contentType), minConfidence, decoding };
}
