// Lists every change that repair() would make in the UTF-8 files of a folder, for someone to read.
//
//   npx tsx bench/repair-files.ts FOLDER
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Api from '../lib/index';
import { quoted } from './repair-samples';

const { findMojibake } = createRequire(__filename)('ucodec') as typeof Api;

const totals = { files: 0, linesOutsideAscii: 0, changes: 0 };

function listChanges(path: string): void {
  const bytes = readFileSync(path);
  if (!isUtf8(bytes) || bytes.includes(0)) return;
  const text = bytes.toString();
  totals.files++;
  totals.linesOutsideAscii += text.match(/[^\0-\x7f][^\n]*/g)?.length ?? 0;
  for (const { start, end, text: repaired, steps, confidence } of findMojibake(text)) {
    totals.changes++;
    const misreadings = steps.map(({ was, readAs }) => `${was} as ${readAs}`).join(', ');
    const shown = [text.slice(Math.max(0, start - 12), end + 12), repaired].map((it) => quoted(it.slice(0, 60)));
    console.log([path, confidence, misreadings, ...shown].join('\t'));
  }
}

function walk(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) walk(join(folder, entry.name));
    else if (entry.isFile()) listChanges(join(folder, entry.name));
  }
}

if (process.argv.length !== 3) throw new Error('Name one folder.');
walk(process.argv[2]);
console.log(totals);
