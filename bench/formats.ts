// Compares what `ucodec convert --in-place` would change with what libmagic takes for binary, on Debian's files.
// Usage: npx tsx bench/formats.ts [--folder FOLDER] [tuning] [held-out]
// It needs apt-get, dpkg-deb, file and 2 GB in the folder, where it also lists every disagreement.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGES } from './formats-packages';

interface Row {
  path: string;
  status: string;
  message?: string;
}

interface Opinion {
  type: string;
  isBinary: boolean;
}

const COMMAND = path.join(__dirname, '../dist/ucodec.js');
const OUTPUT = { encoding: 'utf8', maxBuffer: 1 << 30 } as const;
/** libmagic calls a file of these types text if its bytes allow, though converting would break it. */
const FRAGILE_TYPES =
  /^(?:image\/(?!svg|x-xpmi|x-xbitmap|vnd.dxf)|audio\/(?!x-mpegurl)|application\/(?:pdf|postscript|marc|x-tar|x-archive|x-dbf|warc))/;

function unpack(packages: string[], folder: string): void {
  const missing = packages.filter((name) => !fs.existsSync(path.join(folder, name)));
  if (missing.length === 0) return;
  fs.mkdirSync(folder, { recursive: true });
  const downloads = fs.mkdtempSync(`${folder}-debs-`);
  execFileSync('apt-get', ['download', '-qq', ...missing], { cwd: downloads, stdio: 'inherit' });
  for (const deb of fs.readdirSync(downloads)) {
    execFileSync('dpkg-deb', ['-x', path.join(downloads, deb), path.join(folder, deb.split('_')[0])]);
  }
  fs.rmSync(downloads, { recursive: true });
}

function filesIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(file);
    return entry.isFile() && fs.statSync(file).size > 0 ? [file] : [];
  });
}

function libmagic(files: string[], flags: string[]): string[] {
  const input = `${files.join('\n')}\n`;
  return execFileSync('file', ['--brief', ...flags, '--files-from', '-'], { ...OUTPUT, input }).split('\n');
}

/** Trying every signature is slow, so it is spared for ASCII, which no conversion to UTF-8 changes. */
function opinionsOn(folder: string): Map<string, Opinion> {
  const cache = `${folder}.libmagic.json`;
  if (fs.existsSync(cache)) return new Map(JSON.parse(fs.readFileSync(cache, 'utf8')));
  const files = filesIn(folder);
  const opinions = new Map(files.map((file) => [file, { type: 'text/plain; charset=us-ascii', isBinary: false }]));
  const encodings = libmagic(files, ['--mime-encoding', '--exclude', 'soft']);
  const others = files.filter((_, at) => encodings[at] !== 'us-ascii');
  const types = libmagic(others, ['--mime']);
  others.forEach((file, at) => {
    opinions.set(file, { type: types[at], isBinary: types[at].endsWith('=binary') || FRAGILE_TYPES.test(types[at]) });
  });
  fs.writeFileSync(cache, JSON.stringify([...opinions]));
  return opinions;
}

function dryRun(folder: string, flags: string[]): Row[] {
  const args = ['convert', '--in-place', '--dry-run', '--json', ...flags, folder];
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], OUTPUT);
  if (status !== 0 && status !== 1) throw new Error(`ucodec ended with status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

function kindOf(report: Row, { isBinary }: Opinion): string {
  if (isBinary) return report.status === 'converted' ? 'binary, changed' : 'binary, left alone';
  if (report.status === 'binary') return 'text, taken for binary';
  return /seems to be/.test(report.message ?? '') ? 'text, refused for its format' : 'text, taken for text';
}

function compare(folder: string, opinions: Map<string, Opinion>, flags: string[]): Record<string, number> {
  const counts: Record<string, number> = { files: opinions.size, 'binary, changed': 0 };
  const reports = new Map(dryRun(folder, flags).map((report) => [report.path, report]));
  const disagreements: string[] = [];
  for (const [file, opinion] of opinions) {
    const report = reports.get(file);
    const kind = report ? kindOf(report, opinion) : 'not reported';
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (kind === 'binary, left alone' || kind === 'text, taken for text') continue;
    disagreements.push([kind, path.relative(folder, file), opinion.type, report?.message ?? ''].join('\t'));
  }
  fs.writeFileSync(`${[folder, ...flags].join('')}.disagreements.tsv`, `${disagreements.sort().join('\n')}\n`);
  return counts;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: 'string', default: path.join(__dirname, '../.cache/debian') } },
});
for (const [set, packages] of Object.entries(PACKAGES)) {
  if (positionals.length > 0 && !positionals.includes(set)) continue;
  const folder = path.resolve(values.folder, set);
  unpack(packages.split(/\s+/), folder);
  const opinions = opinionsOn(folder);
  for (const flags of [[], ['-f', 'latin1']]) console.log(set, flags.join(' '), compare(folder, opinions, flags));
}
