// Gets a fresh checkout ready, and skips each step that is already done. `npm start` and `npm test` run it first.
//
//   --tests   also WebAssembly, and what the tests compare with: ICU's uconv, and node-iconv's addon
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const forTests = process.argv.includes('--tests');

const exists = (file) => fs.existsSync(path.join(root, file));
const succeeds = (command, ...args) => spawnSync(command, args, { cwd: root, stdio: 'ignore' }).status === 0;

// Standard output is kept for the command that follows.
function run(commandLine) {
  console.error(`> ${commandLine}`);
  const { status } = spawnSync(commandLine, {
    cwd: root,
    shell: true,
    stdio: ['inherit', 2, 2],
    env: { JOBS: 'max', ...process.env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

function isOlder(output, sourceFolder) {
  if (!exists(output)) return true;
  const changedAt = (file) => fs.statSync(path.join(root, file)).mtimeMs;
  const sources = fs.readdirSync(path.join(root, sourceFolder), { recursive: true });
  return sources.some((file) => /\.\w+$/.test(file) && changedAt(path.join(sourceFolder, file)) > changedAt(output));
}

const hasIcu = succeeds(process.execPath, 'scripts/find-icu.js', 'libs') && (!forTests || succeeds('uconv', '-V'));
if (!hasIcu && succeeds('apt-get', '--version')) {
  const apt = `${process.getuid() === 0 ? '' : 'sudo '}apt-get -qq`;
  run(`${apt} update && ${apt} install -y libicu-dev icu-devtools pkg-config g++ make python3`);
}
if (!exists('node_modules/esbuild')) run('npm ci --ignore-scripts --no-audit --no-fund');
if (isOlder('build/Release/ucodec.node', 'src-native')) run('npm run --silent build:native');
if (isOlder('dist/index.js', 'lib') || !exists('dist/types')) run('npm run --silent build:js');
if (['charsets', 'detect/model'].some((part) => isOlder('prebuilds/ucodec.dat', `src-native/${part}/generated`)))
  run('npm run --silent build:data');
if (forTests) run('npm run --silent build:wasm -- --if-possible');
if (forTests && !exists('node_modules/iconv/build/Release/iconv.node')) run('npm rebuild iconv');
