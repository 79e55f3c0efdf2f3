// The commands' main job, start-up included: npm run bench:commands -- [--text FOLDER] [--rows REGEX] [--rounds N]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { median } from './race';
import { samples } from './texts';

/** Sets the files up, and returns the command to time. */
type Contender = () => { command: string[]; env?: NodeJS.ProcessEnv };

const { values } = parseArgs({
  options: { text: { type: 'string' }, rows: { type: 'string' }, rounds: { type: 'string', default: '5' } },
});
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-bench-'));
const [input, work, output] = ['input', 'work', 'output'].map((name) => path.join(folder, name));
const program = (name: string): string[] => [process.execPath, path.join(__dirname, `../dist/${name}.js`)];

const READ_AND_CHECK = `
  const fs = require('fs'), { isUtf8 } = require('buffer'), block = Buffer.allocUnsafe(1 << 17);
  const fd = fs.openSync(process.argv[1]);
  for (let size; (size = fs.readSync(fd, block)) > 0;) {
    let [start, end] = [0, size];
    while ((block[start] & 0xc0) === 0x80) start++;
    while (end > start && block[--end] >= 0x80 && block[end] < 0xc0);
    if (!isUtf8(block.subarray(start, end))) process.exit(1);
  }`;
const READ_ALL = `
  const fs = require('fs'), top = process.argv[1];
  for (const folder of fs.readdirSync(top))
    for (const name of fs.readdirSync(top + '/' + folder)) fs.readFileSync(top + '/' + folder + '/' + name);`;

function proseIn(charset: string, size: number, count = 1): Buffer[] {
  const [sample] = samples(values.text, new RegExp(`^${charset} prose`));
  return sample.windows(size, count).map(({ bytes }: { bytes: Buffer }) => bytes);
}

const sync = (): unknown => execFileSync('sync');

/** The median seconds of each, taken in turns. */
function race(contenders: Contender[]): number[] {
  const rounds = Array.from({ length: Number(values.rounds) }, () =>
    contenders.map((prepare) => {
      const { command, env } = prepare();
      sync();
      const start = performance.now();
      const settings = { env: { ...process.env, UCODEC_STATE_DIR: path.join(folder, 'state'), ...env } };
      const { status, stderr } = spawnSync(command[0], command.slice(1), {
        ...settings,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
      return (performance.now() - start) / 1000;
    }),
  );
  return contenders.map((_, column) => median(rounds.map((round) => round[column])));
}

function row(name: string, ours: number, others: Record<string, number>, ratio: string): void {
  const times = Object.entries(others).map(([other, seconds]) => `${other} ${seconds.toFixed(2)} s`);
  console.log(`| ${name} | ${ours.toFixed(2)} s | ${times.join(', ')} | ${ratio} |`);
}

/** Ours detects the charset and keeps the original for undo. iconv is told it. Both sync the result. */
function inPlace(charset: string, iconvName: string): void {
  const [bytes] = proseIn(charset, 1e6);
  fs.writeFileSync(input, Buffer.alloc(256 * bytes.length, bytes));
  const synced = (...command: string[]): Contender => {
    return () => (
      fs.rmSync(output, { force: true }),
      { command: ['sh', '-c', '"$@" && sync "$0"', output, ...command] }
    );
  };
  const ours =
    (env: NodeJS.ProcessEnv): Contender =>
    () => {
      fs.rmSync(path.join(folder, 'state'), { recursive: true, force: true });
      fs.copyFileSync(input, work);
      return { command: [...program('ucodec'), 'convert', '--in-place', work], env };
    };
  const [all, one, iconv, copy] = race([
    ours({}),
    ours({ UCODEC_THREADS: '1' }),
    synced('iconv', '-f', iconvName, '-t', 'UTF-8', '-o', output, input),
    synced('dd', `if=${work}`, `of=${output}`, 'bs=128K', 'status=none'),
  ]);
  execFileSync('sh', ['-c', 'iconv -f "$0" -t UTF-8 "$1" | cmp - "$2"', iconvName, input, work]);
  const others = { iconv, 'ours in one thread': one, 'copying the result': copy };
  row(`\`convert --in-place\`, 256 MB of ${iconvName}`, all, others, `${(iconv / all).toFixed(1)}× as fast as iconv`);
}

function besideLoop(name: string, words: string[], loop: string): void {
  const commands = [
    [...program('ucodec'), ...words, input],
    [process.execPath, '-e', loop, input],
  ];
  const [ours, bare] = race(commands.map((command) => () => ({ command })));
  row(name, ours, { 'a bare loop': bare }, `${(ours / bare).toFixed(1)} times as long`);
}

function check(): void {
  const bytes = execFileSync('iconv', ['-f', 'CP1251', '-t', 'UTF-8'], { input: proseIn('windows-1251', 5e5)[0] });
  fs.writeFileSync(input, Buffer.alloc(Math.round(450e6 / bytes.length) * bytes.length, bytes));
  besideLoop('`check`, 450 MB of UTF-8', ['check'], READ_AND_CHECK);
}

function dryRun(): void {
  const texts = ['windows-1251', 'shift_jis', 'windows-1252'].flatMap((charset) => proseIn(charset, 4096, 8));
  for (let at = 0; at < 10_000; at++) {
    fs.mkdirSync(path.join(input, String(at % 100)), { recursive: true });
    fs.writeFileSync(path.join(input, `${at % 100}/${at}.txt`), texts[(at % 100) % texts.length]);
  }
  besideLoop('`convert --dry-run`, 10,000 files of 4 KB', ['convert', '--dry-run', '--min-confidence', '0'], READ_ALL);
}

const ROWS: Record<string, () => void> = {
  cp949: () => inPlace('euc-kr', 'CP949'),
  cp1251: () => inPlace('windows-1251', 'CP1251'),
  check,
  'dry-run': dryRun,
};

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
console.log('\n| Work | ucodec | Beside | Ratio |\n|---|--:|---|---|');
try {
  for (const [name, measure] of Object.entries(ROWS)) {
    fs.rmSync(input, { recursive: true, force: true });
    if (new RegExp(values.rows ?? '').test(name)) measure();
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
