// Turns chunks of a file into rows: it cuts the records, finds the shape of each, and reads runs of one shape together.
import { NO_BYTES } from '../base/arguments';
import { invalidValue, printable } from '../base/errors';
import type { DecodeFieldsOptions } from '../codec/records/decode';
import { placed } from '../codec/records/layout';
import { Block } from './block';
import { framingError, RecordCutter, type Cutter, type TakeRecord } from './framing';
import { endOf, holdsAnyByte, partsOf, type Field, type Row } from './layout';
import { CR, LineCutter } from './lines';
import type { Settings } from './settings';
import { ShapeReader } from './shape-reader';
import { Shapes, type Chosen, type Variant } from './shapes';

export type Choose = Chosen | ((row: Readonly<Row>, record: number) => Chosen);

export class RowReader {
  readonly #settings: Settings;
  readonly #options: DecodeFieldsOptions;
  readonly #shapes: Shapes<ShapeReader>;
  readonly #cutter: Cutter;
  /** Gives the shape of the record in hand, unless all have `#onlyShape`. */
  readonly #variantOf: () => Variant;
  readonly #onlyShape: ShapeReader | undefined;
  readonly #singleFields = new Map<string, ShapeReader>();
  readonly #single = new Block();
  readonly #block = new Block();
  #blockShape: ShapeReader | undefined;
  #rows: Row[] = [];
  /** The number of the record in hand, and where it is. */
  #record = 0;
  #inHand = { bytes: NO_BYTES as Uint8Array, start: 0, end: 0, offset: 0 };

  constructor(settings: Settings, options: DecodeFieldsOptions, choose: Choose) {
    const { layout, framing } = settings;
    this.#settings = settings;
    this.#options = options;
    this.#shapes = new Shapes(layout, framing === 'fixed', (shape) => new ShapeReader(shape, settings, options));
    const variant = this.#shapes.variantFor(typeof choose === 'function' ? undefined : choose);
    // This also checks the options before any input is read.
    const fullest = this.#shapes.preparedFor(variant, ({ most }) => most);
    if (typeof choose === 'function') {
      const row = this.#lazyRow();
      this.#variantOf = (): Variant => this.#shapes.variantFor(choose(row, this.#record));
    } else {
      this.#variantOf = (): Variant => variant;
      if (variant.tables.length === 0) this.#onlyShape = fullest;
    }
    const parts = typeof choose === 'function' ? partsOf(layout) : [variant];
    if (framing === 'lines' && !this.#onlyShape && parts.some(({ fields }) => fields.some(holdsAnyByte))) {
      const expected = "'fixed', 'rdw' or 'bdw' where records differ in layout and may hold the bytes of a line end";
      throw invalidValue('framing', expected, framing);
    }
    this.#cutter =
      framing === 'lines'
        ? new LineCutter(settings, variant.fields, this.#shapes.length)
        : new RecordCutter(framing, settings.charset.name, this.#shapes.length);
  }

  /** Adds the rows that the chunk completes, or the last ones without a chunk. If it throws, those before are added. */
  read(chunk: Uint8Array | undefined, rows: Row[]): void {
    this.#rows = rows;
    try {
      if (chunk) this.#cutter.push(chunk, this.#take);
      else this.#cutter.end(this.#take);
    } finally {
      // A fault in these records comes before any that the cutter found, and so takes its place.
      this.#readBlock();
    }
  }

  readonly #take: TakeRecord = (bytes, start, end, offset) => {
    if (end === start && this.#skipsEmptyLines()) {
      this.#readBlock();
      this.#record++;
      return;
    }
    let shape = this.#onlyShape;
    if (!shape) {
      this.#inHand = { bytes, start, end, offset };
      shape = this.#shapes.preparedFor(this.#variantOf(), this.#countOf);
    }
    if (end - start !== shape.length) this.#checkLength(shape, bytes.subarray(start, end), offset);
    if (shape !== this.#blockShape || this.#block.offsets.length === shape.perBlock) this.#readBlock();
    this.#blockShape = shape;
    this.#block.add(bytes, start, end, shape.length, this.#settings.space);
    this.#block.offsets.push(offset);
    this.#record++;
  };

  /** Only a record of nothing but text can be an empty line. */
  #skipsEmptyLines(): boolean {
    return this.#settings.framing === 'lines' && (this.#onlyShape?.hasNumbers ?? true);
  }

  #readBlock(): void {
    const [shape, { offsets }] = [this.#blockShape, this.#block];
    if (!shape || offsets.length === 0) return;
    const [block, first] = [this.#block.take(), this.#record - offsets.length];
    try {
      shape.read(block, first, offsets[0], this.#rows);
    } catch (error) {
      if (offsets.length === 1) throw error;
      // One at a time, the records before the fault are delivered, and it gets its true offset.
      for (const [at, offset] of offsets.entries()) {
        shape.read(block.subarray(at * shape.length, (at + 1) * shape.length), first + at, offset, this.#rows);
      }
    }
  }

  #checkLength(shape: ShapeReader, record: Uint8Array, offset: number): void {
    const { layout, space, charset, framing } = this.#settings;
    const place = { encoding: charset.name, record: this.#record, offset };
    const size = `Record ${this.#record}, at byte ${offset}, has ${record.length} bytes`;
    const advice = 'Check the layout and the framing.';
    const { lastRequired } = shape;
    if (lastRequired && record.length < endOf(lastRequired)) {
      const needed = `${printable(lastRequired.name)} ends at byte ${endOf(lastRequired)} of it`;
      const field = { field: shape.fields.indexOf(lastRequired), fieldName: lastRequired.name };
      throw Object.assign(framingError(`${size}, but ${needed}. ${advice}`, 'EINVAL', place), field);
    }
    if (framing === 'lines' && record.subarray(shape.length, -1).includes(CR)) {
      throw framingError(`${size}, with a CR among them. A CR by itself does not end a line.`, 'EILSEQ', place);
    }
    // A layout without a length picks out some fields, and says nothing of the rest.
    if (layout.length !== undefined && record.subarray(shape.length).some((byte) => byte !== space && byte !== 0)) {
      throw framingError(`${size}, but its layout has only ${shape.length}. ${advice}`, 'EILSEQ', place);
    }
  }

  /** Reads one field of the record in hand, at `at` in it. `index` is its number among the fields. */
  #readField(field: Field, at: number, options: DecodeFieldsOptions, index: () => number): Row[string] {
    const key = `${options.invalid === 'throw'} ${field.name}`;
    let reader = this.#singleFields.get(key);
    if (!reader) {
      const shape = { fields: [{ ...field, offset: 0 }], length: Math.max(field.length, 1) };
      this.#singleFields.set(key, (reader = new ShapeReader(shape, this.#settings, options, index())));
    }
    const { bytes, start, end, offset } = this.#inHand;
    if (reader.lastRequired && start + at + field.length > end) {
      const message = `Record ${this.#record} has ${end - start} bytes, and ends before ${printable(field.name)} does.`;
      throw framingError(message, 'EINVAL', { encoding: this.#settings.charset.name, record: this.#record, offset });
    }
    const rows: Row[] = [];
    this.#single.add(bytes, Math.min(start + at, end), end, reader.length, this.#settings.space);
    reader.read(this.#single.take(), this.#record, offset + at, rows);
    return rows[0][field.name];
  }

  /** No policy passes over a bad count, since the place of all that follows depends on it. */
  readonly #countOf = ({ counter, least, most }: Variant['tables'][number], at: number): number => {
    const index = (): number => this.#settings.layout.fields.indexOf(counter);
    const value = this.#readField(counter, at, { ...this.#options, invalid: 'throw' }, index);
    const count = Number(value);
    if (Number.isInteger(count) && count >= least && count <= most) return count;
    const place = { encoding: this.#settings.charset.name, record: this.#record, offset: this.#inHand.offset + at };
    const error = framingError(
      `The count is ${value}, but the table has ${least} to ${most} elements.`,
      'EILSEQ',
      place,
    );
    throw placed(error, { record: this.#record, field: index(), fieldName: counter.name });
  };

  /** What `choose` sees. A field is read when it is asked for, so those of the wrong redefinition do no harm. */
  #lazyRow(): Row {
    const row: Row = {};
    const { layout } = this.#settings;
    for (const part of partsOf(layout)) {
      // What follows a variable table has no offset yet.
      const tables = [...(part.tables ?? []), ...(part.recordLength ? [] : (layout.tables ?? []))];
      const limit = tables.reduce((first, { offset }) => Math.min(first, offset), Infinity);
      for (const [index, field] of part.fields.entries()) {
        const get = (): Row[string] => this.#readField(field, field.offset, this.#options, () => index);
        if (field.offset < limit) Object.defineProperty(row, field.name, { get, enumerable: true });
      }
    }
    return row;
  }
}
