// Fetches Debian packages with apt-get, and keeps the files that hold text outside ASCII. Nothing is installed.
import { isAscii } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import type { Package } from './manifest';

export const CACHE = join(__dirname, '../../../.cache/detect');

const LARGEST_FILE = 1 << 20;
/** These repeat the kernel's documentation, with a generator's quotes and pilcrows. */
const GENERATED_PAGES = /\/linux-doc[^/]*\/html\//;
const APT_SOURCES = '/etc/apt/sources.list.d/debian.sources';

export interface PackedFile {
  /** The name of the package, then the path inside it. */
  path: string;
  bytes: Buffer;
}

function run(cwd: string, command: string, ...words: string[]): void {
  execFileSync(command, words, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Runs apt-get on lists of its own, which have the source packages of the system's archives too. */
function aptGet(cwd: string, ...words: string[]): void {
  const state = join(CACHE, 'apt');
  const options = Object.entries({
    'Dir::Etc::SourceList': '/dev/null',
    'Dir::Etc::SourceParts': state,
    'Dir::State::Lists': join(state, 'lists'),
    'Dir::Cache': state,
    'APT::Sandbox::User': 'root',
  }).flatMap(([key, value]) => ['-o', `${key}=${value}`]);
  if (!existsSync(join(state, 'updated'))) {
    mkdirSync(join(state, 'lists/partial'), { recursive: true });
    const sources = readFileSync(APT_SOURCES, 'utf8').replace(/^Types:.*/gm, 'Types: deb deb-src');
    writeFileSync(join(state, 'debian.sources'), sources);
    run(state, 'apt-get', ...options, '-qq', 'update');
    writeFileSync(join(state, 'updated'), '');
  }
  run(cwd, 'apt-get', ...options, '-qq', ...words);
}

/** Unpacks into `tree` the files of a package. Of a source package, they are the upstream ones. */
function unpack({ kind, name, version }: Package, folder: string, tree: string): void {
  aptGet(folder, ...(kind === 'source' ? ['source', '--tar-only'] : ['download']), `${name}=${version}`);
  const archive = readdirSync(folder).find((file) => /\.deb$|\.orig\.tar\.\w+$/.test(file));
  if (archive === undefined) throw new Error(`${name} ${version} has no archive`);
  if (kind === 'source') return run(folder, 'tar', '-xf', archive, '--strip-components=1', '-C', tree);
  if (kind === 'binary') return run(folder, 'dpkg-deb', '-x', archive, tree);
  const pattern = kind === 'fonts' ? '*/.registry/main.xcd' : name === 'mediawiki' ? '*/i18n/*.json' : '*.mo';
  run(folder, 'sh', '-c', 'dpkg-deb --fsys-tarfile "$0" | tar -x -C "$1" --wildcards "$2"', archive, tree, pattern);
}

function readIfWanted(file: string, { kind }: Package): Buffer | undefined {
  if (GENERATED_PAGES.test(file)) return undefined;
  const stored = readFileSync(file);
  if (kind === 'messages' || kind === 'fonts' || (kind === 'binary' && file.endsWith('.mo'))) return stored;
  const bytes = kind === 'binary' && file.endsWith('.gz') ? gunzipSync(stored) : stored;
  return bytes.length <= LARGEST_FILE && !isAscii(bytes) && !bytes.includes(0) ? bytes : undefined;
}

function download(wanted: Package): PackedFile[] {
  const folder = join(CACHE, `${wanted.name}.part`);
  const tree = join(folder, 'tree');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  unpack(wanted, folder, tree);
  const files = readdirSync(tree, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .flatMap((file) => {
      const bytes = readIfWanted(file, wanted);
      return bytes ? [{ path: `${wanted.name}/${relative(tree, file)}`, bytes }] : [];
    });
  rmSync(folder, { recursive: true });
  return files;
}

/** The files of a package, in the order of their paths. It is downloaded once. */
export function filesOf(wanted: Package): PackedFile[] {
  const cached = join(CACHE, `${wanted.name}_${wanted.version}.files`);
  if (!existsSync(cached)) {
    writeFileSync(`${cached}.part`, serialize(download(wanted)));
    renameSync(`${cached}.part`, cached);
  }
  return deserialize(readFileSync(cached)) as PackedFile[];
}
