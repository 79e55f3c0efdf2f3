const path = require('node:path');
const esbuild = require('esbuild');

const root = path.join(__dirname, '../..');

/** A module of lib/ that the package does not export, for tests that need more calls than a command could make. */
function internal(file) {
  const options = { bundle: true, platform: 'node', packages: 'external', write: false };
  const [{ text }] = esbuild.buildSync({ ...options, entryPoints: [path.join(root, 'lib', file)] }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', '__dirname', text)(module, require, path.join(root, 'dist'));
  return module.exports;
}

module.exports = { internal };
