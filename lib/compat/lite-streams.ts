// iconv-lite's Transform streams.
import type { DecodeOptions, EncodeOptions } from '../codec/options';
import { DecodeStream, EncodeStream, type StreamOptions } from '../codec/transforms';
import type { Encoding } from '../codec/whole';
import { getDecoder, getEncoder } from './lite';

/** A Transform from bytes to strings. */
export function decodeStream(encoding: Encoding, options?: (DecodeOptions & StreamOptions) | null): DecodeStream {
  return new DecodeStream(getDecoder(encoding, options), options);
}

/** A Transform from strings to bytes. */
export function encodeStream(encoding: Encoding, options?: (EncodeOptions & StreamOptions) | null): EncodeStream {
  return new EncodeStream(getEncoder(encoding, options), options);
}
