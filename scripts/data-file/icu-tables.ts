// ICU's conversion tables and its table of aliases, for the binaries that have ICU linked in.
import fs from 'node:fs';
import path from 'node:path';
import { icuSource } from '../prebuild/icu-source';
import type { Catalogue } from './catalogue';
import { toggleEncodingTable } from './encoding-half';
import type { Item } from './list';
import { packTables, type Table } from './packed-tables';

const ALIASES = 'cnvalias.icu';
/** Every single-byte table is below this many units. */
const SMALL_TABLE = 8192;

/**
 * After its header, ICU's data file has a count and, for each file in it, the offsets of its name and of its data.
 * Offsets start at the count. A file ends where the next begins.
 */
function filesIn(whole: Buffer): { name: string; data: Buffer }[] {
  const body = whole.subarray(whole.readUInt16LE(0));
  const count = body.readUInt32LE(0);
  const nameAt = (index: number): number => body.readUInt32LE(4 + 8 * index);
  const dataAt = (index: number): number => (index < count ? body.readUInt32LE(8 + 8 * index) : body.length);
  return Array.from({ length: count }, (_, index) => ({
    name: path.posix.basename(body.toString('latin1', nameAt(index), body.indexOf(0, nameAt(index)))),
    data: body.subarray(dataAt(index), dataAt(index + 1)),
  }));
}

/** The files that the web's charsets are read from, which most programs start with. */
function commonFiles({ records, names: [web] }: Catalogue): Set<string> {
  const fileOf = (index: number): string => {
    const base = /^base (\d+)/m.exec(records[index]);
    return base ? fileOf(Number(base[1])) : `${/^icu (\S+)/m.exec(records[index])?.[1]}.cnv`;
  };
  return new Set([ALIASES, ...Array.from(web.matchAll(/^\d+/gm), ([index]) => fileOf(Number(index)))]);
}

/**
 * Unpacking a table also unpacks those that it copies from. So the small ones come first, and copy only from each
 * other, and a common large one copies from none.
 */
export function icuTableItems(catalogue: Catalogue): Item[] {
  const common = commonFiles(catalogue);
  const files = filesIn(fs.readFileSync(icuSource().data)).filter(
    ({ name }) => name.endsWith('.cnv') || name === ALIASES,
  );
  const tables = files.map(({ name, data }): Table => {
    const bytes = new Uint8Array(data);
    if (name !== ALIASES) toggleEncodingTable(bytes);
    const units = new Uint16Array(bytes.buffer);
    return { name, units, standsAlone: units.length >= SMALL_TABLE && common.has(name) };
  });
  const rankOf = ({ units, standsAlone }: Table): number => (units.length < SMALL_TABLE ? 0 : standsAlone ? 1 : 2);
  return packTables(tables.sort((a, b) => rankOf(a) - rankOf(b)));
}
