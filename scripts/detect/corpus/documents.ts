// The files of a part of the corpus whose text is known without a detector.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import iconvLite from 'iconv-lite';
import { type Part, packagesOf, readTable } from './manifest';
import { readCatalogue } from './messages';
import { type PackedFile, filesOf } from './packages';

export interface Document {
  path: string;
  text: string;
  /** Present if the file is in a legacy charset. */
  legacy?: { bytes: Buffer; encoding: string; isDeclared: boolean };
}

const DECLARATION = /(?:charset|coding)[=: ]+["']?([\w-]+)/i;
const DECLARATION_REACH = 2048;
/** UTF-8 that was read as windows-1252, and what a lossy conversion leaves. */
const GARBLED = /[ÃÂ][\u0080-\u00bf]|â€|\ufffd/;

const labels = new Map(readTable('labels.tsv').map(([path, encoding]) => [path, encoding]));

/** A number from 0 up to 1 that depends only on `key`. Every choice in the corpus is made by one. */
export function lotOf(key: string): number {
  return createHash('md5').update(key).digest().readUInt32BE() / 2 ** 32;
}

/** The `count` items with the lowest lots. */
export function draw<Item>(items: Item[], count: number, keyOf: (item: Item) => string): Item[] {
  const drawn = items.map((item) => ({ item, lot: lotOf(keyOf(item)) })).sort((a, b) => a.lot - b.lot);
  return drawn.slice(0, count).map(({ item }) => item);
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item)))?.push(item);
  return [...groups.values()];
}

/** Files of one family are much alike: those of one folder, or the translations of one file. */
export function familyOf({ path }: { path: string }): string {
  const folders = dirname(path).split('/');
  return folders.filter((name, depth) => depth === 0 || !/^[a-z]{2}(?:[-_@.]\w+)?$/.test(name)).join('/');
}

/** Tables of characters, dictionaries for input methods and dumps of screens say nothing of how text is written. */
export function isRunningText({ path }: Document): boolean {
  return !/\/(?:leim|charsets|unidata|international|fc-lang|enc|nls|ucmaps|keymap|spell|dumps)\/|digraph/.test(path);
}

function readLegacy({ path, bytes }: PackedFile): Document | undefined {
  const declared = DECLARATION.exec(bytes.toString('latin1', 0, DECLARATION_REACH))?.[1].toLowerCase();
  const encoding = labels.get(path) ?? declared;
  if (encoding === undefined || /^utf|ascii/.test(encoding) || !iconvLite.encodingExists(encoding)) return undefined;
  const text = iconvLite.decode(bytes, encoding);
  // Controls show that a declaration is wrong.
  if (/[\u0080-\u009f]/.test(text)) return undefined;
  return { path, text, legacy: { bytes, encoding, isDeclared: encoding === declared } };
}

function read(file: PackedFile): Document | undefined {
  const { path, bytes } = file;
  if (labels.get(path) === '-') return undefined;
  if (path.endsWith('.mo')) return { path, text: readCatalogue(bytes).translations.join('\n').replaceAll('\0', '\n') };
  return isUtf8(bytes) ? { path, text: bytes.toString().replace(/^\ufeff/, '') } : readLegacy(file);
}

/** The files that are UTF-8, declare their charset, or have one in labels.tsv. A label of `-` leaves a file out. */
export function documentsOf(part: Part): Document[] {
  return packagesOf(part, 'source', 'binary')
    .flatMap(filesOf)
    .flatMap((file) => read(file) ?? [])
    .filter(({ text }) => /[^\0-\x7f]/.test(text) && !GARBLED.test(text));
}
