// Writes the generated tables and docs/encodings.md, or checks them. README.md describes the flags.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT_FOLDER, readProjectFile, type GeneratedFiles } from './catalogue/generated-files';
import { filesFromMappings } from './from-mappings';
import { changedSincePeers, CHECKSUMS, peerChecksums } from './peer-checksums';

const { values: flags } = parseArgs({
  options: { peers: { type: 'boolean' }, cached: { type: 'boolean' }, check: { type: 'boolean' } },
});

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** A file that is already right is not touched, so that it is not compiled again. */
function update(files: GeneratedFiles, command: string): void {
  for (const [path, content] of files) {
    const file = join(PROJECT_FOLDER, path);
    if (existsSync(file) && readProjectFile(path) === content) continue;
    if (flags.check) {
      fail(`${path} is out of date: run \`${command}\`.`);
      continue;
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    console.log(`Wrote ${path}`);
  }
}

async function generate(): Promise<void> {
  const withPeers = 'npm run tables -- --peers';
  if (flags.peers) {
    // Loading it needs node-iconv's addon, which the other half does without.
    const { filesFromPeers } = await import('./from-peers.js');
    update(filesFromPeers(), withPeers);
    update(new Map([[CHECKSUMS, peerChecksums()]]), withPeers);
  }
  for (const path of changedSincePeers()) fail(`${path} has changed since the peers were asked: run \`${withPeers}\`.`);
  update(filesFromMappings(), 'npm run tables');
}

generate().catch((error: Error) => fail(flags.peers ? String(error.stack) : error.message));
