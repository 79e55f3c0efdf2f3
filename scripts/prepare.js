// npm's `prepare` script: builds what the package ships besides the addon.
const { execSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const run = (commandLine) => execSync(commandLine, { cwd: root, stdio: 'inherit' });

// For an install from a git URL, npm prepares its temporary clone twice: when it installs there, and when it packs it.
const isGitInstall = path.basename(root).startsWith('git-clone');

// Such an install goes on to compile the addon if it can. Compiling the core for WebAssembly too would double its time.
function needsWasm() {
  if (!isGitInstall || process.env.UCODEC_BUILD_WASM) return true;
  const works = (program, ...words) => spawnSync(program, words, { cwd: root, stdio: 'ignore' }).status === 0;
  const hasTools = [process.env.CXX?.split(' ').at(-1) ?? 'c++', 'make', 'python3'].every((name) =>
    works(name, '--version'),
  );
  return !hasTools || !works(process.execPath, 'scripts/find-icu.js', 'libs');
}

if (!isGitInstall || !fs.existsSync(path.join(root, 'dist/types'))) run('npm run build:js');
if (needsWasm()) run('npm run build:wasm -- --if-possible');
