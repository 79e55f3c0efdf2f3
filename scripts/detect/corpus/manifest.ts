// The corpus: packages of Debian 12 at pinned versions. Each project belongs to one part.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Frequencies are counted on `training`, and weights are fitted on `tuning`. `untouched` only gives the published
 * score: do not read its files or its misses, and choose nothing by it.
 */
export type Part = 'training' | 'tuning' | 'untouched';

export interface Package {
  part: Part;
  /** The files of a source package or of a binary one, or only a binary one's messages or list of fonts. */
  kind: 'source' | 'binary' | 'messages' | 'fonts';
  name: string;
  version: string;
}

/** The rows of a table in this folder, less its heading. */
export function readTable(name: string): string[][] {
  const [, ...rows] = readFileSync(join(__dirname, name), 'utf8').trimEnd().split(/\r?\n/);
  return rows.map((row) => row.split('\t'));
}

export function packagesOf(part: Part, ...kinds: Package['kind'][]): Package[] {
  return readTable('manifest.tsv')
    .map(([part, kind, name, version]) => ({ part, kind, name, version }) as Package)
    .filter((row) => row.part === part && kinds.includes(row.kind));
}
