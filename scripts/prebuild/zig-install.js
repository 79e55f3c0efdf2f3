// Gets conda-forge's build of Zig, which compiles the prebuilds.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { cachedFolder } = require('./folders');

const CONDA = {
  version: '0.13.0',
  build: 'h97ab28e_4',
  sha256: 'a16f2b0e9b0071e108a4282ff520e258f81d9556fc464c35fb861fe53ff69404',
};

const LICENCES = {
  libcxx: 'libcxx/LICENSE.TXT',
  libcxxabi: 'libcxxabi/LICENSE.TXT',
  libunwind: 'libunwind/LICENSE.TXT',
  'mingw-w64': 'libc/mingw/COPYING',
  musl: 'libc/musl/COPYRIGHT',
};

/** @typedef {{ program: string, lib: string, licence: string }} Zig */

/** @returns {Zig} */
function findZig() {
  const name = `zig-${CONDA.version}-${CONDA.build}`;
  const folder = cachedFolder(`packages/${name}`, (partial) => {
    if (process.platform !== 'linux' || process.arch !== 'x64' || spawnSync('micromamba', ['--version']).status !== 0) {
      throw new Error('The prebuilds are made on Linux x64, with micromamba on PATH to fetch Zig from conda-forge.');
    }
    console.error(`fetching ${name} from conda-forge`);
    const prefix = path.join(partial, 'env');
    const from = ['--override-channels', '--channel', 'conda-forge', `zig=${CONDA.version}=${CONDA.build}`];
    execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...from], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const record = JSON.parse(fs.readFileSync(path.join(prefix, `conda-meta/${name}.json`), 'utf8'));
    if (record.sha256 !== CONDA.sha256)
      throw new Error(`${name} has the SHA-256 ${record.sha256}, not ${CONDA.sha256}`);
    const licence = path.join(record.extracted_package_dir, 'info/licenses/zig-source/LICENSE');
    fs.copyFileSync(licence, path.join(partial, 'LICENSE'));
  });
  return { program: `${folder}/env/bin/zig`, lib: `${folder}/env/lib/zig`, licence: `${folder}/LICENSE` };
}

/** By name, the licences of what Zig links into a prebuild. */
function zigLicences() {
  const { lib, licence } = findZig();
  const libraries = Object.entries(LICENCES).map(([name, file]) => [name, path.join(lib, file)]);
  return { zig: licence, ...Object.fromEntries(libraries) };
}

module.exports = { findZig, zigLicences };
