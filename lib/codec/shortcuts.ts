// Cases in which Node's own code is exact, and faster than a trip through the engines. Each takes the default options, and
// returns undefined where it does not apply.
import { Buffer, isUtf8 } from 'node:buffer';
import type { Charset } from '../charsets/names';
import { native, slices } from '../native';

const LONGEST_SHORT_UTF8 = 64;
const LONGEST_SHORT_UTF16 = 48;

const { utf8Slice } = slices;

/** A BOM starts with EF. */
export function decodeByNode(bytes: Uint8Array, charset: Charset): string | undefined {
  const applies = charset.isUtf8 && bytes.length <= LONGEST_SHORT_UTF8 && bytes[0] !== 0xef;
  return applies ? utf8Slice?.call(bytes) : undefined;
}

/** Writes the units from `start` on, unless there is a surrogate among them. */
function writeUnits(text: string, start: number, bytes: Buffer, bigEndian: boolean): Buffer | undefined {
  const low = bigEndian ? 1 : 0;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >> 11 === 0x1b) return undefined;
    bytes[2 * at + low] = unit;
    bytes[2 * at + 1 - low] = unit >> 8;
  }
  return bytes;
}

export function encodeByNode(text: string, charset: Charset): Buffer | undefined {
  if (charset.isUtf8) return text.length <= LONGEST_SHORT_UTF8 ? Buffer.from(text) : undefined;
  if (charset.unitSize !== 2 || charset.writesBom || charset.engine !== 'utf-16') return undefined;
  const { isBigEndian } = charset;
  if (text.length <= LONGEST_SHORT_UTF16) return writeUnits(text, 0, Buffer.allocUnsafe(2 * text.length), isBigEndian);
  const bytes = Buffer.from(text, 'utf16le');
  const ordered = native.orderUtf16(bytes, isBigEndian);
  // A kernel leaves less than one register of plain text.
  return text.length - ordered < 64 ? writeUnits(text, ordered, bytes, isBigEndian) : undefined;
}

/** The copy is what gets checked, since shared memory may change. */
export function convertByNode(bytes: Uint8Array, from: Charset, to: Charset): Buffer | undefined {
  if (!from.isUtf8 || !to.isUtf8 || bytes.length === 0 || bytes[0] === 0xef) return undefined;
  const copy = Buffer.allocUnsafe(bytes.length);
  copy.set(bytes);
  return isUtf8(copy) ? copy : undefined;
}
