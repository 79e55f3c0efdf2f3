// There is no Node for musl to fetch. So Debian's musl opens the prebuild, and runs the native core's tests, linked
// from the prebuild's own objects.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { downloadPackages } = require('../../prebuild/apt');
const { buildProgram, sourcesIn } = require('../../prebuild/compile');
const { cache, cachedFolder, root } = require('../../prebuild/folders');
const { findTarget } = require('../../prebuild/targets');
const { run } = require('../command');
const { sharedProject } = require('../project');

function muslLibrary(architecture, processor) {
  const unpacked = cachedFolder(`hosts/musl-${architecture}`, (folder) => {
    downloadPackages(folder, ['musl'], architecture);
    run(folder, ['dpkg-deb', '--extract', fs.readdirSync(folder)[0], '.']);
  });
  return path.join(unpacked, `lib/${processor}-linux-musl/libc.so`);
}

async function checkMusl(targetName, debianArchitecture, emulator) {
  const target = findTarget(targetName);
  const library = muslLibrary(debianArchitecture, target.triple.split('-')[0]);
  const musl = [...emulator, library];
  // Unless it is given a shared library, Zig links its own musl statically.
  const linkerWords = [library, '-rdynamic'];
  // The core looks for prebuilds/ two folders above its own.
  const folder = path.join(cache, target.name);
  const [loader, core] = ['loader', 'core'].map((program) => path.join(folder, program));
  await buildProgram(target, [path.join(root, 'test/hosts/musl_loader.cc')], loader, { linkerWords });
  await buildProgram(target, sourcesIn(path.join(root, 'test/native')), core, { linkerWords, withCore: true });
  run(folder, [...musl, loader, path.join(sharedProject(), 'node_modules/ucodec/prebuilds', target.file)]);
  assert.match(run(folder, [...musl, core]), /passed/);
}

module.exports = {
  'musl-x64': () => checkMusl('linux-x64-musl', 'amd64', []),
  'musl-arm64': () => checkMusl('linux-arm64-musl', 'arm64', ['qemu-aarch64']),
};
