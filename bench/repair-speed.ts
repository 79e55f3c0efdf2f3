// Times repair() on a million characters of each kind of text.
//
//   npx tsx bench/repair-speed.ts [--runs N] [--length N] [--only WORD] [--package FOLDER]
//
// --package times another build of ucodec. The figures are medians of the time that the process spends on the CPU.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type * as Api from '../lib/index';
import { declarations, misread } from './repair-samples';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    length: { type: 'string', default: '1000000' },
    only: { type: 'string', default: '' },
    package: { type: 'string' },
  },
});
const { repair } = createRequire(__filename)(flags.package ? resolve(flags.package) : 'ucodec') as typeof Api;
const length = Number(flags.length);

let seed = 1;
const random = (count: number): number => (seed = (seed * 48271) % 0x7fffffff) % count;

const texts = declarations(['rus', 'fra', 'ces', 'cmn_hans']);

/** Lines of a language, with their words shuffled so that no line comes twice. */
function prose(language: string): string {
  const lines = texts.get(language) ?? [];
  const words = lines.join(' ').split(' ');
  let text = '';
  while (text.length < length) {
    const end = text.length + 20 + random(60);
    while (text.length < end) text += `${words[random(words.length)]} `;
    text += '\n';
  }
  return text;
}

const noise = (first: number, last: number): string =>
  Array.from({ length }, () => String.fromCharCode(first + random(last - first + 1))).join('');

const KINDS: Record<string, () => string> = {
  'Sound French': () => prose('fr'),
  'Sound Russian': () => prose('ru'),
  'Sound Chinese': () => prose('zh'),
  'Russian in UTF-8, read as windows-1252': () => misread(prose('ru'), 'utf-8', 'windows-1252'),
  'Russian in windows-1251, read as windows-1252': () => misread(prose('ru'), 'windows-1251', 'windows-1252'),
  'Chinese in GBK, read as windows-1252': () => misread(prose('zh'), 'gbk', 'windows-1252'),
  'Czech in windows-1250, read as windows-1252': () => misread(prose('cs'), 'windows-1250', 'windows-1252'),
  'Noise: random bytes, read as Latin-1': () => noise(0, 0xff),
  'Noise: random characters from U+00A0 to U+00FF': () => noise(0xa0, 0xff),
  'Noise: random characters up to U+04FF': () => noise(0x20, 0x4ff),
  'Noise: random UTF-16 units': () => noise(0, 0xffff),
};

function secondsFor(text: string): number {
  const before = process.cpuUsage();
  repair(text);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

console.log('| Text | Seconds for a million characters |\n|---|--:|');
for (const [kind, make] of Object.entries(KINDS)) {
  if (!kind.includes(flags.only)) continue;
  const text = make().slice(0, length);
  repair(text.slice(0, 2000));
  const times = Array.from({ length: Number(flags.runs) }, () => secondsFor(text)).sort((one, other) => one - other);
  console.log(`| ${kind} | ${((times[times.length >> 1] * 1e6) / length).toFixed(2)} |`);
}
