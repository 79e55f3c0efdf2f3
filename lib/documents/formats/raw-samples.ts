// Raw pixels, sound and pages of flags may have no header and no NUL. They have no lines either, and change slowly.
import { isOddControl, isWhiteSpace, NUL } from './byte-kinds';

const SAMPLE_SIZE = 4096;
/** The last is EBCDIC's. */
const SPACES = [0x09, 0x20, 0x40];
/** What fills the fields of records, in ASCII and in EBCDIC: spaces and zeros. */
const isFiller = (byte: number): boolean => byte === 0x20 || byte === 0x30 || byte === 0x40 || byte === 0xf0;
/** What parts fields and records: in Hive, in EBCDIC and in ASCII. */
const SEPARATORS = [0x01, 0x05, 0x15, 0x1e, 0x1f];
/** The high byte of the ideographic comma and full stop. */
const CJK_PUNCTUATION = 0x30;
const ESCAPE = 0x1b;

/**
 * For samples of 1 to 4 bytes, the share of bytes that must equal those of the sample before. Text stays below it,
 * though all the letters of a script may start with the same bytes.
 */
const LEAST_REPEATED = [0.3, 0.62, 0.75, 0.8];

function repeatsItself(bytes: Uint8Array): boolean {
  const repeated = [0, 0, 0, 0];
  let [count, lastFour] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (isFiller(byte)) continue;
    for (let back = 0; back < 4; back++) if (((lastFour >>> (8 * back)) & 0xff) === byte) repeated[back]++;
    lastFour = (lastFour << 8) | byte;
    count++;
  }
  return count >= bytes.length / 2 && LEAST_REPEATED.some((share, back) => repeated[back] > share * count);
}

/** Sound rises and falls in small steps, over more values than an alphabet has. A table of codes only rises. */
function isWave(bytes: Uint8Array, values: number): boolean {
  let [smallSteps, turns, direction] = [0, 0, 0];
  for (let at = 1; at < bytes.length; at++) {
    const step = bytes[at] - bytes[at - 1];
    if (Math.abs(step) <= 12) smallSteps++;
    if (step * direction < 0) turns++;
    direction = step || direction;
  }
  return values > 64 && smallSteps > 0.9 * bytes.length && turns > 16 + bytes.length / 128;
}

const isDosDrawing = (byte: number): boolean => byte >= 0xb0 && byte <= 0xdf;

/** `content` is the head without its padding. `isWide` says whether it starts as UTF-16 or UTF-32 may. */
export function isRawSamples(content: Uint8Array, head: Uint8Array, isWide: boolean): boolean {
  const bytes = content.subarray(0, SAMPLE_SIZE);
  const times = new Uint16Array(256);
  const values: number[] = [];
  for (let at = 0; at < bytes.length; at++) if (times[bytes[at]]++ === 0) values.push(bytes[at]);
  const share = (isCounted: (byte: number) => boolean): number =>
    values.reduce((sum, byte) => (isCounted(byte) ? sum + times[byte] : sum), 0) / bytes.length;
  const hasLines = share((byte) => byte === 0x0a || byte === 0x0d) > 1 / 128;
  if (hasLines || times[NUL] > bytes.length / 24) return false;
  const hasSpaces = share((byte) => SPACES.includes(byte)) > 1 / 24;

  const isPadded = head.length - content.length >= 16 && head[head.length - 1] === NUL;
  if (isPadded && !hasSpaces && (repeatsItself(bytes) || (!isWide && values.some(isOddControl)))) return true;
  if (bytes.length < 128) return false;

  // Almost any bytes read as ideographs, but a long text in UTF-16 has a NUL in some space or line end.
  const mayBeWide = isWide && (times[NUL] > 0 || bytes.length < 1024 || times[CJK_PUNCTUATION] > bytes.length / 128);
  const hasControls = !mayBeWide && share((byte) => isOddControl(byte) && !SEPARATORS.includes(byte)) > 1 / 64;
  if (!hasSpaces && (hasControls || isWave(bytes, values.length))) return true;

  const high = share((byte) => byte >= 0x80);
  const isArt = (hasSpaces || times[ESCAPE] > 0) && share(isDosDrawing) > 0.8 * high;
  // One character of up to four bytes is text, however often it is repeated.
  const isVaried = values.length > 4;
  const isPage = head.length % 4096 === 0 && !values.some(isWhiteSpace);
  return !isArt && isVaried && (high > 1 / 16 || hasControls || isPage) && repeatsItself(bytes);
}
