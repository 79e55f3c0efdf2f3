// Prints where the system's ICU is, quoted for gyp or a shell: its `include` folder, `cflags` or `libs`.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const ADVICE = `ucodec builds against ICU, and cannot find it. Install it, and try again:
  Debian, Ubuntu:  sudo apt-get install libicu-dev pkg-config
  Fedora, RHEL:    sudo dnf install libicu-devel pkgconf
  Alpine:          sudo apk add icu-dev icu-data-full pkgconf
  macOS:           brew install icu4c
  Elsewhere:       set ICU_ROOT to the folder that holds ICU's include/ and lib/`;

function outputOf(command, ...words) {
  const { status, stdout } = spawnSync(command, words, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

function underPrefix(prefix) {
  if (!prefix || !fs.existsSync(path.join(prefix, 'include/unicode/ucnv.h'))) return undefined;
  const include = path.resolve(prefix, 'include');
  const library = ['lib64', 'lib'].map((name) => path.resolve(prefix, name)).find(fs.existsSync);
  if (!library) return undefined;
  if (process.platform === 'win32') return { include, libs: [path.join(library, 'icuuc.lib')] };
  return { include, libs: [`-L${library}`, `-Wl,-rpath,${library}`, '-licuuc'] };
}

function fromPkgConfig() {
  const libs = outputOf('pkg-config', '--libs', 'icu-uc');
  if (libs === undefined) return undefined;
  return { include: outputOf('pkg-config', '--variable=includedir', 'icu-uc'), libs: libs.split(/\s+/) };
}

// Homebrew keeps its ICU off the search paths, since macOS has a private one.
function fromHomebrew() {
  return (
    underPrefix(outputOf('brew', '--prefix', 'icu4c')) ??
    underPrefix('/opt/homebrew/opt/icu4c') ??
    underPrefix('/usr/local/opt/icu4c')
  );
}

function findIcu() {
  if (process.env.ICU_ROOT) return underPrefix(process.env.ICU_ROOT);
  return fromPkgConfig() ?? (process.platform === 'darwin' ? fromHomebrew() : undefined);
}

const icu = findIcu();
if (!icu) {
  console.error(ADVICE);
  process.exit(1);
}
const words = { include: [icu.include], cflags: [`-I${icu.include}`], libs: icu.libs }[process.argv[2]];
console.log(words.map((word) => `"${word.replaceAll('\\', '/')}"`).join(' '));
