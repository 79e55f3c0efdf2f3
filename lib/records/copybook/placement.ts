// Gives each item its offset and length.
import { printable } from '../../base/errors';
import { LONGEST_RECORD } from '../../codec/records/layout';
import type { Item } from './entries';
import { copybookError } from './error';
import { sameName } from './names';
import { boundaryOf, storageOf, type Storage, type StorageOptions } from './storage';

/** Where an item's first occurrence lies. */
export interface Placed {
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

const roundUp = (value: number, boundary: number): number => Math.ceil(value / boundary) * boundary;

function inherited<Key extends keyof Item>(item: Item | undefined, key: Key): Item[Key] | undefined {
  return item && (item[key] ?? inherited(item.parent, key));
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

export function place(item: Item, offset: number, options: StorageOptions): Placed {
  const placed = (item.children.length > 0 ? placeGroup : placeElementary)(item, offset, options);
  placed.area = placed.length * (item.occurs?.most ?? 1);
  if (placed.area > LONGEST_RECORD) throw copybookError(item.line, 'The record is longer than 1 GiB.');
  return placed;
}
