// Fixed-width records, as mainframes, dBase and banks write them. Each field is converted on its own.
import { invalidType, invalidValue, printable, withCode } from '../../base/errors';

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
  /** Only in `ucodec/records`, whose fields have names. */
  fieldName?: string;
}

/** Gives the place that errors and callbacks are told of, for a record and an index into the layout's fields. */
export type PlaceOf = (record: number, field: number) => FieldPlace;

export const byIndex: PlaceOf = (record, field) => ({ record, field });

export type WithPlace<Callback extends (fault: never) => string> = (
  fault: Parameters<Callback>[0] & FieldPlace,
) => string;

export const LONGEST_RECORD = 2 ** 30 - 1;
/** About how many bytes one call converts. A decoded field is a slice of its block's text, and keeps that alive. */
const BLOCK = 16 << 10;

export function toSize(value: unknown, name: string, least: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LONGEST_RECORD) return value;
  throw invalidValue(name, `a whole number from ${least} to ${LONGEST_RECORD}`, value);
}

export function layoutError(message: string): RangeError {
  return withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

/** A copy, which a callback cannot change. */
export function layoutOf({ length: given, fields }: Partial<RecordLayout>): RecordLayout {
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

export function placed<E extends Error>(error: E, place: FieldPlace): E {
  const field = place.fieldName === undefined ? place.field : printable(place.fieldName);
  error.message = `In field ${field} of record ${place.record}: ${error.message}`;
  return Object.assign(error, place);
}

export function recordsPerBlock({ length, fields }: RecordLayout): number {
  const weight = fields.reduce((sum, field) => sum + field.length + 1, 0);
  return Math.ceil(BLOCK / Math.max(length, weight));
}
