// Cuts the catalogue down to the charsets of ucodec/small, and reads their tables out of the full edition, so that the
// small one needs no ICU. Every charset keeps its index.
import iconvLite from 'iconv-lite';
import type { Calls, NativeCharset } from '../../lib/backend/core';
import type { Catalogue } from '../data-file/catalogue';
import type { Table } from '../data-file/packed-tables';

export interface FullEdition extends Calls {
  /** See list_mappings.cc. */
  listMappings(index: number): string;
}

const [WEB, DEFAULT] = [0, 1];

/** The fields that `loadMappings` reads, with their continuation lines. */
const MAPPING_FIELDS = /^(icu|base|remove|decode) .*\n( .*\n)*/gm;
const NO_UNIT = 0xffff;
/** A stretch costs six units, so it goes on over a gap of up to this many codes. */
const LONGEST_GAP = 6;

const linesOf = (text: string): string[] => text.split('\n').filter(Boolean);

/** In the layout that src-native/wasm/small/mappings.cc reads. */
function tableOf(mappings: string): Uint16Array {
  const stretches: { length: number; code: number; plane: number; second: number; units: number[] }[] = [];
  const rows = linesOf(mappings).map((line) => line.split(' ').map(Number));
  for (const [length, code, first, second] of rows.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const [plane, unit, last] = [first >> 16, first & 0xffff, stretches.at(-1)];
    if (unit === NO_UNIT || second > 0xffff) throw new Error(`The code ${code} has a meaning that cannot be packed.`);
    const isAlike = last?.length === length && last.plane === plane && last.second === second;
    const gap = isAlike ? code - last.code - last.units.length : Infinity;
    if (last && gap <= LONGEST_GAP) last.units.push(...Array<number>(gap).fill(NO_UNIT), unit);
    else stretches.push({ length, code, plane, second, units: [unit] });
  }
  const heads = stretches.flatMap((each) => [
    each.length,
    each.code >>> 16,
    each.code,
    each.units.length,
    each.plane,
    each.second,
  ]);
  return Uint16Array.from([stretches.length, ...heads, ...stretches.flatMap(({ units }) => units)]);
}

/** Those that a name of the web's or of iconv-lite's means, and those that their records refer to. */
function wantedCharsets(records: string[], webNames: string, full: FullEdition): Set<number> {
  // The first look-up loads its table of names.
  iconvLite.encodingExists('utf8');
  const lite = Object.keys(iconvLite.encodings ?? {}).flatMap((name) => {
    const json = full.describeCharset(DEFAULT, name);
    return json ? [(JSON.parse(json) as NativeCharset).index] : [];
  });
  // The default dialect may read a label of the web's otherwise, and has to open it too.
  const web = linesOf(webNames).flatMap((line) => {
    const [index, name] = line.split(' ');
    const json = full.describeCharset(DEFAULT, name);
    return json ? [Number(index), (JSON.parse(json) as NativeCharset).index] : [Number(index)];
  });
  const wanted = new Set([...web, ...lite]);
  for (const index of wanted) {
    const sets = /^sets .*\n( .*\n)*/m.exec(records[index])?.[0].matchAll(/ [^ ,]*,(\d+)/g) ?? [];
    for (const [, other] of [...sets, ...records[index].matchAll(/^alternate (\d+)/gm)]) wanted.add(Number(other));
  }
  return wanted;
}

export function smallCatalogue(
  { records, names }: Catalogue,
  full: FullEdition,
): { catalogue: Catalogue; tables: Table[] } {
  const wanted = wantedCharsets(records, names[WEB], full);
  const tables: Table[] = [];
  const shortened = (record: string, index: number): string => {
    if (!/^engine table$/m.test(record)) return record;
    tables.push({ name: String(index), units: tableOf(full.listMappings(index)) });
    return `${record.replace(MAPPING_FIELDS, '')}packed ${index}\n`;
  };
  const wantedLines = (table: string): string =>
    linesOf(table)
      .filter((line) => wanted.has(parseInt(line)))
      .map((line) => `${line}\n`)
      .join('');

  const catalogue = {
    records: records.map((record, index) => (wanted.has(index) ? shortened(record, index) : '')),
    names: names.map((table, dialect) => (dialect === WEB || dialect === DEFAULT ? wantedLines(table) : '')),
    transliterations: [''],
    normalization: [''],
  };
  return { catalogue, tables };
}
