// Encodes as much as fits in a given space.
import { toBytes, toText, type Bytes } from '../base/arguments';
import { Figure, Mode, core, reportFigures, takeOutput, type Holder } from '../backend';
import { askCallback } from './callbacks';
import { reportedError } from './failure';
import { writingOf, type EncodeOptions, type Writing } from './options';

export interface EncodeIntoResult {
  /** UTF-16 units of the text. */
  read: number;
  written: number;
}

/** The addon tries some stretches twice, and the callback must not notice. */
function askingOnce(writing: Writing): Holder | undefined {
  if (!writing.ask) return undefined;
  const answers = new Map<number, string>();
  const ask = (): string => {
    const offset = reportFigures[Figure.Offset];
    const answer = answers.get(offset) ?? askCallback(undefined, writing, 0);
    answers.set(offset, answer);
    return answer;
  };
  return [undefined, undefined, ask];
}

/** Filling buffer after buffer from one long text stays linear, because each call is shown only what could fit. */
export function fit(text: string, writing: Writing, destination: Uint8Array): EncodeIntoResult {
  const room = destination.length;
  const holder = askingOnce(writing);
  for (let shown = room + 16; ; shown *= 4) {
    const part = text.slice(0, shown);
    const written = core.encodeFitting(part, writing.mode | Mode.Last, holder, room);
    const read = reportFigures[Figure.Offset];
    // The end of a part may have cut a surrogate pair, or a letter from its accent.
    if (part.length < text.length && read > shown - 4) continue;
    if (written === undefined) throw reportedError(undefined, writing.charset, 0);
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
