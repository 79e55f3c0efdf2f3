// Files whose lines are partly UTF-8 and partly in a legacy charset that leaves ASCII alone.
import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { Channel } from '../../codec/channel';
import type { Reading } from '../../codec/options';
import type { Source } from '../read/input';

interface Lines {
  bytes: Buffer;
  isUtf8: boolean;
}

const LONGEST_LINE = 1 << 20;

// A short line of GBK or CP866 can be valid UTF-8 by chance, but hardly with an accent in a Latin word, typographic
// signs, an emoji, or a word in one script.
const REAL_UTF_8 =
  /[a-z]{2}[à-žÀ-Ý]|[à-žÀ-Ý][a-z]{2}|[\u2010-\u2026€\u{1f300}-\u{1faff}]|[Ά-ώ]{3}|[Ё-џ]{3}|[א-ת]{3}|[ء-ي]{3}|[\u0900-\u0eff\u10a0-\u10ff\u3001-\u30ff]{2}|[\u4e00-\u9fff]{3}|[가-힣]{2}/u;

/** Whether lines in this charset can stand among lines of UTF-8. */
export function canBeMixed({ charset }: Reading): boolean {
  return charset.engine === 'table' && !charset.isEbcdic;
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** Cuts after a byte that is a whole character in any such charset, or else before a UTF-8 character. */
function cutInLongLine(line: Buffer): number {
  return line.findLastIndex((byte) => byte < 0x30) + 1 || line.findLastIndex((byte) => byte >= 0xc0) || line.length;
}

/** The source, in blocks that end where a line does. A line too long to hold counts as several. */
function* blocksOf(source: Source): Generator<Buffer, void> {
  let rest = Buffer.alloc(0);
  for (const chunk of source.chunks()) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let end = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
    if (bytes.length - end > LONGEST_LINE) end = Math.max(0, cutInLongLine(bytes)) || bytes.length;
    rest = Buffer.from(bytes.subarray(end));
    yield bytes.subarray(0, end);
  }
  yield rest;
}

/** The bounds of each line that is not all ASCII, with its line end. */
function* tellingLinesOf(block: Buffer): Generator<[start: number, end: number], void> {
  if (isAscii(block)) return;
  for (let start = 0, end = 0; start < block.length; start = end) {
    let bits = 0;
    do bits |= block[end];
    while (!isLineEnd(block[end++]) && end < block.length);
    if (bits >= 0x80) yield [start, end];
  }
}

/** The first line beyond ASCII that passes a test, read as UTF-8. */
export function findLine(source: Source, test: (line: Buffer) => boolean): string | undefined {
  for (const block of blocksOf(source)) {
    for (const [start, end] of tellingLinesOf(block)) {
      if (test(block.subarray(start, end))) return block.toString('utf8', start, end).trimEnd();
    }
  }
  return undefined;
}

export function isSurelyUtf8(line: Buffer): boolean {
  return isUtf8(line) && REAL_UTF_8.test(line.toString());
}

/** Whether a line is at least half UTF-8 but not all, so that either reading would spoil a part of it. */
export function isTorn(line: Buffer): boolean {
  if (isUtf8(line)) return false;
  const text = line.toString();
  if (!REAL_UTF_8.test(text)) return false;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[^\0-\x7f\ufffd]/gu) >= count(/\ufffd/g);
}

/** The lines that cannot be UTF-8, as a source of their own. */
export function legacyLinesOf(source: Source): Source {
  function* chunks(): Generator<Buffer, void> {
    for (const block of blocksOf(source)) {
      const lines = Array.from(tellingLinesOf(block), ([start, end]) => block.subarray(start, end));
      yield Buffer.concat(lines.filter((line) => !isUtf8(line)));
    }
  }
  return { ...source, chunks };
}

/** Whether a line that is valid UTF-8 is as likely a few characters of the double-byte charset. */
export function mayBeUtf8ByChance(line: Buffer, legacy: Reading): boolean {
  const text = line.toString();
  if (!legacy.charset.hasLeads || /[^\0-\u07ff]|^[\0-\xbf]*$/.test(text) || REAL_UTF_8.test(text)) return false;
  // Two-byte UTF-8 is always a pair of half-width katakana in Shift_JIS, and real text seldom is.
  return !/[\ufffd\uff61-\uff9f]/.test(new Channel(legacy, undefined).decode(line, true));
}

/** Cuts a source where its charset changes. A line that could be either goes with those before it. */
export function* runsOf(source: Source, legacy: Reading): Generator<Lines, void> {
  let isInUtf8 = true;
  for (const block of blocksOf(source)) {
    let runStart = 0;
    for (const [start, end] of tellingLinesOf(block)) {
      const line = block.subarray(start, end);
      if (isInUtf8 === (isUtf8(line) && (isInUtf8 || !mayBeUtf8ByChance(line, legacy)))) continue;
      yield { bytes: block.subarray(runStart, start), isUtf8: isInUtf8 };
      [runStart, isInUtf8] = [start, !isInUtf8];
    }
    yield { bytes: block.subarray(runStart), isUtf8: isInUtf8 };
  }
}
