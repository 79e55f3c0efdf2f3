// Turns the tree of items into a layout, with its fields, variable tables and redefinitions.
import { printable } from '../../base/errors';
import type { Field, Layout, Redefinition, VariableTable } from '../layout';
import type { Item } from './entries';
import { copybookError } from './error';
import { itemsIn, pathOf, sameName, uniqueNames } from './names';
import { place, type Placed } from './placement';
import type { StorageOptions } from './storage';

/** Each occurrence of a field in a table is a field of the layout. */
const MOST_FIELDS = 200_000;
/** Each is a search for its counter, and a step in reading every record. */
const MOST_VARIABLE_TABLES = 200;

interface Part {
  fields: Field[];
  tables: VariableTable[];
  redefinitions: Redefinition[];
}

/** Whether the item is, or is in, a redefinition below level 01. */
function isRedefinition({ parent, redefines }: Item): boolean {
  return parent !== undefined && (redefines !== undefined || isRedefinition(parent));
}

/** Lists the fields of placed items, once for each occurrence. */
class Lister {
  readonly #names: Map<Item, string>;
  /** The whole numbers so far that could count a table's elements, by their names in capitals. */
  #counters = new Map<string, Item[]>();
  #variableTables = 0;
  #count = 0;

  constructor(names: Map<Item, string>) {
    this.#names = names;
  }

  listRecord(record: Placed): Part {
    [this.#counters, this.#variableTables] = [new Map(), 0];
    return this.#partOf(record, 0, []);
  }

  /** A filler goes by the first name inside it. Without one it has no fields, and nothing to choose. */
  nameOf({ item }: Placed): string | undefined {
    const firstName = (one: Item): string | undefined => {
      let name = this.#names.get(one);
      for (let at = 0; !name && at < one.children.length; at++) name = firstName(one.children[at]);
      return name;
    };
    return firstName(item);
  }

  #partOf(placed: Placed, shift: number, subscripts: number[]): Part {
    const part = { fields: [], tables: [], redefinitions: [] };
    this.#listOccurrences(placed, shift, subscripts, part);
    return part;
  }

  #listOccurrences(placed: Placed, shift: number, subscripts: number[], part: Part): void {
    const { item, storage, length } = placed;
    if (placed.boundary > 1 && storage && this.#variableTables > 0) {
      throw copybookError(item.line, 'SYNCHRONIZED is not supported in or after OCCURS DEPENDING ON.');
    }
    if (item.occurs?.dependingOn) part.tables.push(this.#tableOf(placed, item.occurs.dependingOn, subscripts));
    const name = this.#names.get(item);
    // A table of fillers may be huge, and has nothing to list.
    const occurrences = storage && !name ? 0 : (item.occurs?.most ?? 1);
    for (let at = 0; at < occurrences; at++) {
      const [moved, own] = [shift + at * length, item.occurs ? [...subscripts, at + 1] : subscripts];
      if (storage)
        part.fields.push({
          name: own.length > 0 ? `${name}(${own.join()})` : `${name}`,
          offset: placed.offset + moved,
          ...storage,
        });
      for (const child of placed.children) this.#listWithRedefinitions(child, moved, own, part);
      this.#count += (storage ? 1 : 0) + placed.children.filter((child) => !child.storage || !child.item.name).length;
      if (this.#count > MOST_FIELDS) throw copybookError(item.line, `The record has more than ${MOST_FIELDS} items.`);
    }
    if (item.name && storage?.scale === 0 && subscripts.length === 0 && !item.occurs && !isRedefinition(item)) {
      const key = item.name.toUpperCase();
      if (!this.#counters.get(key)?.push(item)) this.#counters.set(key, [item]);
    }
  }

  #listWithRedefinitions(placed: Placed, shift: number, subscripts: number[], part: Part): void {
    const tableCount = part.tables.length;
    this.#listOccurrences(placed, shift, subscripts, part);
    const redefines = placed.redefinitions.length > 0 ? this.nameOf(placed) : undefined;
    for (const other of placed.redefinitions) {
      const [name, inner] = [this.nameOf(other), this.#partOf(other, shift, subscripts)];
      if (inner.tables.length > 0 || part.tables.length > tableCount) {
        throw copybookError(other.item.line, 'REDEFINES cannot be used with OCCURS DEPENDING ON.');
      }
      const where = { offset: placed.offset + shift, length: placed.area };
      if (name) part.redefinitions.push({ name, redefines, ...where, ...withoutEmptyLists(inner) });
      this.#count++;
    }
  }

  #tableOf({ item, offset, length }: Placed, [name, ...groups]: string[], subscripts: number[]): VariableTable {
    if (subscripts.length > 0)
      throw copybookError(item.line, 'OCCURS DEPENDING ON is not supported inside another table.');
    const counters = (this.#counters.get(name) ?? []).filter((counter) => {
      const path = pathOf(counter.parent);
      return groups.every((group) => path.some((one) => sameName(one, group)));
    });
    if (counters.length !== 1) {
      const wanted = 'one whole number before the table in the same record, outside tables and redefinitions';
      throw copybookError(item.line, `DEPENDING ON ${printable(name)} must name ${wanted}.`);
    }
    if (++this.#variableTables > MOST_VARIABLE_TABLES)
      throw copybookError(item.line, `The record has more than ${MOST_VARIABLE_TABLES} variable tables.`);
    const { least, most } = item.occurs as NonNullable<Item['occurs']>;
    return { dependingOn: this.#names.get(counters[0]) as string, offset, elementLength: length, least, most };
  }
}

function withoutEmptyLists({ fields, tables, redefinitions }: Part): Pick<Part, 'fields'> & Partial<Part> {
  return { fields, ...(tables.length > 0 && { tables }), ...(redefinitions.length > 0 && { redefinitions }) };
}

/** Further records describe the same bytes as the first, as they do under a file description. */
export function layoutOf(records: Item[], options: StorageOptions): Layout {
  const lister = new Lister(uniqueNames(records.flatMap(itemsIn)));
  const [first, ...others] = records.map((record) => place(record, 0, options));
  const length = others.reduce((longest, { area }) => Math.max(longest, area), first.area);
  const [part, redefines] = [lister.listRecord(first), lister.nameOf(first)];
  for (const other of others) {
    const [name, inner] = [lister.nameOf(other), withoutEmptyLists(lister.listRecord(other))];
    if (name) part.redefinitions.push({ name, redefines, offset: 0, length, recordLength: other.area, ...inner });
  }
  return { length, ...(first.area < length && { recordLength: first.area }), ...withoutEmptyLists(part) };
}
