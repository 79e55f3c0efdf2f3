import { toBytes, toOptions, type Bytes } from '../../base/arguments';
import { copyOf } from '../../base/bytes';
import { Figure, Mode, core, reportFigures, takeOutput, type Holder } from '../../backend';
import { askCallback } from '../callbacks';
import { ConversionError } from '../conversion-error';
import { inputWasAtFault, reportedError } from '../failure';
import { paddingOf } from '../fields';
import { readingOf, type DecodeOptions, type InvalidCallback, type Reading } from '../options';
import { decodeWhole } from '../whole';
import { layoutOf, LONGEST_RECORD, placed, recordsPerBlock } from './layout';
import type { FieldPlace, RecordLayout, WithPlace } from './layout';

export interface DecodeRecordsOptions extends RecordLayout, Omit<DecodeOptions, 'invalid' | 'stripBOM'> {
  /** What is dropped from the end of a field: a character, or a byte. With the default, NUL, it ends at its first NUL. */
  pad?: string | number | undefined;
  invalid?: Exclude<DecodeOptions['invalid'], InvalidCallback> | WithPlace<InvalidCallback>;
  stripBOM?: boolean | undefined;
}

/** The members of `Padding` in src-native/calls/records.h. */
function paddingWords(pad: unknown, encoding: string, options: DecodeOptions, { charset }: Reading): number[] {
  const { dialect, swapLfNl, defaultEncoding } = options;
  const { unitSize } = charset;
  const bytes = paddingOf(pad, encoding, { dialect, swapLfNl, defaultEncoding });
  // A byte that is a character may also end a longer one, as 0x40 does in Shift_JIS.
  const isOneByte = typeof pad === 'number' && pad !== 0 && unitSize === 1;
  const character = isOneByte ? decodeWhole(bytes, encoding, { dialect, swapLfNl, invalid: 'skip' }) : pad;
  const codePoint = typeof character === 'string' ? character.codePointAt(0) : undefined;
  const endsAtNul = Number(pad === 0 || pad === '\0');
  // Room that is too small for a whole padding character is NUL.
  if (codePoint !== undefined) return [unitSize, endsAtNul, 0, bytes.length - 1, 1, codePoint];
  return [unitSize, endsAtNul, bytes[0], LONGEST_RECORD, 0, 0];
}

/** What `RecordPlan` in src-native/calls/records.h reads. */
function planOf({ length, fields }: RecordLayout, padding: number[]): string {
  const word = (value: number): string => String.fromCharCode(value >> 15, value & 0x7fff);
  let plan = word(length);
  for (const value of padding) plan += word(value);
  for (const field of fields) plan += word(field.offset) + word(field.length);
  return plan;
}

function checkWhole(size: number, length: number, encoding: string): void {
  const rest = size % length;
  if (rest === 0) return;
  const [record, offset] = [(size - rest) / length, size - rest];
  const message =
    `The input ends inside record ${record}, after ${rest} of its ${length} bytes. ` +
    'It may have been cut short, or the length may leave out a line end.';
  throw Object.assign(new ConversionError(message, { code: 'EINVAL', encoding, offset }), { record });
}

/** Cuts a block's text at `ends`, into `count` records from `first` on. */
function cutInto(
  records: string[][],
  first: number,
  count: number,
  width: number,
  text: string,
  ends: Int32Array,
): void {
  let start = 0;
  let at = 0;
  for (let record = first; record < first + count; record++) {
    const values = new Array<string>(width);
    for (let field = 0; field < width; field++) values[field] = text.slice(start, (start = ends[at++]));
    records[record] = values;
  }
}

/** Decodes each field of each record, without its padding. Fields may overlap, and need not cover the record. */
export function decodeRecords(bytes: Bytes, encoding: string, options: DecodeRecordsOptions): string[][] {
  const { pad = 0, invalid, ...rest } = toOptions(options);
  const layout = layoutOf(rest);
  const { length, fields } = layout;
  let first = 0;
  const place = (): FieldPlace => {
    const ordinal = reportFigures[Figure.Field];
    return { record: first + Math.floor(ordinal / fields.length), field: ordinal % fields.length };
  };
  const reading = readingOf(encoding, {
    ...rest,
    invalid: typeof invalid === 'function' ? (fault): string => invalid({ ...fault, ...place() }) : invalid,
  });
  const plan = planOf(layout, paddingWords(pad, encoding, rest, reading));
  const holder: Holder = [undefined, undefined, (): string => askCallback(reading, undefined, first * length)];
  // A callback could take the input away.
  const input = reading.ask ? copyOf(toBytes(bytes, 'bytes')) : toBytes(bytes, 'bytes');
  checkWhole(input.length, length, reading.charset.name);

  const records = new Array<string[]>(input.length / length);
  const perBlock = Math.min(records.length, recordsPerBlock(layout));
  const ends = new Int32Array(perBlock * fields.length);
  const endBytes = new Uint8Array(ends.buffer);
  for (; first < records.length; first += perBlock) {
    const count = Math.min(perBlock, records.length - first);
    const block = input.subarray(first * length, (first + count) * length);
    const text = core.decodeFields(block, reading.mode | Mode.Last, holder, plan);
    if (text === undefined) {
      const error = reportedError(reading.charset, undefined, first * length);
      throw inputWasAtFault() ? placed(error, place()) : error;
    }
    takeOutput(endBytes, count * fields.length * ends.BYTES_PER_ELEMENT);
    cutInto(records, first, count, fields.length, text, ends);
  }
  return records;
}
