// The install script. It runs on users' machines, so it is plain JavaScript.
//
// node-gyp-build compiles the addon unless one loads already. If that fails, WebAssembly will do.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

function succeeds(words, backend, stdio) {
  const env = { ...process.env, UCODEC_BACKEND: backend };
  return spawnSync(process.execPath, words, { cwd: root, env, stdio }).status === 0;
}

function install() {
  // npm packs a clone of a git URL and installs that, so an addon compiled in the clone would be thrown away.
  if (process.env._PACOTE_NO_PREPARE_ && fs.existsSync(path.join(root, 'lib'))) return true;
  if (succeeds([require.resolve('node-gyp-build/bin.js')], 'native', 'inherit')) return true;
  if (process.env.npm_config_build_from_source === 'true') return false;
  if (!succeeds(['dist/index.js'], 'wasm', 'ignore')) return false;
  console.error('ucodec has no addon for this machine and could not compile one. It will run on WebAssembly.');
  return true;
}

process.exitCode = install() ? 0 : 1;
