// Copies the licence of everything that is linked into a binary, from the very sources that it was built from.
const fs = require('node:fs');
const path = require('node:path');
const { icuSource } = require('./icu-source');
const { nodeApi } = require('./node-api');
const { findZig } = require('./zig-install');

const IN_ZIG = {
  libcxx: 'libcxx/LICENSE.TXT',
  libcxxabi: 'libcxxabi/LICENSE.TXT',
  libunwind: 'libunwind/LICENSE.TXT',
  'mingw-w64': 'libc/mingw/COPYING',
  musl: 'libc/musl/COPYRIGHT',
};

const IN_WASM = {
  libcxx: IN_ZIG.libcxx,
  libcxxabi: IN_ZIG.libcxxabi,
  musl: IN_ZIG.musl,
  'wasi-libc': 'libc/wasi/LICENSE-MIT',
  'wasi-libc-parts': 'libc/wasi/LICENSE',
};

function copyInto(parent, inZig, others = {}) {
  const folder = path.join(parent, 'licences');
  fs.mkdirSync(folder, { recursive: true });
  const copy = (name, file) => fs.copyFileSync(file, path.join(folder, `${name}.txt`));
  copy('icu', icuSource().licence);
  for (const [name, file] of Object.entries(others)) copy(name, file);
  for (const [name, file] of Object.entries(inZig)) copy(name, path.join(findZig().lib, file));
}

const copyLicences = (folder) => copyInto(folder, IN_ZIG, { zig: findZig().licence, ...nodeApi().licences });
const copyWasmLicences = (folder) => copyInto(folder, IN_WASM);

module.exports = { copyLicences, copyWasmLicences };
