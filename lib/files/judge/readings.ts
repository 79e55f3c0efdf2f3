// Questions about how a whole source reads in a charset.
import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import { writingOf, type Reading, type Writing } from '../../codec/options';
import { Detector, type Detection, type DetectOptions } from '../../detect/detector';
import type { Source } from '../read/input';
import { reusedBuffer } from '../convert/reused-buffer';
import { sameBytes } from '../read/same-bytes';

export function detectIn(source: Source, { candidates, language, neighbours }: DetectOptions): Detection {
  const detector = new Detector({ candidates, language, neighbours, fileName: source.fileName });
  for (const chunk of source.chunks()) detector.write(chunk);
  return detector.end();
}

function* converted(
  source: Source,
  reading: Reading,
  writing = writingOf('utf-8', undefined),
): Generator<Buffer, void> {
  const channel = new Channel(reading, writing);
  const allocate = reusedBuffer();
  for (const chunk of source.chunks()) yield channel.convert(chunk, false, allocate);
  yield channel.convert(Buffer.alloc(0), true, allocate);
}

function orFault<Result>(read: () => Result): Result | ConversionError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}

/** Returns how many bytes the chunks held. */
export function drain(chunks: Iterable<Buffer>): number {
  let size = 0;
  for (const chunk of chunks) size += chunk.length;
  return size;
}

/** The first fault that a strict reading meets. */
export function faultIn(source: Source, reading: Reading): ConversionError | undefined {
  const result = orFault(() => drain(converted(source, reading)));
  return typeof result === 'number' ? undefined : result;
}

/** Whether two strict readings both succeed, and give the same text. */
export function readAlike(source: Source, one: Reading, other: Reading): boolean {
  return orFault(() => sameBytes(converted(source, one), converted(source, other))) === true;
}

/** Whether a strict reading succeeds, and writing its text gives the same bytes again. */
export function survivesRoundTrip(source: Source, reading: Reading, writing: Writing): boolean {
  return orFault(() => sameBytes(converted(source, reading, writing), source.chunks())) === true;
}

/** Text in these charsets looks like binary data to anyone who has not been told. */
export function hidesAscii({ charset }: Reading): boolean {
  return charset.isEbcdic || charset.unitSize > 1;
}

/** Whether the start of a source has words and hardly a control, in a reading that replaces invalid input. */
export function readsAsText(source: Source, reading: Reading): boolean {
  for (const chunk of source.chunks()) {
    const text = new Channel(reading, undefined).decode(chunk, false);
    const oddities = text.match(/[\0-\x08\x10-\x19\x7f-\x84\x86-\x9f\ufffd]/g)?.length ?? 0;
    return /[ \t\r\n\x85]/.test(text) && oddities <= 1 + text.length / 200;
  }
  return true;
}
