// Edits line ends and records in the bytes of the output, so that no other byte of a file has to change.
import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { writerOf, type Plan } from '../plan';
import { Refusal } from '../refusal';

/** The target's bytes for some characters, with a character for each byte. */
interface Signs {
  cr: string;
  lf: string;
  space: string;
}

function spelled(text: string, plan: Plan): string {
  return new Channel(undefined, writerOf({ ...plan, unmappable: 'skip' })).encode(text, true).toString('latin1');
}

export function signsOf(plan: Plan): Signs {
  const prefix = spelled('', plan).length;
  // ISO-2022-KR starts any text with a header.
  const [cr, lf, space] = ['\r', '\n', ' '].map((sign) =>
    spelled(sign + sign, plan).slice(Math.max(prefix, spelled(sign, plan).length)),
  );
  return { cr, lf, space };
}

/** Whether the bytes of a line end in the target always are one, and it has no others. */
export function hasPlainLineEnds(plan: Plan): boolean {
  const { name, unitSize } = writerOf(plan).charset;
  const { cr, lf } = signsOf(plan);
  return !/scsu|bocu|lmbcs|base64|hex/i.test(name) && cr.length === unitSize && lf.length === unitSize;
}

function patternOf(bytes: string): string {
  return bytes.replace(/[^]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** A CR by itself is no line end, as for dos2unix. */
export function* withLineEnds(chunks: Iterable<Uint8Array>, plan: Plan): Generator<Buffer, void> {
  const { cr, lf } = signsOf(plan);
  const wanted = plan.eol === 'crlf' ? cr + lf : lf;
  const lineEnd = new RegExp(`(?:${patternOf(cr)})?${patternOf(lf)}`, 'g');
  const inStep = (found: string, at: number): string => (at % lf.length === 0 ? wanted : found);
  let held = '';
  for (const chunk of chunks) {
    const text = held + latin1Of(chunk);
    held = text.endsWith(cr) ? cr : '';
    const ready = text.slice(0, text.length - held.length);
    yield Buffer.from(lf.length === 1 ? ready.replace(lineEnd, wanted) : ready.replace(lineEnd, inStep), 'latin1');
  }
  yield Buffer.from(held, 'latin1');
}

function latin1Of({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString('latin1');
}

/** Makes lines of converted records. */
export class Unblocker {
  readonly #signs: Signs;
  #lines: string[] = [];
  #record = '';

  constructor(plan: Plan) {
    this.#signs = signsOf(plan);
  }

  add(output: Uint8Array): void {
    this.#record += latin1Of(output);
  }

  endRecord(): void {
    const { space, lf } = this.#signs;
    let end = this.#record.length;
    while (end > 0 && space && this.#record.endsWith(space, end)) end -= space.length;
    this.#lines.push(this.#record.slice(0, end), lf);
    this.#record = '';
  }

  /** The lines since the last call. */
  take(): Buffer {
    return Buffer.from(this.#lines.splice(0).join(''), 'latin1');
  }
}

const MOST_HELD = 1 << 17;

/** Pads each line to a record, as `dd conv=block` does. But that cuts a line which is too long. */
export function* asRecords(chunks: Iterable<Uint8Array>, length: number, plan: Plan): Generator<Buffer, void> {
  const { cr, lf, space } = signsOf(plan);
  let [rest, line] = ['', 1];
  const fitting = (text: string): string => {
    if (text.length <= length) return text;
    const advice = 'Shorten the line, or choose a greater --record-length.';
    throw new Refusal(`line ${line} is longer than a record of ${length} bytes`, {
      status: 'failed',
      line,
      column: length + 1,
      advice,
    });
  };
  const withoutCr = (text: string): string => (text.endsWith(cr) ? text.slice(0, -1) : text);
  for (const chunk of chunks) {
    const lines = (rest + latin1Of(chunk)).split(lf);
    rest = lines.pop() as string;
    let records = '';
    for (const text of lines) {
      records += fitting(withoutCr(text)).padEnd(length, space);
      line++;
      if (records.length < MOST_HELD) continue;
      yield Buffer.from(records, 'latin1');
      records = '';
    }
    yield Buffer.from(records, 'latin1');
    fitting(withoutCr(rest));
  }
  if (rest !== '') yield Buffer.from(fitting(rest).padEnd(length, space), 'latin1');
}
