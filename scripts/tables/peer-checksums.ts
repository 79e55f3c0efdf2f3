// Asking the peers takes minutes and many programs. So each run leaves checksums of the code that asked and of the files
// that it wrote, and a quick check can tell that neither has changed since.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { nativePath, PROJECT_FOLDER, readProjectFile } from './catalogue/generated-files';

export const CHECKSUMS = 'scripts/tables/peers.sha256';

const SOURCE_FOLDERS = ['catalogue', 'dialects', 'oracles', 'readers'].map((name) => `scripts/tables/${name}`);
const OUTPUTS = ['names.txt', 'normalization.txt', 'records.txt', 'transliterations.txt'].map(nativePath);

/** In the format of sha256sum. */
export function peerChecksums(): string {
  const sources = SOURCE_FOLDERS.flatMap((folder) => {
    const names = readdirSync(join(PROJECT_FOLDER, folder)).filter((name) => /\.(js|ts|cc|cs|py|java)$/.test(name));
    return names.sort().map((name) => `${folder}/${name}`);
  });
  const lineOf = (path: string): string =>
    `${createHash('sha256').update(readProjectFile(path)).digest('hex')}  ${path}\n`;
  return ['scripts/tables/from-peers.js', ...sources, ...OUTPUTS].map(lineOf).join('');
}

/** The files that were changed, added or removed since the peers were last asked. */
export function changedSincePeers(): string[] {
  const recorded = existsSync(join(PROJECT_FOLDER, CHECKSUMS)) ? readProjectFile(CHECKSUMS).split('\n') : [''];
  const current = peerChecksums().split('\n');
  const changed = [...recorded, ...current].filter((line) => recorded.includes(line) !== current.includes(line));
  return [...new Set(changed.map((line) => line.split('  ')[1]))];
}
