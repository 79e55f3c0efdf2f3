// Turns a block of records that all have one shape into rows.
import { copyOf } from '../base/bytes';
import { invalidValue } from '../base/errors';
import { ConversionError } from '../codec/conversion-error';
import { spellBytes } from '../codec/failure';
import { BlockDecoder, type DecodeFieldsOptions } from '../codec/records/decode';
import { placed, recordsPerBlock, type FieldPlace } from '../codec/records/layout';
import { endOf, indicesOf, isNumber, isPlainText, type Field, type Row } from './layout';
import { formatOf, NumberSpeller, type NumberFault, type NumberFormat } from './numbers';
import { rowBuilderOf, type RowBuilder } from './row-access';
import type { Settings } from './settings';
import type { Shape } from './shapes';
import { wideReaderOf, type WideReader } from './wide-text';

export class ShapeReader {
  readonly length: number;
  /** The most records that a block should have. */
  readonly perBlock: number;
  /** The field that a variable record has to reach the end of. Text after it may be cut short, and is padded. */
  readonly lastRequired: Field | undefined;
  readonly fields: readonly Field[];
  readonly hasNumbers: boolean;
  readonly #settings: Settings;
  readonly #invalid: DecodeFieldsOptions['invalid'];
  readonly #placeOf: (record: number, field: number) => FieldPlace;
  readonly #decoder: BlockDecoder;
  readonly #textCount: number;
  readonly #numberIndices: number[];
  readonly #formats: NumberFormat[];
  readonly #speller = new NumberSpeller();
  readonly #roomForNumbers: number;
  #numberBounds = new Int32Array(1);
  readonly #others: { field: Field; read: WideReader | typeof copyOf }[];
  readonly #build: RowBuilder;

  /** `firstIndex` is the number that errors give to the first field. */
  constructor({ fields, length }: Shape, settings: Settings, options: DecodeFieldsOptions, firstIndex = 0) {
    const placeOf = (record: number, at: number): FieldPlace => {
      return { record, field: firstIndex + at, fieldName: fields[at].name };
    };
    const textIndices = indicesOf(fields, isPlainText);
    const texts = { length, fields: textIndices.map((at) => fields[at]) };
    this.#decoder = new BlockDecoder(texts, settings.encoding, options, (record, at) =>
      placeOf(record, textIndices[at]),
    );
    this.#textCount = textIndices.length;
    this.#numberIndices = indicesOf(fields, isNumber);
    this.#formats = this.#numberIndices.map((at) => formatOf(fields[at], settings));
    this.#roomForNumbers = this.#formats.reduce((room, format) => room + NumberSpeller.roomFor(format), 0);
    this.#others = indicesOf(fields, (field) => !isPlainText(field) && !isNumber(field)).map((at) => {
      const field = fields[at];
      return {
        field,
        read: field.wide ? wideReaderOf(field, settings, options, (record) => placeOf(record, at)) : copyOf,
      };
    });
    this.#build = rowBuilderOf(fields);
    this.#settings = settings;
    this.#invalid = options.invalid;
    this.#placeOf = placeOf;
    this.fields = fields;
    this.length = length;
    this.hasNumbers = this.#formats.length > 0;
    // A callback is told each fault's offset, which only the first record of a block has exactly.
    this.perBlock = this.#decoder.hasCallback ? 1 : recordsPerBlock({ length, fields });
    const mayBeCut = (field: Field): boolean =>
      isPlainText(field) || (field.type === 'zoned' && settings.framing === 'lines');
    for (const field of fields) {
      if (!mayBeCut(field) && (!this.lastRequired || endOf(field) > endOf(this.lastRequired)))
        this.lastRequired = field;
    }
  }

  /** Adds a row for each record, or none if it throws. The first has the number `first`, and starts at `position`. */
  read(block: Uint8Array, first: number, position: number, rows: Row[]): void {
    const count = block.length / this.length;
    const text = this.#textCount > 0 ? this.#decoder.decode(block, first, position) : '';
    const patches = this.#spellNumbers(block, first, position);
    for (let record = 0; record < count && this.#others.length > 0; record++) {
      for (const { field, read } of this.#others) {
        const at = record * this.length + field.offset;
        patches.push([record, field.name, read(block.subarray(at, at + field.length), first + record, position + at)]);
      }
    }
    const [numbers, numberBounds, numberCount] = [this.#speller.take(), this.#numberBounds, this.#formats.length];
    const [textBounds, textCount, build, start] = [this.#decoder.bounds, this.#textCount, this.#build, rows.length];
    for (let record = 0; record < count; record++) {
      rows.push(build(text, textBounds, record * textCount, numbers, numberBounds, record * numberCount));
    }
    for (const [record, name, value] of patches) rows[start + record][name] = value;
  }

  /** Returns what stands for the numbers that have faults. */
  #spellNumbers(
    block: Uint8Array,
    first: number,
    position: number,
  ): [record: number, name: string, value: Row[string]][] {
    const [formats, speller, count] = [this.#formats, this.#speller, block.length / this.length];
    if (this.#numberBounds.length <= count * formats.length)
      this.#numberBounds = new Int32Array(count * formats.length + 1);
    const bounds = this.#numberBounds;
    const patches: [number, string, Row[string]][] = [];
    speller.start(count * this.#roomForNumbers);
    for (let record = 0, base = 0, next = 1; record < count; record++, base += this.length) {
      for (let number = 0; number < formats.length; number++) {
        const format = formats[number];
        const at = base + format.offset;
        const fault = speller.add(format, block, at);
        bounds[next++] = speller.end;
        if (fault === undefined) continue;
        const index = this.#numberIndices[number];
        const place = this.#placeOf(first + record, index);
        const value = this.#substitute(fault, format, block.subarray(at, at + format.length), position + at, place);
        patches.push([record, this.fields[index].name, value]);
      }
    }
    return patches;
  }

  #substitute(
    fault: NumberFault,
    { type }: NumberFormat,
    bytes: Uint8Array,
    offset: number,
    place: FieldPlace,
  ): string {
    const { space, allowsBlank, charset } = this.#settings;
    const isBlank = (bytes[0] === 0 || bytes[0] === space) && bytes.every((byte) => byte === bytes[0]);
    const invalid = this.#invalid;
    if (isBlank && allowsBlank) return '';
    if (invalid === 'replace') return '\ufffd';
    if (invalid === 'skip') return '';
    if (typeof invalid === 'function') {
      const answer: unknown = invalid({ bytes: copyOf(bytes), offset, ...place });
      if (typeof answer !== 'string') throw invalidValue('invalid', 'a function that returns a string', answer);
      return answer;
    }
    const what = `The ${type} number at byte ${offset} (${spellBytes(bytes)})`;
    const message = isBlank
      ? `${what} is blank. Pass allowBlank if the file has such numbers.`
      : `${what} has ${fault}. Check the layout, the framing and the encoding, or choose another 'invalid' policy.`;
    throw placed(
      new ConversionError(message, { code: 'EILSEQ', encoding: charset.name, offset, bytes: copyOf(bytes) }),
      place,
    );
  }
}
