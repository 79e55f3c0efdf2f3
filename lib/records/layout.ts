// What a record holds and where: the plain data that `parseCopybook` gives, and that users may write as JSON.
import { invalidType, invalidValue, printable } from '../base/errors';
import { layoutError, toSize } from '../codec/records/layout';

export interface Field {
  name: string;
  /** In bytes, from the start of the record. */
  offset: number;
  length: number;
  /** The default is `'text'`. */
  type?: 'text' | 'zoned' | 'packed' | 'binary' | 'bytes' | undefined;
  /** How many of the digits follow the decimal point. A negative scale adds zeros. */
  scale?: number | undefined;
  /** Without it, a zoned or packed number is read with the sign that it has, and written unsigned. */
  signed?: boolean | undefined;
  /** Where a zoned number has its sign. The default is `'trailing'`, in its last digit. */
  sign?: 'trailing' | 'leading' | 'trailing separate' | 'leading separate' | undefined;
  /** The most digits that may be written to a packed number, if its bytes have room for one more. */
  digits?: number | undefined;
  /** Of a binary number. The default is `'big'`. `'native'` is the order of the machine that wrote the file. */
  byteOrder?: 'big' | 'little' | 'native' | undefined;
  /** Text of two bytes a character: big-endian UTF-16, or the charset's double-byte codes without their shifts. */
  wide?: 'utf-16' | 'dbcs' | undefined;
}

/** OCCURS DEPENDING ON. The layout has fields for `most` elements; with fewer, what follows them moves up. */
export interface VariableTable {
  /** The name of the field that holds the number of elements. */
  dependingOn: string;
  offset: number;
  elementLength: number;
  least: number;
  most: number;
}

export interface LayoutPart {
  fields: readonly Field[];
  tables?: readonly VariableTable[] | undefined;
  redefinitions?: readonly Redefinition[] | undefined;
  /** The length of a variable record of this kind, where the layout has several kinds. */
  recordLength?: number | undefined;
}

/** Other fields for a stretch of the record. They take the place of those there, if `choose` names it. */
export interface Redefinition extends LayoutPart {
  name: string;
  /** The name of what it replaces, which `choose` may give to keep that. */
  redefines?: string | undefined;
  offset: number;
  length: number;
}

export interface Layout extends LayoutPart {
  /** Of a fixed record, or of the longest variable one. The default for fixed records is the end of the last field. */
  length?: number | undefined;
}

/** A number is an exact decimal string. Only a field of the type `'bytes'` is no string. */
export type Row = Record<string, string | Uint8Array>;

export const LONGEST_DECIMAL = 255;
export const LONGEST_BINARY = 16;
/** COBOL has 49 levels. */
const DEEPEST = 50;

export const isNumber = ({ type }: Field): boolean => type === 'zoned' || type === 'packed' || type === 'binary';
/** Whether any byte may stand in the field, even that of a line end. */
export const holdsAnyByte = (field: Field): boolean =>
  (field.type !== 'text' && field.type !== 'zoned') || !!field.wide;
export const isPlainText = (field: Field): boolean => field.type === 'text' && !field.wide;
export const endOf = ({ offset, length }: { offset: number; length: number }): number => offset + length;

/** The indices of the fields that pass a test. */
export function indicesOf(fields: readonly Field[], test: (field: Field) => boolean): number[] {
  return [...fields.keys()].filter((at) => test(fields[at]));
}

/** One of `choices`, or undefined. */
export function toChoice<const Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  const words = choices.map((choice) => (typeof choice === 'string' ? `'${choice}'` : String(choice)));
  throw invalidValue(name, `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`, value);
}

function toList<Item>(value: unknown, name: string, toItem: (item: Partial<Item>, name: string) => Item): Item[] {
  if (!Array.isArray(value)) throw invalidType(name, 'an array', value);
  return Array.from(value, (item: unknown, at) => {
    if (typeof item !== 'object' || item === null) throw invalidType(`${name}[${at}]`, 'an object', item);
    return toItem(item, `${name}[${at}]`);
  });
}

function toName(value: unknown, name: string): string {
  // Assigning to `__proto__` would make no property.
  if (typeof value === 'string' && value !== '' && value !== '__proto__') return value;
  throw invalidValue(name, 'a name', value);
}

function toField(given: Partial<Field>, path: string): Field {
  const { scale = 0, digits } = given;
  if (!Number.isInteger(scale) || Math.abs(scale) > LONGEST_DECIMAL) {
    throw invalidValue(`${path}.scale`, `a whole number from -${LONGEST_DECIMAL} to ${LONGEST_DECIMAL}`, scale);
  }
  const signs = ['trailing', 'leading', 'trailing separate', 'leading separate'] as const;
  const sign = toChoice(given.sign, `${path}.sign`, signs);
  const field: Field = {
    name: toName(given.name, `${path}.name`),
    offset: toSize(given.offset, `${path}.offset`, 0),
    length: toSize(given.length, `${path}.length`, 0),
    type: toChoice(given.type, `${path}.type`, ['text', 'zoned', 'packed', 'binary', 'bytes']) ?? 'text',
    scale,
    signed: toChoice(given.signed, `${path}.signed`, [true, false]) ?? (sign && true),
    sign,
    digits: digits === undefined ? undefined : toSize(digits, `${path}.digits`, 1),
    byteOrder: toChoice(given.byteOrder, `${path}.byteOrder`, ['big', 'little', 'native']),
    wide: toChoice(given.wide, `${path}.wide`, ['utf-16', 'dbcs']),
  };
  const fault = faultIn(field);
  if (fault) throw layoutError(`${path}, ${printable(field.name)}, ${fault}.`);
  return field;
}

function faultIn(field: Field): string | undefined {
  const { type, length, scale, signed, sign, byteOrder, wide } = field;
  if (sign && (type !== 'zoned' || !signed)) return 'has a "sign", which only a signed zoned number can have';
  if (byteOrder && type !== 'binary') return 'has a "byteOrder", which only a binary number can have';
  if (wide && (type !== 'text' || length % 2 !== 0)) return 'is "wide", so it must be text of an even length';
  if (!isNumber(field)) return scale || signed ? 'has a scale or a sign, so its "type" must be a number' : undefined;
  const [least, most] = [sign?.endsWith('separate') ? 2 : 1, type === 'binary' ? LONGEST_BINARY : LONGEST_DECIMAL];
  return length < least || length > most ? `is a ${type} number, so it must have ${least} to ${most} bytes` : undefined;
}

function toTable(given: Partial<VariableTable>, path: string): VariableTable {
  const least = toSize(given.least, `${path}.least`, 0);
  return {
    dependingOn: toName(given.dependingOn, `${path}.dependingOn`),
    offset: toSize(given.offset, `${path}.offset`, 0),
    elementLength: toSize(given.elementLength, `${path}.elementLength`, 1),
    least,
    most: toSize(given.most, `${path}.most`, least),
  };
}

/** `start` and `end` are the bytes that the part has to stay within. */
function toPart(given: Partial<LayoutPart>, path: string, start: number, end: number, depth: number): LayoutPart {
  if (depth > DEEPEST) throw layoutError('The redefinitions of the layout are nested too deeply.');
  const checkInside = (offset: number, length: number, name: string): void => {
    if (offset >= start && offset + length <= end) return;
    const room = depth === 0 ? `a record has only ${end} bytes` : `its redefinition has bytes ${start} to ${end}`;
    throw layoutError(`${name} has bytes ${offset} to ${offset + length}, but ${room}.`);
  };
  const fields = toList<Field>(given.fields, `${path}.fields`, (item, name) => {
    const field = toField(item, name);
    checkInside(field.offset, field.length, name);
    return field;
  });
  const tables = toList<VariableTable>(given.tables ?? [], `${path}.tables`, (item, name) => {
    const table = toTable(item, name);
    checkInside(table.offset, table.elementLength * table.most, name);
    return table;
  });
  const redefinitions = toList<Redefinition>(given.redefinitions ?? [], `${path}.redefinitions`, (item, name) => {
    const [offset, length] = [toSize(item.offset, `${name}.offset`, 0), toSize(item.length, `${name}.length`, 1)];
    checkInside(offset, length, name);
    const redefines = item.redefines === undefined ? undefined : toName(item.redefines, `${name}.redefines`);
    const part = toPart(item, name, offset, offset + length, depth + 1);
    return { name: toName(item.name, `${name}.name`), redefines, offset, length, ...part };
  });
  if (given.recordLength === undefined) return { fields, tables, redefinitions };
  const recordLength = toSize(given.recordLength, `${path}.recordLength`, 1);
  checkInside(start, recordLength - start, `${path}.recordLength`);
  return { fields, tables, redefinitions, recordLength };
}

/** The part itself, and every redefinition in it at any depth. */
export function partsOf(part: LayoutPart): LayoutPart[] {
  return [part, ...(part.redefinitions ?? []).flatMap(partsOf)];
}

/** A checked copy with its defaults filled in, which a callback cannot change. */
export function toLayout(given: unknown): Layout {
  if (typeof given !== 'object' || given === null) {
    throw invalidType('layout', 'an object with fields, such as parseCopybook gives', given);
  }
  const { length: givenLength } = given as Layout;
  const length = givenLength === undefined ? undefined : toSize(givenLength, 'layout.length', 1);
  const layout = { length, ...toPart(given, 'layout', 0, length ?? Infinity, 0) };
  const names = new Set<string>();
  for (const { name } of partsOf(layout).flatMap((part) => part.fields)) {
    if (names.has(name)) throw layoutError(`The layout has two fields named ${printable(name)}.`);
    names.add(name);
  }
  return layout;
}
