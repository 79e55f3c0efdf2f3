// Cases in which JavaScript or Node's own code is exact, and faster than a trip through the engines. Each takes the default options, and
// returns undefined where it does not apply.
//
// Decoding is not among them: V8 reads UTF-8 twice, which is not safe on shared memory that changes in between.
import { allocate, type OutputBuffer } from '../base/bytes';
import { HostBuffer, isUtf8 } from '../base/host';
import type { Charset } from '../charsets/names';

const LONGEST_SHORT_UTF8 = 64;
const LONGEST_SHORT_UTF16 = 48;

/** Gives up at a surrogate. */
function writeUnits(text: string, bigEndian: boolean): OutputBuffer | undefined {
  const bytes = allocate(2 * text.length);
  const low = bigEndian ? 1 : 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >> 11 === 0x1b) return undefined;
    bytes[2 * at + low] = unit;
    bytes[2 * at + 1 - low] = unit >> 8;
  }
  return bytes;
}

export function encodeByNode(text: string, charset: Charset): OutputBuffer | undefined {
  if (charset.isUtf8) return text.length <= LONGEST_SHORT_UTF8 ? HostBuffer?.from(text) : undefined;
  const isPlainUtf16 = charset.unitSize === 2 && !charset.writesBom && charset.engine === 'utf-16';
  return isPlainUtf16 && text.length <= LONGEST_SHORT_UTF16 ? writeUnits(text, charset.isBigEndian) : undefined;
}

/** The copy is what gets checked, since shared memory may change. */
export function convertByNode(bytes: Uint8Array, from: Charset, to: Charset): OutputBuffer | undefined {
  if (!isUtf8 || !from.isUtf8 || !to.isUtf8 || bytes.length === 0 || bytes[0] === 0xef) return undefined;
  const copy = allocate(bytes.length);
  copy.set(bytes);
  return isUtf8(copy) ? copy : undefined;
}
