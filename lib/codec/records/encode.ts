import { toOptions } from '../../base/arguments';
import { allocateZeros, fromCharCodes } from '../../base/bytes';
import { invalidType } from '../../base/errors';
import { Mode, core, takeBuffer } from '../../backend';
import { FieldWriter, type FixedOptions } from '../fields';
import type { UnmappableCallback } from '../options';
import { layoutError, layoutOf, placed, recordsPerBlock, type RecordLayout, type WithPlace } from './layout';

export interface EncodeRecordsOptions extends RecordLayout, Omit<FixedOptions, 'unmappable'> {
  unmappable?: Exclude<FixedOptions['unmappable'], UnmappableCallback> | WithPlace<UnmappableCallback>;
}

/** In place of a count of bytes, as in src-native/calls/records.h. */
const UNWRITTEN = 0xffff;
/** A longer value is encoded alone, and only as far as it fits. */
const LONGEST_VALUE = 4096;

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
  // This way cuts a value, asks the callback and says what is wrong.
  const writeAlone = (value: string, start: number, end: number): void => {
    try {
      writer.write(value, output.subarray(start, end));
    } catch (error) {
      throw isAsking ? error : placed(error as Error, { record, field });
    }
  };
  const perBlock = recordsPerBlock(layout);
  while (record < count) {
    const blockEnd = Math.min(count, record + perBlock);
    const values = valuesOf(records, record, blockEnd, fields.length);
    const encoded = encodeTogether(values, writer.writing.mode);
    for (let next = 0, from = 0; record < blockEnd; record++) {
      for (const [start, end] of gaps) writer.pad(output, record * length + start, record * length + end);
      for (field = 0; field < fields.length; field++) {
        const value = values[next++];
        const start = record * length + fields[field].offset;
        const end = start + fields[field].length;
        const size = encoded[from++] | (encoded[from++] << 8);
        if (size === UNWRITTEN || size > end - start || value.length > LONGEST_VALUE) writeAlone(value, start, end);
        else {
          for (let at = 0; at < size; at++) output[start + at] = encoded[from + at];
          writer.pad(output, start + size, end);
        }
        if (size !== UNWRITTEN) from += size;
      }
    }
  }
  return output;
}
