import { toBytes, toOptions, type Bytes } from '../../base/arguments';
import { copyOf } from '../../base/bytes';
import { Figure, Mode, core, reportFigures, takeOutput, type Holder } from '../../backend';
import { askCallback } from '../callbacks';
import { ConversionError } from '../conversion-error';
import { inputWasAtFault, reportedError } from '../failure';
import { paddingOf } from '../fields';
import { readingOf, type DecodeOptions, type InvalidCallback, type Reading } from '../options';
import { decodeWhole } from '../whole';
import { byIndex, layoutOf, LONGEST_RECORD, placed, recordsPerBlock } from './layout';
import type { FieldPlace, PlaceOf, RecordLayout, WithPlace } from './layout';

export interface DecodeFieldsOptions extends Omit<DecodeOptions, 'invalid' | 'stripBOM'> {
  /** What is dropped from the end of a field: a character, or a byte. With the default, NUL, it ends at its first NUL. */
  pad?: string | number | undefined;
  invalid?: Exclude<DecodeOptions['invalid'], InvalidCallback> | WithPlace<InvalidCallback>;
  stripBOM?: boolean | undefined;
}

export interface DecodeRecordsOptions extends RecordLayout, DecodeFieldsOptions {}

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

/** Decodes the text fields of a block of records in one call. */
export class BlockDecoder {
  readonly encoding: string;
  readonly hasCallback: boolean;
  /** After `decode`, field number `n` of the block lies in its text from `bounds[n]` to `bounds[n + 1]`. */
  bounds = new Int32Array(1);
  #boundBytes = new Uint8Array(0);
  readonly #layout: RecordLayout;
  readonly #reading: Reading;
  readonly #plan: string;
  readonly #holder: Holder;
  readonly #placeOf: PlaceOf;
  #firstRecord = 0;
  #position = 0;

  constructor(layout: RecordLayout, encoding: string, options: DecodeFieldsOptions, placeOf: PlaceOf) {
    const { pad = 0, invalid, ...rest } = options;
    const reading = readingOf(encoding, {
      ...rest,
      invalid: typeof invalid === 'function' ? (fault): string => invalid({ ...fault, ...this.#place() }) : invalid,
    });
    this.encoding = reading.charset.name;
    this.hasCallback = reading.ask !== undefined;
    this.#layout = layout;
    this.#reading = reading;
    this.#plan = planOf(layout, paddingWords(pad, encoding, rest, reading));
    this.#holder = [undefined, undefined, (): string => askCallback(reading, undefined, this.#position)];
    this.#placeOf = placeOf;
  }

  /** `block` holds whole records, from number `firstRecord` on, and starts at byte `position` of the input. */
  decode(block: Uint8Array, firstRecord: number, position: number): string {
    this.#firstRecord = firstRecord;
    this.#position = position;
    const count = (block.length / this.#layout.length) * this.#layout.fields.length;
    if (this.bounds.length <= count) {
      this.bounds = new Int32Array(count + 1);
      this.#boundBytes = new Uint8Array(this.bounds.buffer, Int32Array.BYTES_PER_ELEMENT);
    }
    const text = core.decodeFields(block, this.#reading.mode | Mode.Last, this.#holder, this.#plan);
    if (text === undefined) {
      const error = reportedError(this.#reading.charset, undefined, position);
      throw inputWasAtFault() ? placed(error, this.#place()) : error;
    }
    takeOutput(this.#boundBytes, count * Int32Array.BYTES_PER_ELEMENT);
    return text;
  }

  #place(): FieldPlace {
    const [ordinal, width] = [reportFigures[Figure.Field], this.#layout.fields.length];
    return this.#placeOf(this.#firstRecord + Math.floor(ordinal / width), ordinal % width);
  }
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

/** Cuts a block's text at `bounds`, into `count` records from `first` on. */
function cutInto(
  records: string[][],
  first: number,
  count: number,
  width: number,
  text: string,
  bounds: Int32Array,
): void {
  let start = 0;
  let at = 1;
  for (let record = first; record < first + count; record++) {
    const values = new Array<string>(width);
    for (let field = 0; field < width; field++) values[field] = text.slice(start, (start = bounds[at++]));
    records[record] = values;
  }
}

/** Decodes each field of each record, without its padding. Fields may overlap, and need not cover the record. */
export function decodeRecords(bytes: Bytes, encoding: string, options: DecodeRecordsOptions): string[][] {
  const given = toOptions(options);
  const layout = layoutOf(given);
  const { length, fields } = layout;
  const decoder = new BlockDecoder(layout, encoding, given, byIndex);
  // A callback could take the input away.
  const input = decoder.hasCallback ? copyOf(toBytes(bytes, 'bytes')) : toBytes(bytes, 'bytes');
  checkWhole(input.length, length, decoder.encoding);

  const records = new Array<string[]>(input.length / length);
  const perBlock = recordsPerBlock(layout);
  for (let first = 0; first < records.length; first += perBlock) {
    const count = Math.min(perBlock, records.length - first);
    const text = decoder.decode(input.subarray(first * length, (first + count) * length), first, first * length);
    cutInto(records, first, count, fields.length, text, decoder.bounds);
  }
  return records;
}
