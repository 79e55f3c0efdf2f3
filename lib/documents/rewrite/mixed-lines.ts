// Cuts an input whose lines are partly UTF-8, and partly in a legacy charset that leaves ASCII alone.
import { NO_BYTES } from '../../base/arguments';
import { concat, copyOf } from '../../base/bytes';
import type { Charset } from '../../charsets/names';
import { isUtf8Line } from '../../detect/mixture';

interface Lines {
  bytes: Uint8Array;
  isUtf8: boolean;
}

const LONGEST_LINE = 1 << 20;

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** Cuts after a byte that is a whole character in any such charset, or else before a UTF-8 character. */
function cutInLongLine(line: Uint8Array): number {
  return line.findLastIndex((byte) => byte < 0x30) + 1 || line.findLastIndex((byte) => byte >= 0xc0) || line.length;
}

/** The input, in blocks that end where a line does. A line too long to hold counts as several. */
function* inWholeLines(chunks: Iterable<Uint8Array>): Generator<Uint8Array, void> {
  let rest: Uint8Array = NO_BYTES;
  for (const chunk of chunks) {
    const bytes = rest.length > 0 ? concat([rest, chunk]) : chunk;
    let end = bytes.findLastIndex(isLineEnd) + 1;
    if (bytes.length - end > LONGEST_LINE) end = Math.max(0, cutInLongLine(bytes)) || bytes.length;
    rest = copyOf(bytes.subarray(end));
    yield bytes.subarray(0, end);
  }
  yield rest;
}

/** The bounds of each line that is not all ASCII, with its line end. */
function* tellingLinesOf(block: Uint8Array): Generator<[start: number, end: number], void> {
  for (let start = 0, end = 0; start < block.length; start = end) {
    let bits = 0;
    do bits |= block[end];
    while (!isLineEnd(block[end++]) && end < block.length);
    if (bits >= 0x80) yield [start, end];
  }
}

/** Cuts the input where its charset changes, and in other places too. */
export function* byCharset(chunks: Iterable<Uint8Array>, legacy: Charset): Generator<Lines, void> {
  let isUtf8 = true;
  for (const block of inWholeLines(chunks)) {
    let done = 0;
    for (const [start, end] of tellingLinesOf(block)) {
      if (isUtf8 === isUtf8Line(block.subarray(start, end), legacy, isUtf8)) continue;
      yield { bytes: block.subarray(done, start), isUtf8 };
      [done, isUtf8] = [start, !isUtf8];
    }
    yield { bytes: block.subarray(done), isUtf8 };
  }
}
