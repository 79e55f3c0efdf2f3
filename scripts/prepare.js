// npm's `prepare` script: builds what the package ships besides the addon.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const run = (commandLine) => execSync(commandLine, { cwd: root, stdio: 'inherit' });

// For an install from a git URL, npm prepares its temporary clone twice: when it installs there, and when it packs it.
const isGitInstall = path.basename(root).startsWith('git-clone');

if (!isGitInstall || !fs.existsSync(path.join(root, 'dist/types'))) run('npm run build:js');
if (!process.env.UCODEC_SKIP_WASM) run('npm run build:wasm -- --if-possible');
