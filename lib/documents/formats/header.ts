// Whether a file starts with binary data, in a format that need not be known.
import { latin1Text } from '../../base/bytes';
import { END_OF_DOS_TEXT, isOddControl, isWhiteSpace, NUL, SAUCE, sizeOf } from './byte-kinds';
import { isRawSamples } from './raw-samples';
import { isWideText } from './wide-text';

/** `wide` is text in UTF-16 or UTF-32, and `odd` has a few bytes that text seldom has. */
export type Header = 'text' | 'wide' | 'odd' | 'binary';

const HEADER_SIZE = 512;
const FIRST_FIELDS_SIZE = 32;
const PACKED_WINDOW = 64;

interface Counts {
  nuls: number;
  kindsOfOddControl: number;
  whiteSpace: number;
  /** NULs that follow another NUL, or touch an odd control, as the bytes of a small integer do. */
  integerBytes: number;
}

function count(bytes: Uint8Array): Counts {
  let [nuls, kinds, whiteSpace, integerBytes] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === NUL) {
      nuls++;
      if (bytes[at - 1] === NUL || isOddControl(bytes[at - 1]) || isOddControl(bytes[at + 1])) integerBytes++;
    } else if (isOddControl(byte)) {
      kinds |= 1 << byte;
    } else if (isWhiteSpace(byte)) {
      whiteSpace++;
    }
  }
  return { nuls, kindsOfOddControl: sizeOf(kinds), whiteSpace, integerBytes };
}

/** The quick way out for nearly all text: it has some white space, and no other control. */
function startsPlainly(head: Uint8Array): boolean {
  const end = Math.min(head.length, HEADER_SIZE);
  let whiteSpace = 0;
  for (let at = 0; at < end; at++) {
    const byte = head[at];
    if (byte > 0x20) continue;
    if (!isWhiteSpace(byte)) return false;
    whiteSpace++;
  }
  return whiteSpace > end / 128;
}

/** Leaves out what may follow a text: a SAUCE record, and the padding of a last block. */
function withoutTrailer(head: Uint8Array): Uint8Array {
  let end = head.length;
  const sauce = end - SAUCE.size;
  if (sauce > 0 && latin1Text(head.subarray(sauce, sauce + SAUCE.mark.length)) === SAUCE.mark) end = sauce;
  while (end > 0 && (head[end - 1] === NUL || head[end - 1] === END_OF_DOS_TEXT)) end--;
  return head.subarray(0, end);
}

/** A tenth of packed data is odd controls. DOS drew with them, and Vietnamese has letters there, but among spaces. */
function hasPackedData(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += PACKED_WINDOW / 2) {
    const window = bytes.subarray(at, at + PACKED_WINDOW);
    const { kindsOfOddControl, whiteSpace } = count(window);
    const high = window.filter((byte) => byte >= 0x80).length;
    if (kindsOfOddControl >= 4 && whiteSpace <= window.length / 20 && high >= window.length / 4) return true;
  }
  return false;
}

/** Right at the start, one small integer is enough, and so are three different controls in a row. */
function startsWithNumbers(header: Uint8Array): boolean {
  const first = header.subarray(0, FIRST_FIELDS_SIZE);
  if (count(first).integerBytes > 0) return true;
  return first.some((_, at) => count(first.subarray(at, at + 3)).kindsOfOddControl === 3);
}

const hasWideBom = (head: Uint8Array): boolean =>
  /^(?:\xff\xfe|(?:\0\0)?\xfe\xff)/.test(latin1Text(head.subarray(0, 4)));

export function headerOf(head: Uint8Array): Header {
  if (startsPlainly(head)) return 'text';
  const content = withoutTrailer(head);
  const header = content.subarray(0, HEADER_SIZE);
  const { nuls, kindsOfOddControl, integerBytes } = count(header);
  const isWide = isWideText(head, header.length, content.length);
  if (isWide && hasWideBom(head)) return 'wide';
  if (isRawSamples(content, head, isWide)) return 'binary';
  if (isWide) return 'wide';
  if (nuls === 0 && kindsOfOddControl < 3) return 'text';
  // Integers, or fields that are padded with NULs. One stray NUL, or one after each name of a list, is neither.
  if (integerBytes >= 2 || nuls > HEADER_SIZE / 3 || (nuls > 0 && kindsOfOddControl >= 3)) return 'binary';
  return startsWithNumbers(header) || hasPackedData(header) ? 'binary' : 'odd';
}
