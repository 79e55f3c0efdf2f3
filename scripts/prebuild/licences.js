// Copies the licence of everything that is linked into a prebuild, from the very sources that it was built from.
const fs = require('node:fs');
const path = require('node:path');
const { prebuilds } = require('./folders');
const { icuSource } = require('./icu-source');
const { nodeApi } = require('./node-api');
const { zigFolder } = require('./zig');

const IN_ZIG = {
  libcxx: 'lib/libcxx/LICENSE.TXT',
  libcxxabi: 'lib/libcxxabi/LICENSE.TXT',
  libunwind: 'lib/libunwind/LICENSE.TXT',
  'mingw-w64': 'lib/libc/mingw/COPYING',
  musl: 'lib/libc/musl/COPYRIGHT',
  zig: 'LICENSE',
};

function copyLicences() {
  const folder = path.join(prebuilds, 'licences');
  fs.mkdirSync(folder, { recursive: true });
  const copy = (name, file) => fs.copyFileSync(file, path.join(folder, `${name}.txt`));
  copy('icu', icuSource().licence);
  for (const [name, file] of Object.entries(nodeApi().licences)) copy(name, file);
  for (const [name, file] of Object.entries(IN_ZIG)) copy(name, path.join(zigFolder(), file));
}

module.exports = { copyLicences };
