// Fixed-width records, as mainframes, dBase and banks write them. Each field is converted on its own.
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { allocateZeros, copyOf } from '../base/bytes';
import { invalidType, invalidValue, withCode } from '../base/errors';
import { Figure, Mode, core, reportFigures, takeOutput, type Holder } from '../backend';
import { askCallback } from './callbacks';
import { ConversionError } from './conversion-error';
import { inputWasAtFault, reportedError } from './failure';
import { FieldWriter, paddingOf, type FixedOptions } from './fields';
import { readingOf, type DecodeOptions, type InvalidCallback, type Reading, type UnmappableCallback } from './options';
import { decodeWhole } from './whole';

/** In bytes, from the start of the record. */
export interface RecordField {
  readonly offset: number;
  readonly length: number;
}

export interface RecordLayout {
  /** Of a record, in bytes. */
  length: number;
  fields: readonly RecordField[];
}

/** Both count from 0. */
export interface FieldPlace {
  record: number;
  field: number;
}

type WithPlace<Callback extends (fault: never) => string> = (fault: Parameters<Callback>[0] & FieldPlace) => string;

export interface DecodeRecordsOptions extends RecordLayout, Omit<DecodeOptions, 'invalid' | 'stripBOM'> {
  /** What is dropped from the end of a field: a character, or a byte. With the default, NUL, it ends at its first NUL. */
  pad?: string | number | undefined;
  invalid?: Exclude<DecodeOptions['invalid'], InvalidCallback> | WithPlace<InvalidCallback>;
  stripBOM?: boolean | undefined;
}

export interface EncodeRecordsOptions extends RecordLayout, Omit<FixedOptions, 'unmappable'> {
  unmappable?: Exclude<FixedOptions['unmappable'], UnmappableCallback> | WithPlace<UnmappableCallback>;
}

const LONGEST_RECORD = 2 ** 30 - 1;
/** Fields are slices of a block's text, so one that is kept holds that much memory. */
const BLOCK = 16 << 10;

function toSize(value: unknown, name: string, least: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LONGEST_RECORD) return value;
  throw invalidValue(name, `a whole number from ${least} to ${LONGEST_RECORD}`, value);
}

function layoutError(message: string): RangeError {
  return withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

/** A copy, which a callback cannot change. */
function layoutOf({ length: given, fields }: Partial<RecordLayout>): RecordLayout {
  const length = toSize(given, 'length', 1);
  if (!Array.isArray(fields)) throw invalidType('options.fields', 'an array', fields);
  const toField = (field: Partial<RecordField> | undefined, at: number): RecordField => {
    const offset = toSize(field?.offset, `fields[${at}].offset`, 0);
    const end = offset + toSize(field?.length, `fields[${at}].length`, 0);
    if (end > length) throw layoutError(`fields[${at}] ends at byte ${end}, but a record has only ${length} bytes.`);
    return { offset, length: end - offset };
  };
  return { length, fields: Array.from(fields, toField) };
}

function placed<E extends Error>(error: E, place: FieldPlace): E {
  error.message = `In field ${place.field} of record ${place.record}: ${error.message}`;
  return Object.assign(error, place);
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
  const weight = fields.reduce((sum, field) => sum + field.length + 1, 0);
  const perBlock = Math.min(records.length, Math.ceil(BLOCK / Math.max(length, weight)));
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

/** The stretches of a record that no field covers. Throws if two fields cover one byte. */
function gapsIn({ length, fields }: RecordLayout): [start: number, end: number][] {
  const gaps: [number, number][] = [];
  let [end, previous] = [0, 0];
  for (const [at, field] of [...fields.entries()].sort(([, a], [, b]) => a.offset - b.offset)) {
    if (field.length === 0) continue;
    if (field.offset < end)
      throw layoutError(`fields[${previous}] and fields[${at}] overlap, at byte ${field.offset}.`);
    if (field.offset > end) gaps.push([end, field.offset]);
    [end, previous] = [field.offset + field.length, at];
  }
  return end < length ? [...gaps, [end, length]] : gaps;
}

/** Encodes each value as `encodeFixed` does. What no field covers is filled with the padding. */
export function encodeRecords(
  records: readonly (readonly string[])[],
  encoding: string,
  options: EncodeRecordsOptions,
): Buffer {
  if (!Array.isArray(records)) throw invalidType('records', 'an array', records);
  const { unmappable, ...rest } = toOptions(options);
  const layout = layoutOf(rest);
  const { length, fields } = layout;
  const gaps = gapsIn(layout);
  let [record, field] = [0, 0];
  // What a callback throws is the caller's own, and passes through unchanged.
  let isAsking = false;
  const asking =
    (callback: WithPlace<UnmappableCallback>): UnmappableCallback =>
    (fault) => {
      isAsking = true;
      const answer = callback({ ...fault, record, field });
      isAsking = false;
      return answer;
    };
  const writer = new FieldWriter(encoding, {
    ...rest,
    unmappable: typeof unmappable === 'function' ? asking(unmappable) : unmappable,
  });
  const count = records.length;
  const output = allocateZeros(count * length);
  const memory = output.buffer;
  for (; record < count; record++) {
    const values: unknown = records[record];
    if (!Array.isArray(values)) throw invalidType(`records[${record}]`, 'an array', values);
    if (values.length !== fields.length) {
      throw layoutError(`records[${record}] has ${values.length} values, but the layout has ${fields.length} fields.`);
    }
    const start = record * length;
    for (const [from, to] of gaps) writer.pad(output, start + from, start + to);
    for (field = 0; field < fields.length; field++) {
      const value: unknown = values[field];
      if (typeof value !== 'string') throw invalidType(`records[${record}][${field}]`, 'a string', value);
      try {
        writer.write(value, new Uint8Array(memory, start + fields[field].offset, fields[field].length));
      } catch (error) {
        throw isAsking ? error : placed(error as Error, { record, field });
      }
    }
  }
  return output;
}
