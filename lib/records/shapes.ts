// Works out which fields one record has and where, given its redefinitions and the sizes of its variable tables.
import { invalidType, invalidValue, printable } from '../base/errors';
import { layoutError, toSize } from '../codec/records/layout';
import { endOf, isNumber, partsOf, toLayout } from './layout';
import type { Field, Layout, LayoutPart, Redefinition, VariableTable } from './layout';

/** The names of the redefinitions that a record has. */
export type Chosen = string | readonly string[] | null | undefined;

/** The fields of a record, each at its true offset. */
export interface Shape {
  fields: readonly Field[];
  length: number;
}

/** A shape whose redefinitions are settled, and whose variable tables are still at their greatest size. */
export interface Variant extends Shape {
  key: string;
  tables: readonly (VariableTable & { counter: Field })[];
}

/** Caches are emptied when they hold this many fields, so that memory does not grow with the input. */
const MOST_CACHED_FIELDS = 1 << 18;
/** What an entry costs besides its fields, counted in fields. */
const ENTRY_WEIGHT = 64;

class Cache<Value> {
  readonly #values = new Map<string, Value>();
  #weight = 0;

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  add(key: string, value: Value, { fields }: Shape): Value {
    if (this.#weight > MOST_CACHED_FIELDS) {
      this.#values.clear();
      this.#weight = 0;
    }
    this.#weight += fields.length + ENTRY_WEIGHT;
    this.#values.set(key, value);
    return value;
  }
}

const byOffset = (one: { offset: number }, other: { offset: number }): number => one.offset - other.offset;
const tableEnd = (table: VariableTable): number => table.offset + table.most * table.elementLength;

/** The index of the last of `sorted` that starts at or before `offset`, or -1. */
function lastFrom(sorted: readonly { offset: number }[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Puts each chosen redefinition in the place of what it covers. Choosing an inner one chooses those around it. */
function applyChoice(part: LayoutPart, names: ReadonlySet<string>): LayoutPart {
  const isChosen = (one: Redefinition): boolean =>
    names.has(one.name) ||
    (one.redefinitions ?? []).some((inner) => names.has(inner.redefines ?? '') || isChosen(inner));
  const chosen = (part.redefinitions ?? []).filter(isChosen).sort(byOffset);
  if (chosen.length === 0) return part;
  for (let at = 1; at < chosen.length; at++) {
    if (chosen[at].offset >= endOf(chosen[at - 1])) continue;
    const both = `${printable(chosen[at - 1].name)} and ${printable(chosen[at].name)}`;
    throw layoutError(`A record cannot have both ${both}, since they describe the same bytes.`);
  }
  const stays = ({ offset }: { offset: number }): boolean => {
    const around = lastFrom(chosen, offset);
    return around < 0 || offset >= endOf(chosen[around]);
  };
  const inner = chosen.map((one) => applyChoice(one, names));
  return {
    fields: [...part.fields.filter(stays), ...inner.flatMap((one) => one.fields)].sort(byOffset),
    tables: [...(part.tables ?? []).filter(stays), ...inner.flatMap((one) => one.tables ?? [])],
    recordLength: inner.find((one) => one.recordLength)?.recordLength ?? part.recordLength,
  };
}

function withCounters({ fields, tables = [] }: LayoutPart): Variant['tables'] {
  const byName = new Map(tables.length > 0 ? fields.map((field) => [field.name, field]) : []);
  const sorted = tables.toSorted(byOffset);
  return sorted.map((table, at) => {
    const counter = byName.get(table.dependingOn);
    if (at > 0 && table.offset < tableEnd(sorted[at - 1])) throw layoutError('Two tables of the layout overlap.');
    const before = counter && sorted[lastFrom(sorted, counter.offset)];
    const isInTable = counter && before && counter.offset < tableEnd(before);
    if (counter && isNumber(counter) && endOf(counter) <= table.offset && !isInTable) return { ...table, counter };
    throw layoutError(`A table depends on ${printable(table.dependingOn)}, which must be a number before it.`);
  });
}

/** `Prepared` is what the reader or the writer makes of a shape, once. */
export class Shapes<Prepared> {
  /** Of a fixed record. */
  readonly length: number;
  readonly #layout: Layout;
  readonly #isFixed: boolean;
  readonly #prepare: (shape: Shape) => Prepared;
  readonly #names = new Set<unknown>();
  readonly #variants = new Cache<Variant>();
  readonly #prepared = new Cache<Prepared>();

  constructor(layout: Layout, isFixed: boolean, prepare: (shape: Shape) => Prepared) {
    const parts = partsOf(layout);
    const lastEnd = parts.flatMap((part) => part.fields).reduce((end, field) => Math.max(end, endOf(field)), 0);
    this.length = toSize(layout.length ?? (lastEnd || undefined), 'layout.length', 1);
    this.#layout = layout;
    this.#isFixed = isFixed;
    this.#prepare = prepare;
    for (const { name, redefines = name } of parts.slice(1) as Redefinition[]) this.#names.add(name).add(redefines);
  }

  variantFor(chosen: Chosen): Variant {
    const names = typeof chosen === 'string' ? [chosen] : (chosen ?? []);
    if (!Array.isArray(names)) throw invalidType('choose', 'a name or an array of names', chosen);
    for (const name of names) if (!this.#names.has(name)) throw this.#unknownName(name);
    const key = names.join('\0');
    const known = this.#variants.get(key);
    if (known) return known;
    const part = applyChoice(this.#layout, new Set(names));
    const length = this.#isFixed ? this.length : (part.recordLength ?? this.length);
    if (part.fields.some((field) => endOf(field) > length)) throw layoutError('A "recordLength" cuts off a field.');
    const variant = { key, fields: part.fields, length, tables: withCounters(part) };
    return this.#variants.add(key, variant, variant);
  }

  /** `countOf` gives the number of elements of a table, from its counter at the offset that it has in this record. */
  preparedFor(variant: Variant, countOf: (table: Variant['tables'][number], offset: number) => number): Prepared {
    const { tables } = variant;
    /** For each table, the bytes that it and those before it leave out. */
    const missing: number[] = [];
    for (const table of tables) {
      const count = countOf(table, table.counter.offset - (missing[lastFrom(tables, table.counter.offset)] ?? 0));
      missing.push((missing.at(-1) ?? 0) + (table.most - count) * table.elementLength);
    }
    const key = tables.length === 0 ? variant.key : `${variant.key}\0${missing.join()}`;
    const known = this.#prepared.get(key);
    if (known) return known;
    const shape = tables.length === 0 ? variant : this.#shrunk(variant, missing);
    return this.#prepared.add(key, this.#prepare(shape), shape);
  }

  #shrunk({ fields, tables, length }: Variant, missing: number[]): Shape {
    const kept: Field[] = [];
    for (const field of fields) {
      const at = lastFrom(tables, field.offset);
      const isPast = at >= 0 && field.offset >= tableEnd(tables[at]);
      const before = missing[at - 1] ?? 0;
      if (at >= 0 && !isPast && field.offset >= tableEnd(tables[at]) - (missing[at] - before)) continue;
      const shift = isPast ? missing[at] : before;
      kept.push(shift === 0 ? field : { ...field, offset: field.offset - shift });
    }
    return { fields: kept, length: this.#isFixed ? length : length - missing[missing.length - 1] };
  }

  #unknownName(name: unknown): TypeError {
    const known = [...this.#names].slice(0, 12).map((one) => printable(String(one)));
    const list = known.length === 0 ? 'but it has none' : `such as ${known.join(', ')}`;
    return invalidValue('choose', `the name of a redefinition in the layout, ${list}`, name);
  }
}

/** The fields that a row has with these redefinitions, when its tables are full. */
export function fieldsOf(layout: Layout, chosen?: Chosen): readonly Field[] {
  return new Shapes(toLayout(layout), true, (shape) => shape).variantFor(chosen).fields;
}
