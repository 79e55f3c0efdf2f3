// Finds the places at which an input can be cut, so that several threads can each convert a part.
import type { Charset } from '../charsets/names';
import { core, Mode, takeBuffer } from '../backend';
import type { Reading, Writing } from './options';

/**
 * Gives the first safe cut in `bytes` after index `from`, or -1. It searches to the end, so pass a window of a large
 * input. `position` is where `bytes` starts in the whole input.
 */
export type CutFinder = (bytes: Uint8Array, from: number, position?: number) => number;

const STATELESS_ENGINES = ['table', 'utf-8', 'utf-16', 'utf-32'];

/** Whether each character is read without regard to what came before: no shifts, and no byte order to find out. */
export function isReadWithoutState(charset: Charset): boolean {
  return STATELESS_ENGINES.includes(charset.engine) && !charset.readsBom && !charset.guessesOrder;
}

/** The character's one code unit in the charset, if it has that. */
function unitOf(character: string, { charset, mode }: Reading): Uint8Array | undefined {
  const length = core.encode(character, (mode & Mode.AnyCharset) | Mode.Fail | Mode.Last);
  return length === charset.unitSize ? takeBuffer(length) : undefined;
}

function endOfNext(unit: Uint8Array, bytes: Uint8Array, from: number, position: number): number {
  const telling = unit.findIndex((byte) => byte !== 0);
  for (let at = from + telling; (at = bytes.indexOf(unit[telling], at)) >= 0; at++) {
    const start = at - telling;
    const isAligned = (position + start) % unit.length === 0;
    if (isAligned && unit.every((byte, index) => byte === bytes[start + index])) return start + unit.length;
  }
  return -1;
}

/**
 * The code units that a cut may follow, the preferred one first. Undefined if this conversion cannot be cut: a charset has
 * shifts, or a callback has to see the faults in order.
 *
 * Convert each part as a whole input, and strip or write a BOM only in the first. The joined output, and the error of the
 * first part that has one, are then those of one stream. A cut is after a line feed, which ends even a bad sequence and
 * joins no other character. If the target is a Unicode form, a space does as well.
 */
export function cutMarksOf(reading: Reading, writing: Writing): Uint8Array[] | undefined {
  const hasState = !isReadWithoutState(reading.charset) || !STATELESS_ENGINES.includes(writing.charset.engine);
  if (hasState || reading.ask || writing.ask) return undefined;
  const separators = writing.charset.isUnicode ? ['\n', ' '] : ['\n'];
  const marks = separators.flatMap((separator) => unitOf(separator, reading) ?? []);
  return marks.length > 0 ? marks : undefined;
}

export function cutFinderOf(reading: Reading, writing: Writing): CutFinder | undefined {
  const marks = cutMarksOf(reading, writing);
  if (!marks) return undefined;
  return (bytes, from, position = 0) => {
    for (const mark of marks) {
      const cut = endOfNext(mark, bytes, from, position);
      if (cut >= 0) return cut;
    }
    return -1;
  };
}
