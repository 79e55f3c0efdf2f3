// Scores repair() on lines that its models are not trained on. A line counts only if it comes back exactly.
//
//   npm run bench:repair -- [FOLDER] [--lines N] [--misses] [--save FILE]
//
// FOLDER has a UTF-8 file for each language, such as ru.txt. --save writes the samples as JSON, for another tool.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import type * as Api from '../lib/index';
import { declarations, makeSamples, quoted, textsIn } from './repair-samples';

const { repair } = createRequire(__filename)('ucodec') as typeof Api;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { lines: { type: 'string', default: '30' }, misses: { type: 'boolean' }, save: { type: 'string' } },
});

const samplesByKind = makeSamples(positionals[0] ? textsIn(positionals[0]) : declarations(), Number(flags.lines));
if (flags.save) writeFileSync(flags.save, JSON.stringify(Object.fromEntries(samplesByKind)));

const rows = [...samplesByKind].map(([kind, samples]) => {
  let [left, wrong] = [0, 0];
  for (const { language, misreading, given, wanted, was } of samples) {
    const { text } = repair(given, { was: was === undefined ? was : [was] });
    if (text === wanted) continue;
    if (text === given) left++;
    else wrong++;
    if (flags.misses) console.log([kind, language, misreading, ...[given, wanted, text].map(quoted)].join('\t'));
  }
  const right = (100 * (1 - (left + wrong) / samples.length)).toFixed(3);
  return `| ${kind} | ${samples.length} | ${right}% | ${left} | ${wrong} |`;
});
console.log(
  ['| Lines | Count | Right | Left garbled | Changed wrongly |', '|---|--:|--:|--:|--:|', ...rows].join('\n'),
);
