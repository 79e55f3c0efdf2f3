import { toBytes, type Bytes } from '../base/arguments';
import type { Detection } from './detection';
import { narrowingOf, type DetectOptions, type Hints } from './options';
import { calls, readDetection, writeHints } from './wire';

export function detectWith(input: Uint8Array, hints: Hints): Detection {
  return readDetection(calls.detect(input, writeHints(hints, input)), hints);
}

/** Works out the encoding of `bytes`, which may be the start of something longer. */
export function detect(bytes: Bytes, options?: DetectOptions | null): Detection {
  return detectWith(toBytes(bytes, 'bytes'), narrowingOf(options));
}
