// Gives each item its offset, and turns the tree into a layout.
import { printable } from '../../base/errors';
import { LONGEST_RECORD } from '../../codec/records/layout';
import type { Field, Layout, Redefinition, VariableTable } from '../layout';
import type { Item } from './entries';
import { copybookError } from './error';
import { itemsIn, pathOf, uniqueNames } from './names';
import { boundaryOf, storageOf, type Storage, type StorageOptions } from './storage';

/** Each occurrence of a field in a table is a field of the layout. */
const MOST_FIELDS = 200_000;
/** Each is a search for its counter, and a step in reading every record. */
const MOST_VARIABLE_TABLES = 200;

/** Where an item's first occurrence lies. */
interface Placed {
  item: Item;
  offset: number;
  /** Of one occurrence, with its slack bytes. */
  length: number;
  /** The bytes that it and its redefinitions take together. */
  area: number;
  /** The greatest boundary that anything in it is synchronized to. */
  boundary: number;
  storage?: Storage;
  children: Placed[];
  redefinitions: Placed[];
  /** Their names, in capitals. A further redefinition may name any of them. */
  otherNames?: Set<string | undefined>;
}

interface Part {
  fields: Field[];
  tables: VariableTable[];
  redefinitions: Redefinition[];
}

const roundUp = (value: number, boundary: number): number => Math.ceil(value / boundary) * boundary;
const sameName = (one: string | undefined, other: string): boolean => one?.toUpperCase() === other;

function inherited<Key extends keyof Item>(item: Item | undefined, key: Key): Item[Key] | undefined {
  return item && (item[key] ?? inherited(item.parent, key));
}

/** Whether the item is, or is in, a redefinition below level 01. */
function isRedefinition({ parent, redefines }: Item): boolean {
  return parent !== undefined && (redefines !== undefined || isRedefinition(parent));
}

function placeElementary(item: Item, offset: number, options: StorageOptions): Placed {
  const { line, picture, isBlankWhenZero } = item;
  const clauses = { line, picture, isBlankWhenZero, usage: inherited(item, 'usage'), sign: inherited(item, 'sign') };
  const storage = storageOf(clauses, options);
  if (item.sign && !(storage.type === 'zoned' && storage.signed)) {
    throw copybookError(line, 'SIGN needs a picture that starts with S, and USAGE DISPLAY.');
  }
  const boundary = inherited(item, 'isSynchronized') ? boundaryOf(storage, options) : 1;
  const { length } = storage;
  return {
    item,
    offset: roundUp(offset, boundary),
    length,
    area: 0,
    boundary,
    storage,
    children: [],
    redefinitions: [],
  };
}

/** A redefinition that is longer than the original makes their common area longer, as IBM's compiler has it. */
function addRedefinition(original: Placed | undefined, item: Item, options: StorageOptions): void {
  const name = item.redefines as string;
  if (!original || !(sameName(original.item.name, name) || original.otherNames?.has(name))) {
    throw copybookError(item.line, `REDEFINES must follow ${printable(name)} directly, at the same level.`);
  }
  const placed = place(item, original.offset, options);
  if (placed.offset !== original.offset) throw copybookError(item.line, 'SYNCHRONIZED would move this redefinition.');
  original.redefinitions.push(placed);
  (original.otherNames ??= new Set()).add(item.name?.toUpperCase());
  original.area = Math.max(original.area, placed.area);
  original.boundary = Math.max(original.boundary, placed.boundary);
}

function placeGroup(item: Item, start: number, options: StorageOptions): Placed {
  if (item.picture)
    throw copybookError(item.children[0].line, 'The item above this one has a PICTURE, so it cannot be a group.');
  const children: Placed[] = [];
  const end = (): number =>
    children.length === 0 ? start : children[children.length - 1].offset + children[children.length - 1].area;
  for (const child of item.children) {
    if (child.redefines) addRedefinition(children.at(-1), child, options);
    else children.push(place(child, end(), options));
    if (end() > LONGEST_RECORD) throw copybookError(child.line, 'The record is longer than 1 GiB.');
  }
  // Slack bytes before a group's first item belong to what precedes the group. Those after an occurrence belong to it.
  const { offset } = children[0];
  const boundary = children.reduce((greatest, child) => Math.max(greatest, child.boundary), 1);
  const length = roundUp(end() - offset, item.occurs ? boundary : 1);
  return { item, offset, length, area: 0, boundary, children, redefinitions: [] };
}

function place(item: Item, offset: number, options: StorageOptions): Placed {
  const placed = (item.children.length > 0 ? placeGroup : placeElementary)(item, offset, options);
  placed.area = placed.length * (item.occurs?.most ?? 1);
  if (placed.area > LONGEST_RECORD) throw copybookError(item.line, 'The record is longer than 1 GiB.');
  return placed;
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
