// Turns records into lines, and lines into records. Text here is the target's bytes, with a character for each.
import { latin1Bytes, latin1Text } from '../../base/bytes';
import { ConversionError } from '../../codec/conversion-error';
import { RecordCutter, RecordFramer } from '../../records/framing';
import { signsOf } from '../options/line-signs';
import type { Records, Settings } from '../options/settings';
import type { PieceConverter } from './piece-converter';
import { Refused } from './refused';

const BATCH = 1 << 17;

function withoutEnding(text: string, sign: string): string {
  let end = text.length;
  while (end > 0 && sign && text.endsWith(sign, end)) end -= sign.length;
  return text.slice(0, end);
}

function orDamaged(cut: () => void): void {
  try {
    cut();
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    const { code, encoding, offset, message } = error;
    const fault = { code, encoding, offset };
    throw new Refused({ status: 'failed', message, offset, advice: 'Check --framing.', fault });
  }
}

/** The records of an input, in batches. Each is converted by itself, and loses its trailing spaces. */
export function* convertedRecords(
  chunks: Iterable<Uint8Array>,
  { framing, length }: Records,
  converter: PieceConverter,
  settings: Settings,
  notes: string[],
): Generator<string[], void> {
  const { space } = signsOf(settings);
  const cutter = new RecordCutter(framing, converter.charset.name, length);
  const records: string[] = [];
  const add = (bytes: Uint8Array, offset: number): unknown =>
    records.push(withoutEnding(latin1Text(converter.convertRecord(bytes, offset)), space));
  let size = 0;
  for (const chunk of chunks) {
    size += chunk.length;
    orDamaged(() => cutter.push(chunk, (bytes, start, end, offset) => add(bytes.subarray(start, end), offset)));
    yield records.splice(0);
  }
  const { rest } = cutter;
  if (!length) return orDamaged(() => cutter.end());
  if (rest.length === 0) return;
  notes.push(`Its last record has only ${rest.length} of ${length} bytes.`);
  add(rest, size - rest.length);
  yield records;
}

export function* asLines(
  batches: Iterable<string[]>,
  settings: Settings,
  notes: string[],
): Generator<Uint8Array, void> {
  const { lf } = signsOf(settings);
  let broken = 0;
  for (const records of batches) {
    if (lf.length === 1) for (const record of records) if (record.includes(lf)) broken++;
    if (records.length > 0) yield latin1Bytes(records.join(lf) + lf);
  }
  if (broken > 0)
    notes.push(`${broken} of its records ${broken > 1 ? 'hold' : 'holds'} a line feed, and so became several lines.`);
}

/** The lines of a converted text, in batches. One that is longer than `longest` is given out unfinished. */
export function* linesOf(chunks: Iterable<Uint8Array>, settings: Settings, longest: number): Generator<string[], void> {
  const { cr, lf } = signsOf(settings);
  const withoutCr = (text: string): string => (text.endsWith(cr) ? text.slice(0, -1) : text);
  let rest = '';
  for (const chunk of chunks) {
    const lines = (rest + latin1Text(chunk)).split(lf);
    rest = lines[lines.length - 1].length > longest + 1 ? '' : (lines.pop() as string);
    yield lines.map(withoutCr);
  }
  if (rest !== '') yield [rest];
}

export function longestIn({ framing, length }: Records): number {
  return length ?? new RecordFramer(framing).longest;
}

/** Pads each line to a fixed record, as `dd conv=block` does. But that cuts a line which is too long. */
export function* asRecords(
  batches: Iterable<string[]>,
  records: Records,
  settings: Settings,
): Generator<Uint8Array, void> {
  const { space } = signsOf(settings);
  const [framer, longest] = [new RecordFramer(records.framing), longestIn(records)];
  let [line, held] = [0, 0];
  for (const lines of batches) {
    for (const text of lines) {
      line++;
      if (text.length > longest) {
        const message = `line ${line} is longer than a record of ${longest} bytes`;
        const advice = `Shorten the line${records.length ? ', or choose a greater --record-length' : ''}.`;
        throw new Refused({ status: 'failed', line, column: longest + 1, advice, message });
      }
      const record = text.padEnd(records.length ?? 0, space);
      framer.add(latin1Bytes(record));
      if ((held += record.length) < BATCH) continue;
      held = 0;
      yield framer.take(false);
    }
    yield framer.take(false);
  }
  yield framer.take(true);
}
