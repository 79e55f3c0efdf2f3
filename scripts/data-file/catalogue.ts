// The sections that src-native/charsets/ reads.
import { readEntries } from './entries';
import type { Sections } from './list';

export interface Catalogue {
  records: string[];
  /** A table for each dialect, then two more for the default dialect: its added names, and those that are not listed. */
  names: string[];
  transliterations: string[];
  normalization: string[];
}

const BUCKET_COUNT = 256;

const textsOf = (name: string): string[] => readEntries('charsets', name).map(({ text }) => text);

export function readCatalogue(): Catalogue {
  return {
    records: [...textsOf('records'), ...textsOf('added-records')],
    names: [...textsOf('names'), ...textsOf('added-names')],
    transliterations: textsOf('transliterations'),
    normalization: textsOf('normalization'),
  };
}

/** The same as `bucketOf` in catalogue.cc. It leaves out every character that some dialect ignores. */
function bucketOf(name: string): number {
  const kept = Buffer.from(name.toLowerCase().replace(/[^a-z1-9]/g, ''));
  return kept.reduce((hash, byte) => (hash * 37 + byte) % BUCKET_COUNT, 0);
}

/** Where each bucket starts, where the last one ends, and then the buckets: the offsets of the lines with such a name. */
function indexNames(table: string): Uint16Array {
  if (table.length > 0xffff)
    throw new RangeError(`A table of names has ${table.length} bytes, too many for its index.`);
  const buckets = Array.from({ length: BUCKET_COUNT }, () => new Set<number>());
  for (const line of table.matchAll(/.+/g)) {
    for (const name of line[0].split(' ').slice(1)) buckets[bucketOf(name)].add(line.index);
  }
  const starts = [BUCKET_COUNT + 1];
  for (const bucket of buckets) starts.push(starts[starts.length - 1] + bucket.size);
  return Uint16Array.from([...starts, ...buckets.flatMap((bucket) => [...bucket])]);
}

export function catalogueSections(catalogue: Catalogue): Sections {
  return { ...catalogue, 'name-index': catalogue.names.map(indexNames) };
}
