// `writeRecords`.
import { toOptions } from '../base/arguments';
import { invalidType, printable } from '../base/errors';
import type { EncodeFieldsOptions } from '../codec/records/encode';
import { layoutError, placed } from '../codec/records/layout';
import { encodeWhole } from '../codec/whole';
import { RecordFramer } from './framing';
import { endOf, holdsAnyByte, partsOf, toChoice, type Layout, type Redefinition } from './layout';
import { CR, lineEndsOf } from './lines';
import { settingsOf, type RecordsOptions, type Settings } from './settings';
import { ShapeWriter, type RowToWrite } from './shape-writer';
import { Shapes, type Variant } from './shapes';

export interface WriteRecordsOptions extends RecordsOptions, Pick<EncodeFieldsOptions, 'overflow'> {
  /** What to do with a character that the charset lacks. The default is `'throw'`. */
  unmappable?: EncodeFieldsOptions['unmappable'];
  /** Signed zoned digits outside EBCDIC: `{A-I` and `}J-R`, the default, or plain digits and `p-y` as GnuCOBOL has. */
  overpunch?: 'ibm' | 'ascii' | undefined;
  /** For `'lines'`. The default is `'lf'`. */
  eol?: 'lf' | 'crlf' | undefined;
  /** For `'bdw'`: the most bytes of a block, with its descriptor word. The default is 32760. */
  blockSize?: number | undefined;
}

/** About how many bytes each chunk of the output has. */
const CHUNK = 16 << 10;

class RowWriter {
  /** The bytes that have been framed since `take`. */
  size = 0;
  readonly #settings: Settings;
  readonly #shapes: Shapes<ShapeWriter>;
  readonly #framer: RecordFramer;
  readonly #lineEnd: Uint8Array | undefined;
  readonly #onlyShape: ShapeWriter | undefined;
  /** By the name of each field: the name of its redefinition, if it is in one. */
  readonly #redefinitionOf = new Map<string, string | undefined>();
  #shape: ShapeWriter | undefined;
  #record = 0;

  constructor(layout: Layout, options: Partial<WriteRecordsOptions>) {
    const { dialect, swapLfNl, fatal, overflow, unmappable = 'throw' } = options;
    const settings = settingsOf(layout, options);
    const { framing, encoding } = settings;
    const writing = { dialect, swapLfNl, addBOM: false, fatal, overflow, unmappable, pad: ' ' };
    const lineEnd = toChoice(options.eol, 'eol', ['lf', 'crlf']) === 'crlf' ? '\r\n' : '\n';
    this.#settings = settings;
    this.#shapes = new Shapes(
      settings.layout,
      framing === 'fixed',
      (shape) => new ShapeWriter(shape, settings, writing),
    );
    this.#framer = new RecordFramer(framing === 'lines' ? 'fixed' : framing, options.blockSize);
    this.#lineEnd = framing === 'lines' ? encodeWhole(lineEnd, encoding, { dialect, swapLfNl }) : undefined;
    const [parts, variant] = [partsOf(settings.layout), this.#shapes.variantFor(undefined)];
    // This also checks the options before any row is read.
    const fullest = this.#shapes.preparedFor(variant, ({ most }) => most);
    if (parts.length === 1 && variant.tables.length === 0) this.#onlyShape = fullest;
    for (const part of parts) {
      for (const { name } of part.fields) this.#redefinitionOf.set(name, (part as Partial<Redefinition>).name);
    }
  }

  add(row: RowToWrite): void {
    if (typeof row !== 'object' || row === null) throw invalidType(`rows[${this.#record}]`, 'an object', row);
    const shape = this.#onlyShape ?? this.#shapeOf(row);
    if (shape !== this.#shape) this.finishBlock();
    this.#shape = shape;
    shape.add(row, this.#record++);
    if (shape.isFull) this.finishBlock();
  }

  finishBlock(): void {
    const shape = this.#shape;
    shape?.finish((records, first) => {
      this.size += records.length;
      if (this.#settings.framing === 'fixed') return this.#framer.add(records);
      for (let at = 0; at < records.length; at += shape.length) {
        const record = records.subarray(at, at + shape.length);
        if (this.#lineEnd) this.#checkLine(shape, record, first + at / shape.length);
        this.#framer.add(record);
        if (this.#lineEnd) this.#framer.add(this.#lineEnd);
      }
    });
  }

  take(isLast: boolean): Buffer {
    this.size = 0;
    return this.#framer.take(isLast);
  }

  /** The names in a row show which redefinitions it has. */
  #shapeOf(row: RowToWrite): ShapeWriter {
    const record = this.#record;
    const names = Object.keys(row).filter((name) => this.#redefinitionOf.has(name) && row[name] !== undefined);
    const chosen = new Set(names.flatMap((name) => this.#redefinitionOf.get(name) ?? []));
    let variant: Variant;
    try {
      variant = this.#shapes.variantFor([...chosen]);
    } catch (error) {
      throw Object.assign(layoutError(`In record ${record}: ${(error as Error).message}`), { record });
    }
    const shape = this.#shapes.preparedFor(variant, ({ counter, least, most }) => {
      const count = Number(row[counter.name]);
      if (Number.isInteger(count) && count >= least && count <= most) return count;
      const message = `The count is ${printable(String(row[counter.name]))}, but the table has ${least} to ${most} elements.`;
      throw placed(layoutError(message), { record, field: variant.fields.indexOf(counter), fieldName: counter.name });
    });
    // A missing field is found when it is written, so only one too many needs looking for.
    if (names.length <= shape.fields.length) return shape;
    const kept = new Set(shape.fields.map(({ name }) => name));
    const extra = printable(names.find((name) => !kept.has(name)) as string);
    const message = `Record ${record} has no place for ${extra}: it is redefined, or lies past the count of its table.`;
    throw Object.assign(layoutError(message), { record });
  }

  /** A line end in a text would split its record when it is read, and a CR at the end would be dropped. */
  #checkLine({ fields }: ShapeWriter, bytes: Uint8Array, record: number): void {
    const [lineFeed, newLine] = lineEndsOf(this.#settings);
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] !== lineFeed && bytes[at] !== newLine && (bytes[at] !== CR || at < bytes.length - 1)) continue;
      const field = fields.findIndex((one) => one.offset <= at && at < endOf(one));
      if (holdsAnyByte(fields[field])) continue;
      const error = layoutError("The text has a line end, which the framing 'lines' cannot hold.");
      throw placed(error, { record, field, fieldName: fields[field].name });
    }
  }
}

async function* chunksOf(
  rows: Iterable<RowToWrite> | AsyncIterable<RowToWrite>,
  writer: RowWriter,
): AsyncGenerator<Buffer, void> {
  let failure: { error: unknown } | undefined;
  try {
    try {
      // Awaiting each row of an array would take longer than writing it.
      if (Symbol.asyncIterator in rows) {
        for await (const row of rows) {
          writer.add(row);
          if (writer.size >= CHUNK) yield* nonEmpty(writer.take(false));
        }
      } else {
        for (const row of rows) {
          writer.add(row);
          if (writer.size >= CHUNK) yield* nonEmpty(writer.take(false));
        }
      }
    } finally {
      writer.finishBlock();
    }
  } catch (error) {
    failure = { error };
  }
  // The records before a fault are delivered first.
  yield* nonEmpty(writer.take(true));
  if (failure) throw failure.error;
}

const nonEmpty = (chunk: Buffer): Buffer[] => (chunk.length > 0 ? [chunk] : []);

/** Writes each row as a record, in constant memory. A wrong layout or option throws at once. */
export function writeRecords(
  rows: Iterable<RowToWrite> | AsyncIterable<RowToWrite>,
  layout: Layout,
  options: WriteRecordsOptions,
): AsyncIterableIterator<Buffer> {
  const isIterable =
    typeof rows === 'object' && rows !== null && (Symbol.asyncIterator in rows || Symbol.iterator in rows);
  if (!isIterable) throw invalidType('rows', 'an array or a stream of objects', rows);
  return chunksOf(rows, new RowWriter(layout, toOptions(options)));
}
