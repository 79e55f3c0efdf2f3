// Runs the native core's tests for arm64 under qemu-user, where they compare the NEON kernels with the scalar ones:
// make -C test neon
require('tsx/cjs');
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { writeDataFile } = require('../data-file/write.ts');
const { buildProgram, sourcesIn } = require('../prebuild/compile');
const { cache, root } = require('../prebuild/folders');
const { findTarget } = require('../prebuild/targets');

async function main() {
  const target = findTarget('linux-arm64-glibc');
  const program = path.join(cache, target.name, 'core');
  await buildProgram(target, sourcesIn(path.join(root, 'test/native')), program, { linkerWords: [], withCore: true });
  await writeDataFile(true);
  const output = execFileSync('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', program], { encoding: 'utf8' });
  process.stdout.write(output);
  if (!/passed.*\bneon\b/.test(output)) throw new Error('The NEON kernels were not among those tested.');
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
