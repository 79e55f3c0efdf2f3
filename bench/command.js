// ucodec-iconv beside iconv and uconv on 256 MB, start-up included. It needs both, and GNU time.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { median } = require('./race');
const { samples } = require('./texts');

const COMMANDS = {
  'ucodec-iconv': [process.execPath, path.join(__dirname, '../dist/ucodec-iconv.js')],
  iconv: ['iconv'],
  uconv: ['uconv'],
};

function runOnce(command) {
  const start = process.hrtime.bigint();
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', ...command], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  return { seconds: Number(process.hrtime.bigint() - start) / 1e9, megabytes: Number(String(stderr).trim()) / 1024 };
}

const checksumOf = (command) => String(spawnSync('sh', ['-c', '"$@" | cksum', 'sh', ...command]).stdout);

function benchCommand({ text }) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-bench-'));
  const file = path.join(folder, 'input');
  console.log('\n| 256 MB to UTF-8 | ucodec-iconv | Resident | iconv | uconv | Ratio |\n|---|--:|--:|--:|--:|--:|');
  try {
    for (const [name, row] of [
      ['CP932', 'shift_jis'],
      ['CP1251', 'windows-1251'],
    ]) {
      const [{ bytes }] = samples(text, new RegExp(`^${row} prose`))
        .next()
        .value.windows(1e6, 1);
      fs.writeFileSync(file, Buffer.alloc(256 * bytes.length, bytes));
      const commands = Object.values(COMMANDS).map((command) => [...command, '-f', name, '-t', 'UTF-8', file]);
      if (new Set(commands.map(checksumOf)).size !== 1) throw new Error(`The commands disagree on ${name}`);
      const rounds = Array.from({ length: 3 }, () => commands.map(runOnce));
      const [ours, ...peers] = commands.map((_, column) => median(rounds.map((round) => round[column].seconds)));
      const [resident, times] = [Math.round(rounds[0][0].megabytes), peers.map((seconds) => `${seconds.toFixed(2)} s`)];
      console.log(
        `| ${name} | ${ours.toFixed(2)} s | ${resident} MB | ${times.join(' | ')} | ${(Math.min(...peers) / ours).toFixed(1)}× |`,
      );
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { benchCommand };
