// Where a layer above changes what `decode` and `encode` do, as compat/ does for iconv-lite's settings and custom codecs.
import { toBytes } from '../base/arguments';
import type { DecodeOptions, EncodeOptions } from './options';
import type { DecoderStream, EncoderStream } from './transforms';

export interface Overrides {
  /** For an input that is no Uint8Array. */
  bytesOf(input: unknown): Uint8Array;
  /** Each gives undefined to leave the call to the core. */
  decoderFor(encoding: string, options?: DecodeOptions | null): DecoderStream | undefined;
  encoderFor(encoding: string, options?: EncodeOptions | null): EncoderStream | undefined;
}

export const overrides: Overrides = {
  bytesOf: (input) => toBytes(input, 'bytes'),
  decoderFor: () => undefined,
  encoderFor: () => undefined,
};
