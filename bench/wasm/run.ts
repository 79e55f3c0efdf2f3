// WebAssembly at 16 KiB beside the fastest peer that is right, as a ratio of medians:
// npm run bench:wasm -- [node] [chromium] [--text FOLDER] [--rows REGEX]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { inBrowser } from '../../scripts/hosts/browser';
import { scratch } from '../../scripts/hosts/command';
import { tool } from '../../scripts/hosts/tools';
import { geometricMean } from '../race';
import { samples } from '../texts';
import { measureRow, type Row } from './row';

type Work = 'decode' | 'encode';
type Measure = (work: Work, encoding: string, windows: { text: string; bytes: Buffer }[]) => Row | Promise<Row>;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { text: { type: 'string' }, rows: { type: 'string', default: '.' } },
});

async function printTables(host: string, measure: Measure): Promise<void> {
  const chosen = [...samples(values.text, new RegExp(values.rows))];
  for (const work of ['decode', 'encode'] as const) {
    console.log(
      `\n### ${work}, ${host}\n\n| Row | ucodec, µs | Fastest peer | Its µs | Ratio |\n|---|--:|---|--:|--:|`,
    );
    const ratios = [];
    for (const { encoding, kind, windows } of chosen) {
      const { peer, ours, theirs } = await measure(work, encoding, windows(16 << 10, 16));
      ratios.push(theirs / ours);
      console.log(
        `| ${encoding} ${kind} | ${ours.toFixed(1)} | ${peer} | ${theirs.toFixed(1)} | ${(theirs / ours).toFixed(2)} |`,
      );
    }
    console.log(`\nGeometric mean ${geometricMean(ratios).toFixed(2)}×, worst row ${Math.min(...ratios).toFixed(2)}×`);
  }
}

const HOSTS: Record<string, () => Promise<void>> = {
  node() {
    process.env.UCODEC_BACKEND = 'wasm';
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const works = require('../contenders');
    return printTables(`Node ${process.version}`, (work, encoding, windows) => {
      const { contenders, input, output } = works[work];
      return measureRow(contenders(encoding), windows.map(input), windows.map(output));
    });
  },

  chromium() {
    const alias = { buffer: tool('buffer', '6.0.3'), string_decoder: tool('string_decoder', '1.3.0') };
    buildSync({
      entryPoints: [path.join(__dirname, 'page.js')],
      bundle: true,
      alias,
      outfile: path.join(scratch, 'page.mjs'),
    });
    fs.writeFileSync(path.join(scratch, 'index.html'), '<meta charset="utf-8"><script src="page.mjs"></script>');
    return inBrowser('chromium', scratch, 'index.html', (page) =>
      printTables('Chromium', (...words) => page.evaluate(`measure(...${JSON.stringify(words)})`)),
    );
  },
};

async function main(): Promise<void> {
  console.log(os.cpus()[0].model);
  for (const host of positionals.length > 0 ? positionals : Object.keys(HOSTS)) {
    if (!Object.hasOwn(HOSTS, host)) throw new Error(`There is no host '${host}'. Choose node or chromium.`);
    await HOSTS[host]();
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
