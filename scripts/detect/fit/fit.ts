// Fits src-native/detect/model/weights.inc: makes the cases, builds fit.cc with the detector, and runs it on them.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, shareOf } from '../cases/case';
import { layOut } from '../cases/layouts';
import { type Texts, madeCases } from '../cases/made';
import { convertedCases, legacyCases } from '../cases/real';
import { type Document, documentsOf, draw, lotOf } from '../corpus/documents';
import { CACHE } from '../corpus/packages';
import { languageOfPath } from '../count/sources';

const WEIGHTS = join(__dirname, '../../../src-native/detect/model/weights.inc');
const LINES_PER_LANGUAGE = 3000;
/** The detector looks at little more than this, and the fit is much quicker for the cut. */
const LONGEST_CASE = 3000;
/** A real legacy file counts for more than a converted or made one. */
const LEGACY_WORTH = 3;

type WeightedCase = Case & { weight: number };

function textsOf(documents: Document[]): Texts {
  const all: Texts = new Map();
  for (const { path, text } of documents) {
    const own = /\.mo$|^fortunes/.test(path) ? (/^fortunes-(\w+)/.exec(path)?.[1] ?? languageOfPath(path)) : undefined;
    const language = /zh[-_](?:tw|hk)/i.test(path) ? 'zh-Hant' : /@|\/(?:bs|nn)\b/.test(path) ? undefined : own;
    const lines = text
      .normalize('NFC')
      .split('\n')
      .map((line) => line.trim());
    if (language)
      all.set(language, (all.get(language) ?? []).concat(lines.filter((line) => /^[^<%{$]{12,200}$/.test(line))));
  }
  all.set(
    'en',
    (all.get('en') ?? []).filter((line) => /^[ -~]+$/.test(line)),
  );
  return new Map([...all].map(([language, lines]) => [language, draw(lines, LINES_PER_LANGUAGE, (line) => line)]));
}

/** Leaves out the lines that are far from any high byte. */
function shorten({ bytes, ...rest }: Case): Case {
  const lines = bytes.toString('latin1').split(/(?<=\n)/);
  const isNear = (_: string, at: number): boolean =>
    lines.slice(Math.max(0, at - 1), at + 2).some((it) => /[\x80-\xff]/.test(it));
  const text = lines.filter(isNear).join('');
  const end = text.length <= LONGEST_CASE ? text.length : text.lastIndexOf('\n', LONGEST_CASE) + 1;
  return { ...rest, bytes: Buffer.from(text.slice(0, end || LONGEST_CASE), 'latin1') };
}

/** The first 40 to 200 bytes. Most of what there is to learn is in short inputs. */
function cut({ name, bytes, encoding }: Case): Case {
  return { name: `${name}, cut`, bytes: bytes.subarray(0, 40 + Math.floor(160 * lotOf(name + encoding))), encoding };
}

function tuningCases(): WeightedCase[] {
  const documents = documentsOf('tuning');
  const texts = textsOf(documents);
  const weigh = (cases: Case[], weightOf: (it: Case) => number): WeightedCase[] =>
    cases.map((it) => ({ ...it, weight: weightOf(it) }));
  // The tuning part alone has too few files from DOS and the Mac.
  const legacy = legacyCases([...documents, ...documentsOf('training')]).map(shorten);
  const converted = convertedCases(documents).map(shorten);
  const laidOut: Case[] = layOut((language: string) => texts.get(language) ?? []);
  return [
    ...weigh(legacy, () => LEGACY_WORTH),
    ...weigh([...converted, ...converted.map(cut), ...madeCases(texts)], () => 1),
    ...weigh([...laidOut, ...laidOut.map(cut)], ({ encoding }) => shareOf(encoding)),
  ].filter(({ bytes }) => bytes.some((byte) => byte >= 0x80));
}

export function fitWeights(): void {
  const rows = tuningCases().map(({ name, encoding, weight, bytes }) => [
    name,
    encoding,
    weight,
    bytes.toString('hex'),
  ]);
  const cases = join(CACHE, 'cases.tsv');
  writeFileSync(cases, rows.map((row) => `${row.join('\t')}\n`).join(''));
  // The shortlist keeps the costs of its first use, so a fit is over when a fresh build moves nothing.
  for (let before = ''; before !== readFileSync(WEIGHTS, 'utf8');) {
    before = readFileSync(WEIGHTS, 'utf8');
    execFileSync('make', ['-s', '-j2', '-C', __dirname], { stdio: 'inherit' });
    execFileSync(join(__dirname, '../../../.cache/fit/fit'), ['fit', cases, WEIGHTS], { stdio: 'inherit' });
  }
}
