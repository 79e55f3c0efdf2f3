// Bundles lib/ into dist/, and writes the addon's data file and the type declarations: npm run build:js [-- --no-types]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeDataFile } from '../data-file/write';
import { root } from '../prebuild/folders';
import { bundleForNode } from './node';
import { bundleForWeb } from './web';

/** dist/wasm/ is the work of `npm run build:wasm`. */
function clear(): void {
  const dist = path.join(root, 'dist');
  fs.mkdirSync(dist, { recursive: true });
  for (const name of fs.readdirSync(dist)) if (name !== 'wasm') fs.rmSync(path.join(dist, name), { recursive: true });
}

async function main(): Promise<void> {
  clear();
  await Promise.all([bundleForNode(), bundleForWeb('browser'), bundleForWeb('workerd'), writeDataFile()]);
  if (process.argv.includes('--no-types')) return;
  const tsc = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { cwd: root, stdio: 'inherit' });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
