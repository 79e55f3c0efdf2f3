import { toBytes, type Bytes } from '../base/arguments';
import type { Detection } from './detection';
import { detectWith } from './evidence';
import { narrowingOf, type DetectOptions } from './options';

/** Works out the encoding of `bytes`, which may be the start of something longer. */
export function detect(bytes: Bytes, options?: DetectOptions | null): Detection {
  return detectWith({ head: toBytes(bytes, 'bytes') }, narrowingOf(options));
}
