// Whether a file starts with binary data, in a format that need not be known.
import { latin1Text } from '../../base/bytes';
import { END_OF_DOS_TEXT, isOddControl, isWhiteSpace, NUL, SAUCE, sizeOf } from './byte-kinds';

const HEADER_SIZE = 512;

interface Counts {
  size: number;
  nuls: number;
  oddControls: number;
  kindsOfOddControl: number;
  whiteSpace: number;
  /** NULs that follow another NUL, or touch an odd control, as the bytes of a small integer do. */
  integerBytes: number;
}

function count(bytes: Uint8Array): Counts {
  let [nuls, oddControls, kinds, whiteSpace, integerBytes] = [0, 0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === NUL) {
      nuls++;
      if (bytes[at - 1] === NUL || isOddControl(bytes[at - 1]) || isOddControl(bytes[at + 1])) integerBytes++;
    } else if (isOddControl(byte)) {
      oddControls++;
      kinds |= 1 << byte;
    } else if (isWhiteSpace(byte)) {
      whiteSpace++;
    }
  }
  return { size: bytes.length, nuls, oddControls, kindsOfOddControl: sizeOf(kinds), whiteSpace, integerBytes };
}

/** The quick way out for nearly all text: it has white space, and no other control. */
function startsPlainly(head: Uint8Array): boolean {
  const end = Math.min(head.length, HEADER_SIZE);
  let hasWhiteSpace = false;
  for (let at = 0; at < end; at++) {
    const byte = head[at];
    if (byte > 0x20) continue;
    if (!isWhiteSpace(byte)) return false;
    hasWhiteSpace = true;
  }
  return hasWhiteSpace;
}

/** Leaves out what may follow a text: a SAUCE record, and the padding of a last block. */
function withoutTrailer(head: Uint8Array): Uint8Array {
  let end = head.length;
  const sauce = end - SAUCE.size;
  if (sauce > 0 && latin1Text(head.subarray(sauce, sauce + SAUCE.mark.length)) === SAUCE.mark) end = sauce;
  while (end > 0 && (head[end - 1] === NUL || head[end - 1] === END_OF_DOS_TEXT)) end--;
  return head.subarray(0, end);
}

/** Whether the bytes read as UTF-16 or UTF-32, whose NULs and controls are only parts of characters. */
function readsAsWideText(bytes: Uint8Array, unitSize: number, isLittleEndian: boolean): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Math.floor(bytes.length / unitSize);
  let [faults, unlikely, wantsTrail] = [0, 0, false];
  for (let at = 0; at < units * unitSize; at += unitSize) {
    const unit = unitSize === 2 ? view.getUint16(at, isLittleEndian) : view.getUint32(at, isLittleEndian);
    if (unit === 0xfeff && at === 0) return true;
    const isTrail = unit >>> 10 === 0x37;
    if (unit === NUL || isOddControl(unit) || unit === 0xffff || unit > 0x10ffff || isTrail !== wantsTrail) faults++;
    wantsTrail = unit >>> 10 === 0x36;
    // A space beside a letter of eight-bit text makes one of these, of which real text has very few.
    const [high, low] = [unit >>> 8, unit & 0xff];
    if ((high === 0x20 && low > 0x60) || (low === 0x20 && high > 0x60) || unit === 0x2020) unlikely++;
  }
  return units > 0 && faults <= units / 100 && unlikely <= 2 + units / 16;
}

function isWideText(head: Uint8Array, contentSize: number): boolean {
  return [2, 4].some((unitSize) => {
    // The last character may end in NULs, which are not padding.
    const bytes = head.subarray(0, Math.min(Math.ceil(contentSize / unitSize) * unitSize, HEADER_SIZE));
    return readsAsWideText(bytes, unitSize, true) || readsAsWideText(bytes, unitSize, false);
  });
}

/** A page of flags is mostly one byte, has no words, and is padded or fills its block. EBCDIC's space is 0x40. */
function isPageOfFlags(content: Uint8Array, head: Uint8Array): boolean {
  const isPadded = head.length - content.length >= 16;
  if (content.length < 16 || !(isPadded || head.length % 4096 === 0) || content.some(isWhiteSpace)) return false;
  const times = new Uint32Array(256);
  for (const byte of content) times[byte]++;
  times[NUL] = times[0x40] = 0;
  return Math.max(...times) > content.length * 0.6 && (isPadded || times.filter(Boolean).length > 3);
}

const SIGNS_OF_BINARY: ((counts: Counts) => boolean)[] = [
  // Integers, or fields that are padded with NULs. One stray NUL, or one after each name of a list, is neither.
  ({ integerBytes }) => integerBytes >= 2,
  ({ nuls, kindsOfOddControl }) => nuls > 0 && kindsOfOddControl >= 3,
  // A tenth of packed data is odd controls. DOS drew with them, and Vietnamese has letters there, but among spaces.
  ({ size, oddControls, kindsOfOddControl, whiteSpace }) =>
    kindsOfOddControl >= 5 && oddControls > size / 25 && whiteSpace < size / 16,
];

/** `wide` is text in UTF-16 or UTF-32, and `odd` has a few bytes that text seldom has. */
export type Header = 'text' | 'wide' | 'odd' | 'binary';

export function headerOf(head: Uint8Array): Header {
  if (startsPlainly(head)) return 'text';
  const content = withoutTrailer(head);
  if (isPageOfFlags(content, head)) return 'binary';
  if (isWideText(head, content.length)) return 'wide';
  const counts = count(content.subarray(0, HEADER_SIZE));
  if (SIGNS_OF_BINARY.some((isShownBy) => isShownBy(counts))) return 'binary';
  return counts.nuls > 0 || counts.kindsOfOddControl >= 3 ? 'odd' : 'text';
}
