import { toOptions } from '../../base/arguments';
import { allocateZeros, fromCharCodes } from '../../base/bytes';
import { invalidType } from '../../base/errors';
import { Mode, core, takeBuffer } from '../../backend';
import { FieldWriter, paddingOf, type FixedOptions } from '../fields';
import type { UnmappableCallback } from '../options';
import { byIndex, layoutError, layoutOf, placed, recordsPerBlock } from './layout';
import type { PlaceOf, RecordLayout, WithPlace } from './layout';

export interface EncodeFieldsOptions extends Omit<FixedOptions, 'unmappable'> {
  unmappable?: Exclude<FixedOptions['unmappable'], UnmappableCallback> | WithPlace<UnmappableCallback>;
}

export interface EncodeRecordsOptions extends RecordLayout, EncodeFieldsOptions {}

/** In place of a count of bytes, as in src-native/calls/records.h. */
const UNWRITTEN = 0xffff;
/** A longer value is encoded alone, and only as far as it fits. */
const LONGEST_VALUE = 4096;

/** The stretches of a record that no field covers. Throws if two fields cover one byte. */
export function gapsIn(
  { length, fields }: RecordLayout,
  nameOf = (at: number): string => `fields[${at}]`,
): [start: number, end: number][] {
  const gaps: [number, number][] = [];
  let [end, previous] = [0, 0];
  for (const [at, field] of [...fields.entries()].sort(([, a], [, b]) => a.offset - b.offset)) {
    if (field.length === 0) continue;
    if (field.offset < end)
      throw layoutError(`${nameOf(previous)} and ${nameOf(at)} overlap, at byte ${field.offset}.`);
    if (field.offset > end) gaps.push([end, field.offset]);
    [end, previous] = [field.offset + field.length, at];
  }
  return end < length ? [...gaps, [end, length]] : gaps;
}

/** The values of the records from `first` to `end`, in one list. */
function valuesOf(records: readonly unknown[], first: number, end: number, width: number): string[] {
  const all: string[] = [];
  for (let record = first; record < end; record++) {
    const values = records[record];
    if (!Array.isArray(values)) throw invalidType(`records[${record}]`, 'an array', values);
    if (values.length !== width) {
      throw layoutError(`records[${record}] has ${values.length} values, but the layout has ${width} fields.`);
    }
    for (let field = 0; field < width; field++) {
      const value: unknown = values[field];
      if (typeof value !== 'string') throw invalidType(`records[${record}][${field}]`, 'a string', value);
      all.push(value);
    }
  }
  return all;
}

/** The bytes of each value after their count, which is `UNWRITTEN` if it has a fault. A long value counts as empty. */
function encodeTogether(values: string[], mode: number): Uint8Array {
  const lengths = new Uint16Array(values.length);
  let text = '';
  for (let at = 0; at < values.length; at++) {
    if (values[at].length > LONGEST_VALUE) continue;
    lengths[at] = values[at].length;
    text += values[at];
  }
  return takeBuffer(core.encodeFields(text, mode | Mode.Last, fromCharCodes(lengths)));
}

/** Encodes the text fields of a block of records in one call, and pads them. */
export class BlockEncoder {
  /** The record that is being written. After an error, those before it are complete. */
  record = 0;
  #field = 0;
  /** What a callback throws is the caller's own, and passes through unchanged. */
  #isAsking = false;
  readonly #layout: RecordLayout;
  readonly #gaps: readonly [number, number][];
  readonly #writer: FieldWriter;
  /** The padding, if it is one byte. */
  readonly #padByte: number | undefined;
  readonly #placeOf: PlaceOf;

  /** `gaps` are the stretches of each record that are filled with the padding. */
  constructor(
    layout: RecordLayout,
    gaps: readonly [number, number][],
    encoding: string,
    { unmappable, ...rest }: EncodeFieldsOptions,
    placeOf: PlaceOf,
  ) {
    const asking =
      (callback: WithPlace<UnmappableCallback>): UnmappableCallback =>
      (fault) => {
        this.#isAsking = true;
        const answer = callback({ ...fault, ...placeOf(this.record, this.#field) });
        this.#isAsking = false;
        return answer;
      };
    this.#layout = layout;
    this.#gaps = gaps;
    this.#placeOf = placeOf;
    this.#writer = new FieldWriter(encoding, {
      ...rest,
      unmappable: typeof unmappable === 'function' ? asking(unmappable) : unmappable,
    });
    const padding = paddingOf(rest.pad ?? 0, encoding, rest);
    this.#padByte = padding.length === 1 ? padding[0] : undefined;
  }

  /** Fills `output`, whose text fields hold zeros, with the records from number `firstRecord` on. */
  encode(values: string[], output: Uint8Array, firstRecord: number): void {
    const { length, fields } = this.#layout;
    const writer = this.#writer;
    const padByte = this.#padByte;
    this.record = firstRecord;
    const encoded = encodeTogether(values, writer.writing.mode);
    for (let base = 0, next = 0, from = 0; base < output.length; base += length, this.record++) {
      for (const [start, end] of this.#gaps) writer.pad(output, base + start, base + end);
      for (let field = 0; field < fields.length; field++) {
        const value = values[next++];
        const start = base + fields[field].offset;
        const end = start + fields[field].length;
        const size = encoded[from++] | (encoded[from++] << 8);
        if (size === UNWRITTEN || size > end - start || value.length > LONGEST_VALUE) {
          this.#writeAlone(value, output.subarray(start, end), field);
        } else {
          for (let at = 0; at < size; at++) output[start + at] = encoded[from + at];
          if (padByte === undefined) writer.pad(output, start + size, end);
          else for (let at = start + size; at < end; at++) output[at] = padByte;
        }
        if (size !== UNWRITTEN) from += size;
      }
    }
  }

  /** This way cuts a value, asks the callback and says what is wrong. */
  #writeAlone(value: string, destination: Uint8Array, field: number): void {
    this.#field = field;
    try {
      this.#writer.write(value, destination);
    } catch (error) {
      throw this.#isAsking ? error : placed(error as Error, this.#placeOf(this.record, field));
    }
  }
}

/** Encodes each value as `encodeFixed` does. What no field covers is filled with the padding. */
export function encodeRecords(
  records: readonly (readonly string[])[],
  encoding: string,
  options: EncodeRecordsOptions,
): Buffer {
  if (!Array.isArray(records)) throw invalidType('records', 'an array', records);
  const given = toOptions(options);
  const layout = layoutOf(given);
  const { length, fields } = layout;
  const encoder = new BlockEncoder(layout, gapsIn(layout), encoding, given, byIndex);
  const count = records.length;
  const output = allocateZeros(count * length);
  const perBlock = recordsPerBlock(layout);
  for (let first = 0; first < count; first += perBlock) {
    const end = Math.min(count, first + perBlock);
    encoder.encode(valuesOf(records, first, end, fields.length), output.subarray(first * length, end * length), first);
  }
  return output;
}
