// Scores and times detect beside jschardet.
//
//   node bench/detect.js [--misses] [FOLDER]
//   node bench/detect.js --part tuning|untouched
//
// FOLDER has a labels.tsv (a heading, then the path and the charset of each file), or a folder of files for each
// charset, named for it. `--part` scores a part of the training corpus, which it downloads once. With neither, the
// files are made from tuning text.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const jschardet = require('jschardet');
const ucodec = require('ucodec');
const { makeSamples } = require('./detect-samples');

const DETECTORS = { ucodec: (bytes) => ucodec.detect(bytes), jschardet: (bytes) => jschardet.detect(bytes) };
const CUTS = { whole: Infinity, '200 B': 200 };
const CONFIDENCE_BANDS = [0, 0.5, 0.7, 0.85, 0.95, Infinity];
const TIMING_ROUNDS = 7;
/** The command converts a file unasked from this confidence on. */
const SURE = 0.9;

// jschardet's names for charsets that have other names here.
const SYNONYMS = { 'utf-8-sig': 'utf-8', maclatin2: 'maccenteuro', kz1048: 'rk1048' };

function readLabelled(folder) {
  const [, ...rows] = fs.readFileSync(path.join(folder, 'labels.tsv'), 'utf8').trimEnd().split(/\r?\n/);
  return rows
    .map((row) => row.split('\t'))
    .map(([name, encoding]) => ({ name, encoding, bytes: fs.readFileSync(path.join(folder, name)) }));
}

function readSamples(folder) {
  if (fs.existsSync(path.join(folder, 'labels.tsv'))) return readLabelled(folder);
  const charsets = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return charsets.flatMap(({ name: encoding }) =>
    fs
      .readdirSync(path.join(folder, encoding))
      .map((name) => ({ name, encoding, bytes: fs.readFileSync(path.join(folder, encoding, name)) })),
  );
}

/** The part's legacy files whose charset is known, and its UTF-8 files converted to a legacy charset. */
function readPart(part) {
  if (part !== 'tuning' && part !== 'untouched') throw new Error('--part is tuning or untouched');
  require('tsx/cjs');
  const { convertedCases, legacyCases } = require('../scripts/detect/cases/real.ts');
  const documents = require('../scripts/detect/corpus/documents.ts').documentsOf(part);
  return { Legacy: legacyCases(documents), Converted: convertedCases(documents) };
}

function byKind(samples) {
  const isUnicode = ({ encoding }) => /^(utf|ascii)/i.test(encoding);
  return { Legacy: samples.filter((sample) => !isUnicode(sample)), 'Unicode, ASCII': samples.filter(isUnicode) };
}

/** An answer is right when it gives the same text as the label. A character that the cut split is left out. */
function isRight(answer, { bytes, encoding }) {
  const name = SYNONYMS[answer?.toLowerCase()] ?? answer;
  if (!name) return false;
  if (!ucodec.encodingExists(name)) throw new Error(`Add ${name} to SYNONYMS`);
  const textIn = (charset) =>
    ucodec
      .decode(bytes, charset)
      .replace(/\ufffd+$/, '')
      .normalize('NFC');
  return textIn(name) === textIn(encoding);
}

function timeOnce(detect, samples) {
  const start = performance.now();
  for (const { bytes } of samples) detect(bytes);
  return (1000 * (performance.now() - start)) / samples.length;
}

/** For each detector, its answers and its median time for one file. They take turns. */
function measure(samples) {
  const entries = Object.values(DETECTORS).map((detect) => {
    const answers = samples.map((sample) => ({ sample, ...detect(sample.bytes) }));
    const results = answers.map((answer) => ({ ...answer, right: isRight(answer.encoding, answer.sample) }));
    return { detect, results, times: [] };
  });
  for (let round = 0; round < TIMING_ROUNDS; round++) {
    for (const { detect, times } of entries) times.push(timeOnce(detect, samples));
  }
  return entries.map(({ results, times }) => ({
    results,
    microseconds: times.sort((a, b) => a - b)[TIMING_ROUNDS >> 1],
  }));
}

const sureButWrong = (results) =>
  results.filter(({ right, encoding, confidence }) => !right && encoding && confidence >= SURE).length;

const share = (results) => `${((100 * results.filter(({ right }) => right).length) / results.length).toFixed(1)}%`;

function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHead(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${'---|'.repeat(cells.length)}`);
}

function printCalibration(results) {
  printHead('Confidence', 'Answers', 'Mean confidence', 'Right');
  for (const [index, low] of CONFIDENCE_BANDS.slice(0, -1).entries()) {
    const band = results.filter(({ confidence }) => confidence >= low && confidence < CONFIDENCE_BANDS[index + 1]);
    const mean = band.reduce((sum, { confidence }) => sum + confidence, 0) / band.length;
    if (band.length > 0) printRow(`from ${low}`, band.length, mean.toFixed(2), share(band));
  }
}

function report(kinds, showsMisses) {
  const ours = [];
  printHead(
    'Files',
    'Count',
    'Cut',
    'ucodec',
    `Right at ${SURE}`,
    `Wrong at ${SURE}`,
    'jschardet',
    'ucodec, µs',
    'jschardet, µs',
    'Ratio',
  );
  for (const [kind, files] of Object.entries(kinds).filter(([, files]) => files.length > 0)) {
    for (const [cut, length] of Object.entries(CUTS)) {
      const cutFiles = files.map((sample) => ({ ...sample, cut, bytes: sample.bytes.subarray(0, length) }));
      const [own, peer] = measure(cutFiles);
      const times = [own, peer].map(({ microseconds }) => microseconds.toFixed(1));
      const ratio = `${(peer.microseconds / own.microseconds).toFixed(0)}×`;
      printRow(
        kind,
        files.length,
        cut,
        share(own.results),
        share(own.results.map(({ right, confidence }) => ({ right: right && confidence >= SURE }))),
        sureButWrong(own.results),
        share(peer.results),
        ...times,
        ratio,
      );
      ours.push(...own.results);
    }
  }
  printCalibration(ours.filter(({ source }) => source === 'statistics'));
  for (const { sample, encoding, confidence, language } of showsMisses ? ours.filter(({ right }) => !right) : []) {
    console.log(`${sample.encoding} ${sample.name}, ${sample.cut}: ${encoding} ${language} ${confidence.toFixed(2)}`);
  }
}

const options = { misses: { type: 'boolean' }, part: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
if (values.part === 'untouched' && values.misses) throw new Error('To read its misses would make it a tuning part');
if (values.part) report(readPart(values.part), values.misses);
else report(byKind(positionals[0] ? readSamples(positionals[0]) : makeSamples()), values.misses);
