// Copies the licence of everything that is linked into a binary, from the very sources that it was built from.
const fs = require('node:fs');
const path = require('node:path');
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

const IN_WASM = {
  libcxx: IN_ZIG.libcxx,
  libcxxabi: IN_ZIG.libcxxabi,
  musl: IN_ZIG.musl,
  'wasi-libc': 'lib/libc/wasi/LICENSE-MIT',
  'wasi-libc-parts': 'lib/libc/wasi/LICENSE',
};

function copyInto(parent, inZig, others = {}) {
  const folder = path.join(parent, 'licences');
  fs.mkdirSync(folder, { recursive: true });
  const copy = (name, file) => fs.copyFileSync(file, path.join(folder, `${name}.txt`));
  copy('icu', icuSource().licence);
  for (const [name, file] of Object.entries(others)) copy(name, file);
  for (const [name, file] of Object.entries(inZig)) copy(name, path.join(zigFolder(), file));
}

const copyLicences = (folder) => copyInto(folder, IN_ZIG, nodeApi().licences);
const copyWasmLicences = (folder) => copyInto(folder, IN_WASM);

module.exports = { copyLicences, copyWasmLicences };
