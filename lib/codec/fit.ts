// Encodes as much as fits in a given space.
import { toBytes, toText, type Bytes } from '../base/arguments';
import { Figure, Mode, core, reportFigures, takeOutput } from '../backend';
import { askingOnce } from './callbacks';
import { reportedError } from './failure';
import { writingOf, type EncodeOptions, type Writing } from './options';

export interface EncodeIntoResult {
  /** UTF-16 units of the text. */
  read: number;
  written: number;
}

/**
 * Writes the longest start of the text that fits. `cutBefore` may move a cut back to an earlier place.
 * Filling buffer after buffer from one long text stays linear, because each call is shown only what could fit.
 */
export function fit(
  whole: string,
  writing: Writing,
  destination: Uint8Array,
  cutBefore?: (text: string, end: number) => number,
): EncodeIntoResult {
  const room = destination.length;
  const holder = askingOnce(undefined, writing);
  let text = whole;
  for (let shown = room + 16; ; shown *= 4) {
    const part = text.slice(0, shown);
    const written = core.encodeFitting(part, writing.mode | Mode.Last, holder, room);
    const read = reportFigures[Figure.Offset];
    // The end of a part may have cut a surrogate pair, or a letter from its accent.
    if (part.length < text.length && read > shown - 4) continue;
    if (written === undefined) throw reportedError(undefined, writing.charset, 0);
    const end = cutBefore && read < text.length ? cutBefore(text, read) : read;
    if (end < read) {
      text = text.slice(0, end);
      continue;
    }
    if (destination.length < written) return { read: 0, written: 0 };
    takeOutput(destination, written);
    return { read, written };
  }
}

/** Writes as much of the text as fits. What it writes is complete: whole characters, and the closing escape. */
export function encodeInto(
  text: string,
  encoding: string,
  destination: Bytes,
  options?: EncodeOptions | null,
): EncodeIntoResult {
  const writing = writingOf(encoding, options);
  return fit(toText(text, 'text'), writing, toBytes(destination, 'destination'));
}
