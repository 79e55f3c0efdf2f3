// Text of two bytes a character, which COBOL declares with PIC N and PIC G. Each field is converted by itself.
import { allocateZeros, concat } from '../base/bytes';
import { printable } from '../base/errors';
import { BlockDecoder, type DecodeFieldsOptions } from '../codec/records/decode';
import { BlockEncoder, type EncodeFieldsOptions } from '../codec/records/encode';
import { layoutError, placed, type PlaceOf, type RecordLayout } from '../codec/records/layout';
import { encodeWhole } from '../codec/whole';
import type { Field } from './layout';
import type { Settings } from './settings';

const [SHIFT_OUT, SHIFT_IN] = [0x0e, 0x0f];
const IDEOGRAPHIC_SPACE = '\u3000';

/** The field as its charset wants it. In EBCDIC that is between two shifts, which the record leaves out. */
interface WideForm {
  layout: RecordLayout;
  encoding: string;
  options: { pad: string; dialect?: undefined };
  hasShifts: boolean;
}

function formOf(field: Field, settings: Settings, options: Pick<DecodeFieldsOptions, 'dialect'>): WideForm {
  const layoutOf = (length: number): RecordLayout => ({ length, fields: [{ offset: 0, length }] });
  if (field.wide === 'utf-16') {
    const own = { pad: ' ', dialect: undefined };
    return { layout: layoutOf(field.length), encoding: 'utf-16be', options: own, hasShifts: false };
  }
  const space = encodeWhole(IDEOGRAPHIC_SPACE, settings.encoding, { dialect: options.dialect, unmappable: 'skip' });
  const hasShifts = space.length === 4 && space[0] === SHIFT_OUT;
  if (!hasShifts && space.length !== 2) {
    throw layoutError(`${printable(field.name)} is double-byte text, which ${settings.charset.name} does not have.`);
  }
  const layout = layoutOf(field.length + (hasShifts ? 2 : 0));
  return { layout, encoding: settings.encoding, options: { pad: IDEOGRAPHIC_SPACE }, hasShifts };
}

/** `position` is where the field's bytes start in the input. */
export type WideReader = (bytes: Uint8Array, record: number, position: number) => string;
export type WideWriter = (value: string, destination: Uint8Array, record: number) => void;

export function wideReaderOf(
  field: Field,
  settings: Settings,
  options: DecodeFieldsOptions,
  placeOf: PlaceOf,
): WideReader {
  const form = formOf(field, settings, options);
  const decoder = new BlockDecoder(form.layout, form.encoding, { ...options, ...form.options }, placeOf);
  return (bytes, record, position) => {
    const text = form.hasShifts
      ? decoder.decode(concat([Uint8Array.of(SHIFT_OUT), bytes, Uint8Array.of(SHIFT_IN)]), record, position - 1)
      : decoder.decode(bytes, record, position);
    // Programs pad with either kind of space.
    let end = text.length;
    while (text[end - 1] === ' ' || text[end - 1] === IDEOGRAPHIC_SPACE) end--;
    return text.slice(0, end);
  };
}

export function wideWriterOf(
  field: Field,
  settings: Settings,
  options: EncodeFieldsOptions,
  placeOf: PlaceOf,
): WideWriter {
  const form = formOf(field, settings, options);
  const pad = form.hasShifts ? settings.space : form.options.pad;
  const encoder = new BlockEncoder(form.layout, [], form.encoding, { ...options, ...form.options, pad }, placeOf);
  return (value, destination, record) => {
    const bytes = allocateZeros(form.layout.length);
    encoder.encode([value], bytes, record);
    if (!form.hasShifts) return destination.set(bytes);
    // EBCDIC's double-byte space is two single ones.
    const end = value === '' ? 0 : bytes.indexOf(SHIFT_IN);
    const isAllWide = value === '' || (bytes[0] === SHIFT_OUT && bytes.subarray(end + 1).every((byte) => byte === pad));
    if (!isAllWide) throw placed(layoutError('The field holds only double-byte characters.'), placeOf(record, 0));
    destination.fill(settings.space).set(bytes.subarray(1, end));
  };
}
