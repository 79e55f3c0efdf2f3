// Turns rows that all have one shape into a block of records.
import { isUint8Array } from '../base/arguments';
import { allocateZeros } from '../base/bytes';
import { invalidType, printable } from '../base/errors';
import { BlockEncoder, gapsIn, type EncodeFieldsOptions } from '../codec/records/encode';
import { layoutError, placed, recordsPerBlock, type FieldPlace } from '../codec/records/layout';
import { endOf, indicesOf, isNumber, isPlainText, type Field } from './layout';
import { formatOf, writeNumber, type NumberFormat } from './numbers';
import { valueListerOf, type ValueLister } from './row-access';
import type { Settings } from './settings';
import type { Shape } from './shapes';
import { wideWriterOf, type WideWriter } from './wide-text';

/** A number may also be given as a `number` or a `bigint`. */
export type RowToWrite = Readonly<Record<string, string | number | bigint | Uint8Array>>;

export class ShapeWriter {
  readonly fields: readonly Field[];
  readonly length: number;
  /** How many rows have been added to the block. */
  count = 0;
  readonly #perBlock: number;
  readonly #settings: Settings;
  readonly #encoder: BlockEncoder;
  /** By field. Plain text and bytes have neither. */
  readonly #formats: (NumberFormat | undefined)[];
  readonly #wideWriters: (WideWriter | undefined)[];
  readonly #isText: boolean[];
  readonly #valuesOf: ValueLister;
  #block: Uint8Array | undefined;
  #texts: string[] = [];
  #first = 0;

  constructor(shape: Shape, settings: Settings, options: EncodeFieldsOptions) {
    const { fields, length } = shape;
    const textIndices = indicesOf(fields, isPlainText);
    const texts = { length, fields: textIndices.map((at) => fields[at]) };
    const gaps = gapsIn(shape, (at) => printable(fields[at].name));
    this.#encoder = new BlockEncoder(texts, gaps, settings.encoding, options, (record, at) =>
      this.#placeOf(record, textIndices[at]),
    );
    this.#formats = fields.map((field) => (isNumber(field) ? formatOf(field, settings) : undefined));
    this.#wideWriters = fields.map(
      (field, at) => field.wide && wideWriterOf(field, settings, options, (record) => this.#placeOf(record, at)),
    );
    this.#isText = fields.map(isPlainText);
    this.#valuesOf = valueListerOf(fields);
    this.#perBlock = recordsPerBlock(shape);
    this.#settings = settings;
    this.fields = fields;
    this.length = length;
  }

  get isFull(): boolean {
    return this.count === this.#perBlock;
  }

  /** Takes the row's values at once, so the caller may reuse it. Its text is encoded by `finish`. */
  add(row: RowToWrite, record: number): void {
    const block = this.#roomForOneMore();
    const values = this.#valuesOf(row);
    const base = this.count * this.length;
    const textCount = this.#texts.length;
    if (this.count === 0) this.#first = record;
    try {
      for (let at = 0; at < values.length; at++) {
        const value = values[at];
        if (typeof value === 'string' && this.#isText[at]) this.#texts.push(value);
        else this.#write(value, block, base, record, at);
      }
    } catch (error) {
      this.#texts.length = textCount;
      throw error;
    }
    this.count++;
  }

  /** Hands over the block. If a text has a fault, it hands over the records before that, and throws. */
  finish(take: (records: Uint8Array, first: number) => void): void {
    const [block, texts, first] = [this.#block?.subarray(0, this.count * this.length), this.#texts, this.#first];
    [this.#block, this.#texts, this.count] = [undefined, [], 0];
    if (!block?.length) return;
    try {
      this.#encoder.encode(texts, block, first);
    } finally {
      take(block.subarray(0, (this.#encoder.record - first) * this.length), first);
    }
  }

  /** Where shapes alternate, a block has one record, so it starts small. */
  #roomForOneMore(): Uint8Array {
    const block = this.#block;
    if (block && block.length > this.count * this.length) return block;
    this.#block = allocateZeros((block ? this.#perBlock : 1) * this.length);
    if (block) this.#block.set(block);
    return this.#block;
  }

  #write(value: unknown, block: Uint8Array, base: number, record: number, at: number): void {
    const field = this.fields[at];
    const format = this.#formats[at];
    const writeWide = this.#wideWriters[at];
    const start = base + field.offset;
    let fault: string | undefined;
    if (format && value === '' && this.#settings.allowsBlank && field.type !== 'binary') {
      block.fill(this.#settings.space, start, base + endOf(field));
    } else if (format && typeof value === 'string') {
      fault = writeNumber(format, value, block, start);
    } else if (format && (typeof value === 'number' || typeof value === 'bigint')) {
      const isInexact = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
      fault = isInexact
        ? `${value} may have lost digits. Pass it as a string.`
        : writeNumber(format, String(value), block, start);
    } else if (writeWide && typeof value === 'string') {
      writeWide(value, block.subarray(start, base + endOf(field)), record);
    } else if (field.type === 'bytes' && isUint8Array(value)) {
      if (value.length === field.length) block.set(value, start);
      else fault = `The value has ${value.length} bytes, but the field has ${field.length}.`;
    } else {
      const expected = format ? 'a decimal string' : field.type === 'bytes' ? 'a Uint8Array' : 'a string';
      throw placed(invalidType(printable(field.name), expected, value), this.#placeOf(record, at));
    }
    if (fault) throw placed(layoutError(fault), this.#placeOf(record, at));
  }

  #placeOf(record: number, field: number): FieldPlace {
    return { record, field, fieldName: this.fields[field].name };
  }
}
