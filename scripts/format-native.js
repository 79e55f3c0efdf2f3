// Runs clang-format over all written C++. With --check it changes nothing, and fails if it would.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const files = ['src-native', 'test', 'scripts', 'bench']
  .filter((folder) => fs.existsSync(path.join(root, folder)))
  .flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file)),
  )
  .filter((file) => /\.(h|cc)$/.test(file));
const flags = process.argv.includes('--check') ? ['--dry-run', '--Werror'] : ['-i'];
const { status, error } = spawnSync('clang-format', [...flags, ...files], { cwd: root, stdio: 'inherit' });
if (error) console.error(`clang-format could not be run: ${error.message}`);
process.exit(status ?? 1);
